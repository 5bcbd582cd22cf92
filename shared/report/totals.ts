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
  const [lost, gained] = [-1, 1].map((sign) => {
    let [jobs, paidJobs, payroll] = [0, 0, 0];
    jobsChange.forEach((change, i) => {
      const moved = jobsMoved(change, sign);
      const pay = economy.occupations[i].pay ?? null;
      jobs += moved;
      if (pay === null) return;
      paidJobs += moved;
      payroll += moved * pay;
    });
    return { jobs, pay: paidJobs > 0 ? round(payroll / paidJobs, 0) : null };
  });
  return {
    jobs: sum(region.workforce().jobs),
    jobs_lost: lost.jobs,
    jobs_gained: gained.jobs,
    pay_lost: lost.pay,
    pay_gained: gained.pay,
  };
}

/** The sums, and the means of the careers. */
export const scenarioTotals = (measures: HeadcountMeasures): ScenarioTotals => ({
  ...sumTotals(measures),
  ...averageWorker(measures),
});
