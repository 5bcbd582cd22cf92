// Tests of the careers that the model gives today's workers. Every mean and correlation is weighted by jobs.
import type { HeadcountEconomy } from "../economy/economy.ts";
import type { UsEconomy } from "../economy/us/assemble.ts";
import { correlation, dot, sum } from "../model/vector.ts";
import type { HeadcountScenario } from "../scenario/applicable.ts";
import { parseScenario } from "../scenario/canonical.ts";
import { measureHeadcounts } from "../scenario/measure.ts";

/** An occupation counts as declining if demand for it falls by this percentage or more. */
const DECLINE_PCT = 25;
const OTHER_STAYS = [0.3, 0.8];

export function checkCareers(economy: UsEconomy<HeadcountEconomy>) {
  const { jobs } = economy.observation();
  const run = (query: string, careers: number[] = []) =>
    measureHeadcounts(parseScenario(query, economy) as HeadcountScenario, { careers });
  const earnings = (query: string) => run(query).people.careers().earningsChange as Float64Array;
  const r = (a: ArrayLike<number>, b: ArrayLike<number>) => correlation(a, b, jobs);
  const mean = (values: Float64Array, weights = jobs) => dot(weights, values) / sum(weights);

  const fast = run("preset=ai-fast", [...jobs.keys()]);
  const leaving = Float64Array.from(
    fast.people.careers().ends,
    ({ without }) => 100 * (1 - (without.same / 100) ** (1 / fast.scenario.years)),
  );
  const transfers = Float64Array.from(economy.facts.entry, ({ transferPct }) => transferPct);
  const [declining, others] = [true, false].map((falls) =>
    mean(
      fast.people.careers().earningsChange as Float64Array,
      jobs.map((count, i) => (fast.impacts.demandChange[i] <= -DECLINE_PCT === falls ? count : 0)),
    ),
  );

  function correlations(query: string) {
    const usual = earnings(query);
    return {
      exposure: r(usual, economy.studies.ai.levels),
      completeNetwork: r(usual, earnings(`${query}&network=complete`)),
      otherStays: OTHER_STAYS.map((stay) => r(usual, earnings(`${query}&stay=${stay}`))),
    };
  }

  return {
    /** The percent who leave their occupation in a year, with no shock. */
    leaving: { model: mean(leaving), observed: mean(transfers), correlation: r(leaving, transfers) },
    /** How many more points of earnings those in declining occupations lose than the rest, at the fast pace. */
    declineCost: others - declining,
    jobsAndExposure: r(fast.impacts.employmentChange, economy.studies.ai.levels),
    /** Of the change in earnings. */
    steady: correlations("preset=ai-steady"),
    fast: correlations("preset=ai-fast"),
    fastByStay: OTHER_STAYS.map((stay) => ({ stay, earnings: earnings(`preset=ai-fast&stay=${stay}`) })),
  };
}
