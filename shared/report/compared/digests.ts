// Digests: summaries of the scenarios that a result is compared with. They are plain JSON, so that
// the build can compute them ahead of time.
import { PAPER_RATES, stepsPerYear } from "../../model/market.ts";
import { statesAt } from "../../model/paths.ts";
import { round, roundAllForOutput } from "../../round.ts";
import type { HeadcountScenario } from "../../scenario/applicable.ts";
import { scenarioKey } from "../../scenario/canonical.ts";
import { measure, measureHeadcounts } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { careerEnds } from "../careers.ts";
import { buildRows } from "../rows.ts";
import { scenarioTotals, sumTotals } from "../totals.ts";

/** Each occupation's change in jobs, unemployment and long-term unemployment, and the overall results. */
function headlineDigest(scenario: Scenario) {
  const measures = measure(scenario);
  const { impacts, national, hoursLostPct, totalDemandChangePct } = measures;
  return {
    employment: roundAllForOutput(impacts.employmentChange),
    unemployment: roundAllForOutput(impacts.unemploymentChange),
    longTerm: roundAllForOutput(impacts.longTermChange),
    overall: {
      hours_lost_pct: hoursLostPct,
      total_demand_change_pct: totalDemandChangePct,
      totals: measures.kind === "headcount" ? sumTotals(measures) : undefined,
      national,
    },
  };
}

/** Each whole year of the shock, and the number of steps that comes nearest to it. */
export function wholeYears({ years }: Scenario) {
  const year = Array.from({ length: years + 1 }, (_, k) => k);
  return { year, stops: year.map((k) => Math.round(k * stepsPerYear(PAPER_RATES))) };
}

/** An occupation's change in jobs and its unemployment rate, from yearly headcounts that start with today's. */
export const yearlyPath = (counts: [employed: number, unemployed: number][]) => ({
  jobs_change: counts.map(([employed]) => round(employed - counts[0][0], 0)),
  unemployment: counts.map(([employed, unemployed]) => round((100 * unemployed) / (employed + unemployed), 2)),
});

/** Each occupation's row and yearly path. A row is an array of values in the order of `fields`. */
function yearlyDigest(scenario: HeadcountScenario) {
  const { market, steady } = scenario.economy.market(scenario);
  const measures = measureHeadcounts(scenario, { careers: [] });
  const rows = buildRows(measures);
  const { year, stops } = wholeYears(scenario);
  const states = statesAt(market, steady, measures.shocked.demand, stops);
  return {
    fields: Object.keys(rows[0]),
    rows: rows.map(Object.values),
    year,
    unemployment: stops.map((t) => measures.series.unemployment[t]),
    paths: rows.map((_, i) => yearlyPath(states.map(({ employed, unemployed }) => [employed[i], unemployed[i]]))),
    totals: scenarioTotals(measures),
    national: measures.national,
    hours_lost_pct: measures.hoursLostPct,
  };
}

/** Jobs lost and gained, and overall unemployment. */
function totalsDigest(scenario: HeadcountScenario) {
  const measures = measureHeadcounts(scenario);
  return { totals: sumTotals(measures), unemployment: measures.national.unemployment };
}

/** Where each occupation's workers end. That is a pass for each, so only the build makes this. */
const careersDigest = (scenario: HeadcountScenario) =>
  careerEnds(measureHeadcounts(scenario, { careers: [...scenario.economy.occupations.keys()] }));

const DIGESTS = { headlines: headlineDigest, years: yearlyDigest, totals: totalsDigest, careers: careersDigest };
export type DigestName = keyof typeof DIGESTS;

export type DigestInput<Name extends DigestName> = Parameters<(typeof DIGESTS)[Name]>[0];
export type Digest<Name extends DigestName> = ReturnType<(typeof DIGESTS)[Name]>;

const makers: { [Name in DigestName]: (scenario: DigestInput<Name>) => Digest<Name> } = DIGESTS;
export const makeDigest = <Name extends DigestName>(name: Name, scenario: DigestInput<Name>) => makers[name](scenario);

export const digestKey = (name: DigestName, scenario: Scenario) =>
  `${scenario.economy.version}/${name}?${scenarioKey(scenario)}`;
