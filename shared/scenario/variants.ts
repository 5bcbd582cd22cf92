// Variants of a scenario, for comparing its results with.

import { NATION } from "../economy/regions.ts";
import { remembered } from "../lazy.ts";
import { round } from "../round.ts";
import type { HeadcountScenario } from "./applicable.ts";
import { canonicalScenario } from "./canonical.ts";
import { leavesNoWork } from "./levels.ts";
import { DEFAULTS, type Scenario } from "./parameters.ts";
import { perScenario } from "./per-scenario.ts";
import type { AiPreset, PresetName } from "./presets.ts";

/** The scenario on the complete network, where anyone can take any job. */
export const frictionless = perScenario(
  (scenario): Scenario => ({ ...scenario, network: "complete", stay: DEFAULTS.stay, retrain: [] }),
);

/**
 * Applies `studySettings` to the scenario, so that its query and id cover everything that the comparisons depend on.
 */
export const withStudySettings = perScenario(
  (scenario): Scenario =>
    scenario.studySettings ? { ...scenario, ...scenario.studySettings, studySettings: undefined } : scenario,
);

/** The scenario with each study's scores on their own. A study that would automate all work cannot run, and is left out. */
export const underEachStudy = perScenario((scenario) =>
  Object.keys(scenario.economy.studies)
    .filter((shock) => shock !== "none")
    .map((shock) => ({ ...withStudySettings(scenario), shock, levels: null, set: [], industry: [] }))
    .filter((study) => !leavesNoWork(study)),
);

/** The scenario with total demand 5% lower, and 5% higher. */
export const underOtherDemand = perScenario((scenario): Scenario[] =>
  [0.95, 1.05].map((factor) => ({ ...scenario, demand: round(scenario.demand * factor, 10) })),
);

const presets = new Map<PresetName, Scenario>();

/**
 * A preset's scenario. For the nation it returns the same object each time, so that `perScenario` caches are reused.
 */
export function presetScenario(preset: AiPreset, region?: string): HeadcountScenario;
export function presetScenario(preset: PresetName, region?: string): Scenario;
export function presetScenario(preset: PresetName, region = NATION): Scenario {
  if (region !== NATION) return canonicalScenario({ preset, region });
  return remembered(presets, preset, () => canonicalScenario({ preset }));
}
