import type { Economy } from "../../economy/economy.ts";
import { OBSERVED } from "../../economy/us/observations.ts";
import { beveridgeLoop } from "../../model/cycle.ts";
import { directionOf, overlap, type Region, regionOf, signedArea } from "../../model/loops.ts";
import { stepsPerYear } from "../../model/market.ts";
import { ORIGIN } from "../../origin.ts";
import { citation } from "../../report/citation.ts";
import { creditsOf, outlineOf } from "../../report/economies.ts";
import { warningOf } from "../../report/notes.ts";
import { round } from "../../round.ts";
import { canonicalMarket } from "../../scenario/canonical.ts";
import { changedEntries, toQuery, withQuery } from "../../scenario/fields.ts";
import { marketOf } from "../../scenario/market.ts";
import { publish } from "../../scenario/measure.ts";
import { SCENARIO_FIELDS } from "../../scenario/parameters.ts";
import { type Input, readQuery } from "../../scenario/query.ts";
import { steadyStateOf } from "../../scenario/steady-states.ts";
import { versionedId, versionOf } from "../../scenario/version.ts";
import { CYCLE_SOURCE, cycleAssumption, cycleLabel, cycleNotes } from "./describe.ts";
import { CYCLE_FIELDS, type Cycle, checkCycleEconomy } from "./fields.ts";
import { FITTED_MONTHS, loopOf, monthsBetween } from "./observed.ts";
import type { Beveridge } from "./schema.ts";

export function parseCycle(economy: Economy, input: Input = ""): Cycle {
  const { amplitude, period, ...market } = readQuery({ ...CYCLE_FIELDS, economy: SCENARIO_FIELDS.economy }, input);
  checkCycleEconomy(market.economy);
  return { amplitude, period, ...canonicalMarket(economy, market) };
}

/** The shortest query that gives the cycle back. It is empty for the default. */
export const cycleQuery = (cycle: Cycle) => toQuery(changedEntries(CYCLE_FIELDS, { ...cycle }));

export const cycleId = (cycle: Cycle) => versionedId(cycle.economy, `cycle?${cycleQuery(cycle)}`);

const OBSERVED_NOTE =
  "The observed rates are those of the whole US. The default parameters were fitted to the months in the overlap, so agreement there is not a test of the model.";

let fitted: Region | undefined;

/** The model's loop through a business cycle, beside the one that the US economy made. */
export function beveridgeOf(cycle: Cycle): Beveridge {
  fitted ??= regionOf(loopOf(monthsBetween(OBSERVED, FITTED_MONTHS.from, FITTED_MONTHS.to)));
  const market = marketOf(cycle);
  const loop = beveridgeLoop(market, steadyStateOf(cycle), cycle);
  const series = {
    year: Array.from(loop.unemployment, (_, t) => round(t / stepsPerYear(market), 4)),
    unemployment: Array.from(loop.unemployment, publish),
    long_term: Array.from(loop.longTerm, publish),
    vacancy: Array.from(loop.vacancy, publish),
  };
  const { economy, ...parameters } = cycle;
  const version = versionOf(economy);
  const label = cycleLabel(cycle);
  const warning = warningOf(series);
  return {
    id: cycleId(cycle),
    version,
    economy: outlineOf(economy),
    parameters,
    query: cycleQuery(cycle),
    label,
    assumption: cycleAssumption(cycle),
    warning,
    notes: [...cycleNotes(cycle, warning), OBSERVED_NOTE],
    source: CYCLE_SOURCE,
    sources: creditsOf(economy),
    citation: citation({
      title: `Beveridge curve: ${label}`,
      version,
      url: withQuery(`${ORIGIN}/beveridge/`, cycleQuery(cycle)),
    }),
    series,
    direction: directionOf(loop),
    signed_area: publish(signedArea(loop)),
    overlap: publish(overlap(regionOf(loop), fitted)),
    overlap_months: { ...FITTED_MONTHS },
    observed: { month: OBSERVED.map(({ month }) => month), ...loopOf(OBSERVED) },
  };
}
