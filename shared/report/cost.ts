// How much work an answer is, in runs of the default scenario. The rate limit counts in these.

import { isState, type Region } from "../economy/regions.ts";
import { DEFAULTS, type Scenario } from "../scenario/parameters.ts";
import { AI_PRESETS } from "../scenario/presets.ts";
import { presetScenario, underEachStudy, underOtherDemand } from "../scenario/variants.ts";
import type { DigestName } from "./compared/digests.ts";
import { isPrebuilt } from "./compared/index.ts";
import type { Omission } from "./schemas/profile.ts";

const DEFAULT_YEARS = DEFAULTS.years + DEFAULTS.after;

export const rateLimitCost = (runs: readonly Scenario[]) =>
  Math.max(1, Math.round(runs.reduce((total, { years, after }) => total + years + after, 0) / DEFAULT_YEARS));

const notPrebuilt = (scenarios: Scenario[], name: DigestName = "headlines") =>
  scenarios.filter((scenario) => !isPrebuilt(name, scenario));

export const studiesRuns = (scenario: Scenario) => [scenario, ...notPrebuilt(underEachStudy(scenario))];

export const statesRuns = (scenario: Scenario) => [
  scenario,
  ...scenario.economy.regions.filter(isState).map(() => scenario),
];

/** Counts each AI preset twice. The second run stands in for the cost of an occupation's results by AI rating. */
export const outlookRuns = (region: Region) =>
  notPrebuilt(
    AI_PRESETS.map((preset) => presetScenario(preset, region.code)),
    "years",
  ).flatMap((run) => [run, run]);

export const profileRuns = (scenario: Scenario, omit: readonly Omission[] = []) => [
  scenario,
  ...(omit.includes("outlook") ? [] : outlookRuns(scenario.region)),
  ...(omit.includes("comparisons") ? [] : notPrebuilt([...underEachStudy(scenario), ...underOtherDemand(scenario)])),
];
