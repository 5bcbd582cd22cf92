// What becomes of those who hold a job today, as readers get it.
import type { Ends } from "../model/careers.ts";
import { dot, sum } from "../model/vector.ts";
import { round, roundForOutput } from "../round.ts";
import type { HeadcountMeasures } from "../scenario/measure.ts";

/** The means of the rows' changes, weighted by today's jobs. */
export function averageWorker({ scenario, people }: HeadcountMeasures) {
  const { earningsChange, weeksOutAdded } = people.careers();
  const jobs = scenario.economy.market(scenario).market.employment;
  const mean = (values: Float64Array) => roundForOutput(dot(jobs, values) / sum(jobs));
  return { earnings_change_pct: earningsChange ? mean(earningsChange) : null, weeks_out_added: mean(weeksOutAdded) };
}

const rounded = (ends: Ends) =>
  Object.fromEntries(Object.entries(ends).map(([end, share]) => [end, round(share, 3)])) as Ends;

/** Where 100 workers end, for each occupation that the run followed. */
export const careerEnds = ({ people }: HeadcountMeasures) =>
  people.careers().ends.map((ends) => ({ with: rounded(ends.with), without: rounded(ends.without) }));
