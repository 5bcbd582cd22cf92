import { sum } from "d3-array";
import type { Staffing } from "../economy/industries.ts";
import { deal } from "../model/arrange.ts";
import { tabulate } from "../model/vector.ts";
import type { Scenario } from "./parameters.ts";
import { perScenario } from "./per-scenario.ts";

/** The study that a scenario takes its scores from, if there is one. */
export const scenarioStudy = ({ economy, shock }: Scenario) =>
  shock && shock !== "none" ? economy.studies[shock] : undefined;

const lossByIndustry = perScenario(({ economy, industry }) => {
  const shares = new Map(industry.map(({ code, share }) => [code, share]));
  return economy.industries?.industries.map(({ naics, sector }) => shares.get(naics) ?? shares.get(sector) ?? 0) ?? [];
});

/** The share of an occupation's or a job's work that `industry` takes away. */
export function shareLost(scenario: Scenario, staffing: Staffing, jobs: number): number {
  const losses = lossByIndustry(scenario);
  return Math.min(1, sum(staffing, ([industry, employees]) => employees * losses[industry]) / jobs);
}

/** The level where one share of the work is automated, and another is lost with its industries. */
export const combineLevels = (automated: number, lost: number) => automated + (1 - automated) * lost;

/**
 * Each occupation's `level`, the share of its work that goes, and whether the score behind that was filled in. With
 * `industry`, it combines what is `automated` with what is `lost`. `exposure` is the study's or the upload's own score.
 */
export const scenarioLevels = perScenario((scenario) => {
  const { economy, arrange, seed, intensity } = scenario;
  const source = scenario.levels ?? economy.studies[scenario.shock ?? "none"];
  const scores = new Float64Array(source.levels);
  const order = deal(scores, arrange, seed);
  const filledIn = new Set(source.imputed);
  const automated = tabulate(scores.length, (i) => intensity * scores[order[i]]);
  const imputed = order.map((from) => filledIn.has(from));
  for (const { code, level } of scenario.set) {
    automated[economy.indexOf(code)] = level;
    imputed[economy.indexOf(code)] = false;
  }
  const known = scenario.industry.length > 0 ? economy.industries : undefined;
  const lost = known && economy.occupations.map(({ jobs }, i) => shareLost(scenario, known.staffing(i), jobs));
  const levels = lost ? automated.map((level, i) => combineLevels(level, lost[i])) : automated;
  return { levels, automated, lost, imputed, exposure: scenario.shock === "none" ? undefined : scores };
});

export const leavesNoWork = (scenario: Scenario) => scenarioLevels(scenario).levels.every((level) => level === 1);
