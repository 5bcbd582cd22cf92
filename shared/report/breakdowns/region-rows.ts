// A region's line in the tables of states and of areas.
import type { Region } from "../../economy/regions.ts";
import { sum } from "../../model/vector.ts";
import { roundForOutput } from "../../round.ts";
import type { HeadcountScenario } from "../../scenario/applicable.ts";
import { type HeadcountMeasures, measureHeadcounts } from "../../scenario/measure.ts";
import type { StateRow } from "../schemas/breakdowns.ts";
import { sumTotals } from "../totals.ts";

/** Without `nation`, the row is the nation's own. */
export function regionRow(measures: HeadcountMeasures, nation?: StateRow): StateRow {
  const { national, hoursLostPct, scenario } = measures;
  const { region } = scenario;
  const { jobs, jobs_lost, jobs_gained } = sumTotals(measures);
  const { employment, estimated } = region.workforce();
  const percentOfJobs = (part: number) => roundForOutput((100 * part) / jobs);
  return {
    region: region.code,
    name: region.name,
    jobs,
    hours_lost_pct: hoursLostPct,
    jobs_lost,
    jobs_gained,
    jobs_lost_pct: percentOfJobs(jobs_lost),
    jobs_gained_pct: percentOfJobs(jobs_gained),
    unemployment_before: national.unemployment.before,
    unemployment_peak: national.unemployment.peak,
    unemployment_end: national.unemployment.end,
    estimated_jobs_pct: percentOfJobs(sum(estimated.map((i) => employment[i]))),
    observed_unemployment: region.observed?.unemployment ?? null,
    observed_year: region.observed?.year ?? null,
    us_jobs_lost_pct: nation?.jobs_lost_pct ?? percentOfJobs(jobs_lost),
    slug: region.slug,
    kind: region.kind,
    states: region.states.join(" "),
  };
}

export const runRegions = (scenario: HeadcountScenario, regions: Region[], nation: StateRow) =>
  regions.map((region) => regionRow(measureHeadcounts({ ...scenario, region }), nation));
