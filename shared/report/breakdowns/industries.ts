// A scenario by industry, and the industries that an occupation or a job works in.
import { sum } from "d3-array";
import { BY_OCCUPATION, EMPLOYEES_ONLY, type Staffing } from "../../economy/industries.ts";
import { isNation } from "../../economy/regions.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import { InputError, quote } from "../../errors.ts";
import { round, roundForOutput } from "../../round.ts";
import { type HeadcountScenario, withHeadcounts } from "../../scenario/applicable.ts";
import { scenarioLevels } from "../../scenario/levels.ts";
import { measureHeadcounts } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { resultContext } from "../result.ts";
import type { IndustriesResult } from "../schemas/breakdowns.ts";

const LARGEST = 5;

/** `jobs` include the self-employed. They are from another survey, and a few are fewer than their employees. */
export function largestIndustries({ industries: { industries } }: UsEconomy, staffing: Staffing, jobs: number) {
  const employees = sum(staffing, ([, count]) => count);
  return staffing.slice(0, LARGEST).map(([industry, count]) => {
    const { naics, slug, title } = industries[industry];
    return { naics, slug, title, share: round(count / Math.max(jobs, employees), 4) };
  });
}

export function checkForIndustries(given: Scenario): HeadcountScenario {
  const scenario = withHeadcounts(given, "The view by industry");
  const refuse = (parameter: string, message: string) => new InputError(message, { parameter });
  if (!scenario.economy.industries) throw refuse("economy", `${quote(scenario.economy.name)} has no industries.`);
  if (!isNation(scenario.region))
    throw refuse("region", "The view by industry is national: nothing here knows where one is. Leave region out.");
  if (scenario.industry.length === 0) return scenario;
  throw refuse(
    "industry",
    "The view by industry would spread an industry's lost work over every other that employs the same occupations. Leave industry out, or see the scenario by occupation.",
  );
}

/** The scenario must have passed `checkForIndustries`. */
export function reportIndustries(scenario: HeadcountScenario): IndustriesResult {
  const { occupations, industries: known } = scenario.economy as UsEconomy;
  const measures = measureHeadcounts(scenario);
  const { exposure } = scenarioLevels(scenario);
  const sums = known.industries.map(() => ({ exposed: 0, change: 0 }));
  for (const [i, { jobs }] of occupations.entries())
    for (const [industry, employees] of known.staffing(i)) {
      sums[industry].exposed += employees * (exposure?.[i] ?? 0);
      sums[industry].change += (employees * measures.people.jobsChange[i]) / jobs;
    }
  const industries = known.industries.map(({ jobs, ...industry }, k) => ({
    ...industry,
    sector_title: known.sectors.find(({ naics }) => naics === industry.sector)?.title ?? "",
    jobs,
    exposure: exposure ? round(sums[k].exposed / jobs, 6) : null,
    jobs_change: round(sums[k].change, 0),
    jobs_change_pct: roundForOutput((100 * sums[k].change) / jobs),
  }));
  const context = resultContext(scenario, measures, { subject: "The industries", path: "/industries/" });
  return { ...context, notes: [...context.notes, BY_OCCUPATION, EMPLOYEES_ONLY], industries };
}
