import { maxIndex } from "d3-array";
import { AREA_LIMITS } from "../economy/caveats.ts";
import type { Economy } from "../economy/economy.ts";
import { EMPLOYEES_ONLY } from "../economy/industries.ts";
import { FEWEST_WORKERS, isArea, isNation } from "../economy/regions.ts";
import { decimal, list, percent, shortTitle, uncapitalise } from "../format.ts";
import { fitMatching } from "../model/fit.ts";
import { keptShares } from "../model/shock.ts";
import { scenarioStudy } from "../scenario/levels.ts";
import { type Series, scenarioShock } from "../scenario/measure.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { samplingIntervals } from "./rows.ts";

type Rates = Pick<Series, "unemployment" | "vacancy">;

/** Warns if the national rates leave the range that is plausible for the economy. */
export function extremeRatesWarning({ caveats }: Economy, series: Rates): string | null {
  const extremes = (["unemployment", "vacancy"] as const).flatMap((name) => {
    const [least, most] = caveats.plausible[name];
    const [low, high] = [Math.min(...series[name]), Math.max(...series[name])];
    const extreme = high > most ? high : low < least ? low : undefined;
    return extreme === undefined ? [] : [`the ${name} rate reaches ${percent(extreme, 1)}`];
  });
  if (extremes.length === 0) return null;
  return `This scenario is far from ${caveats.plausible.reference}: ${list(extremes)}. The model was not calibrated for such a market.`;
}

/** No occupation is believed to need more than this many times its workers because its work got cheaper. */
const MOST_BELIEVED_GROWTH = 2;

function cheaperWorkWarning(scenario: Scenario): string | null {
  if (scenario.elasticity <= 1) return null;
  const kept = keptShares(scenarioShock(scenario));
  const most = maxIndex(kept);
  if (kept[most] <= MOST_BELIEVED_GROWTH) return null;
  const name = uncapitalise(shortTitle(scenario.economy.occupations[most].title));
  return `This scenario is beyond belief: cheaper work alone makes employers want ${decimal(kept[most], 1)} times as many ${name} as today. Do not quote it.`;
}

export const scenarioWarning = (scenario: Scenario, series: Rates) =>
  [cheaperWorkWarning(scenario), extremeRatesWarning(scenario.economy, series)].filter(Boolean).join(" ") || null;

/** Says so if the fit needed more vacancies than were counted. */
export function vacancyNote(economy: Economy): string | undefined {
  const multiple = economy.kind === "headcount" ? fitMatching(economy.observation()).vacancyMultiple : 1;
  if (multiple === 1) return undefined;
  return `The model holds ${decimal(multiple, 2)} times the vacancies that were counted, since those alone could not hire the unemployed as fast as their spells imply. Do not quote its vacancy rate.`;
}

export const NOT_A_FORECAST = "This is a scenario, not a forecast.";

/** Follows the parameter's name. */
export const ELASTICITY_CAVEAT =
  "is an assumption too, and the same for every occupation. A pace measured from past changes in jobs already includes this effect.";

export type Study = Economy["studies"][string];

export const studyNote = ({ source, caveat }: Study) =>
  `Scores from ${source} measure exposure; reading it as work automated is the scenario's assumption. ${caveat}`.trim();

export const ownLevelsNote = ({ levels, intensity }: Scenario) =>
  levels !== null &&
  intensity !== 1 &&
  `intensity=${intensity} still scales your own levels, even where a preset set it. Add intensity=1 to use them as they are.`;

export const industryNote = ({ industry }: Scenario) =>
  industry.length > 0 &&
  `Suppliers are not counted, nor are the businesses where an industry's workers spend their pay. Each occupation's result is for all its workers, in any industry. ${EMPLOYEES_ONLY}`;

export function scenarioNotes(scenario: Scenario, assumption: string, warning: string | null): string[] {
  const { economy } = scenario;
  const study = scenarioStudy(scenario);
  return [
    NOT_A_FORECAST,
    `${assumption} That is an assumption, not a finding.`,
    warning,
    industryNote(scenario),
    study && studyNote(study),
    ownLevelsNote(scenario),
    scenario.elasticity > 0 && `elasticity=${scenario.elasticity} ${ELASTICITY_CAVEAT}`,
    "Read an occupation's change in jobs and its change in unemployment together: either can fall while the other rises.",
    ...economy.caveats.limits,
    economy.keep(vacancyNote),
    !isNation(scenario.region) &&
      `${economy.caveats.region} Some employment in ${scenario.region.phrase} is estimated, and results for occupations with under ${FEWEST_WORKERS} workers there are unreliable; both are flagged.`,
    isArea(scenario.region) && AREA_LIMITS.join(" "),
    scenario.baseline === "paper" &&
      "The paper's baseline has not settled, so small occupations change even with no shock. Our network also comes from a different survey than the paper's.",
    samplingIntervals(scenario) &&
      "The 90% intervals cover sampling error in the survey of job moves only, not the scores or the assumptions.",
  ].filter((note) => typeof note === "string");
}
