import { sum } from "../model/vector.ts";
import { round } from "../round.ts";
import type { HeadcountMeasures } from "../scenario/measure.ts";
import { averageWorker } from "./careers.ts";
import type { ScenarioTotals, Totals } from "./schemas/scenario.ts";

/** An occupation's whole jobs lost, with a `sign` of -1, or gained, with 1. */
const jobsMoved = (change: number, sign: number) => Math.max(0, sign * Math.round(change));

/** `jobs_lost` and `jobs_gained` alone. */
export function sumJobsMoved(jobsChange: Float64Array) {
  let [lost, gained] = [0, 0];
  for (const change of jobsChange) {
    lost += jobsMoved(change, -1);
    gained += jobsMoved(change, 1);
  }
  return { jobs_lost: lost, jobs_gained: gained };
}

/** The sums of the rows as they are published, in whole jobs, so that anyone can check them. */
export function sumTotals({ scenario: { economy, region }, people: { jobsChange } }: HeadcountMeasures): Totals {
  const meanPay = (sign: number) => {
    const jobs = jobsChange.map((change, i) => (economy.occupations[i].pay == null ? 0 : jobsMoved(change, sign)));
    const payroll = sum(jobs.map((moved, i) => moved * (economy.occupations[i].pay ?? 0)));
    return sum(jobs) > 0 ? round(payroll / sum(jobs), 0) : null;
  };
  const jobs = sum(region.workforce().jobs);
  return { jobs, ...sumJobsMoved(jobsChange), pay_lost: meanPay(-1), pay_gained: meanPay(1) };
}

/** The sums, and the means of the careers. */
export const scenarioTotals = (measures: HeadcountMeasures): ScenarioTotals => ({
  ...sumTotals(measures),
  ...averageWorker(measures),
});
