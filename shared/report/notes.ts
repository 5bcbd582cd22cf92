import { REGIONS } from "../data/regions.ts";
import { SHOCKS } from "../data/shocks.ts";
import { FEWEST_WORKERS } from "../data/states.ts";
import { list, percent } from "../format.ts";
import type { Scenario } from "./parameters.ts";
import { intervalsOf } from "./rows.ts";
import type { Series } from "./schemas/scenario.ts";

/** Wide bounds around the monthly US rates since 2000, which span 3.4–14.8% and 1.7–7.5%. */
const PLAUSIBLE = { unemployment: [2, 15], vacancy: [1, 10] } as const;

/** Warns if the national rates go where none has been seen. */
export function warningOf(series: Pick<Series, "unemployment" | "vacancy">): string | null {
  const extremes = (["unemployment", "vacancy"] as const).flatMap((name) => {
    const [low, high] = [Math.min(...series[name]), Math.max(...series[name])];
    const extreme = high > PLAUSIBLE[name][1] ? high : low < PLAUSIBLE[name][0] ? low : undefined;
    return extreme === undefined ? [] : [`the ${name} rate reaches ${percent(extreme, 1)}`];
  });
  if (extremes.length === 0) return null;
  return `This scenario is far from anything observed in the US since 2000: ${list(extremes)}. The model was not calibrated for such a market.`;
}

export function notesOf(scenario: Scenario, assumption: string, warning: string | null): string[] {
  const study = scenario.shock && scenario.shock !== "none" ? SHOCKS[scenario.shock] : undefined;
  return [
    "This is a scenario, not a forecast.",
    `${assumption} That is an assumption, not a finding.`,
    warning,
    study &&
      `${study.source} measure technical exposure; reading it as hours lost is the scenario's assumption. ${study.caveat}`,
    "Read an occupation's change in jobs and its change in unemployment together: either can fall while the other rises.",
    "An occupation's modelled unemployment rate mostly reflects its size and is not a statistic. Quote its relative change. Counts of jobs are BLS's, not the model's.",
    "The model has no wages, supply chains or new occupations.",
    scenario.region !== "us" &&
      `${REGIONS[scenario.region]} runs as a closed market on the national network: nobody crosses a state line. Some of its employment is estimated, and results for occupations with under ${FEWEST_WORKERS} workers there are unreliable; both are flagged.`,
    scenario.baseline === "paper" &&
      "The paper's baseline has not settled, so small occupations change even with no shock. Our network also comes from a different survey than the paper's.",
    intervalsOf(scenario) &&
      "The 90% intervals cover sampling error in the survey of job moves only, not the scores or the assumptions.",
  ].filter((note) => typeof note === "string");
}
