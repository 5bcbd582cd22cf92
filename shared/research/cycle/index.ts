import type { Economy } from "../../economy/economy.ts";
import { OBSERVED } from "../../economy/us/observations.ts";
import { lazy } from "../../lazy.ts";
import { beveridgeLoop } from "../../model/cycle.ts";
import { enclosedRegion, loopDirection, overlap, signedArea } from "../../model/loops.ts";
import { stepsPerYear } from "../../model/market.ts";
import { ORIGIN } from "../../origin.ts";
import { citation } from "../../report/citation.ts";
import { economySummary, placeFields, sourceCredits } from "../../report/economies.ts";
import { extremeRatesWarning } from "../../report/notes.ts";
import { round, roundForOutput } from "../../round.ts";
import { canonicalMarket } from "../../scenario/canonical.ts";
import { changedEntries, toQuery, withQuery } from "../../scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../scenario/parameters.ts";
import { type Input, readQuery } from "../../scenario/query.ts";
import { resultVersion, versionedId } from "../../scenario/version.ts";
import { CYCLE_SOURCE, cycleAssumption, cycleLabel, cycleNotes } from "./describe.ts";
import { CYCLE_FIELDS, type Cycle, checkCycleEconomy } from "./fields.ts";
import { CALIBRATION_MONTHS, toLoop } from "./observed.ts";
import type { Beveridge } from "./schema.ts";

export function parseCycle(economy: Economy, input: Input = ""): Cycle {
  const { amplitude, period, ...market } = readQuery({ ...CYCLE_FIELDS, economy: SCENARIO_FIELDS.economy }, input);
  checkCycleEconomy(market.economy);
  return { amplitude, period, ...canonicalMarket(economy, market) };
}

/** The shortest query that gives the cycle back. It is empty for the default. */
export const cycleQuery = (cycle: Cycle) =>
  toQuery(changedEntries(CYCLE_FIELDS, { ...cycle, region: cycle.region.code }));

export const cycleId = (cycle: Cycle) => versionedId(cycle.economy, `cycle?${cycleQuery(cycle)}`);

const OBSERVED_NOTE =
  "The observed rates are those of the whole US. The default parameters were calibrated on the months in the overlap, so agreement there is not a test of the model.";

const isMatched = ({ month }: { month: string }) => month >= CALIBRATION_MONTHS.from && month <= CALIBRATION_MONTHS.to;
const observedLoop = lazy(() => enclosedRegion(toLoop(OBSERVED.filter(isMatched))));

/** The model's loop through a business cycle, beside the one that the US economy made. */
export function reportCycle(cycle: Cycle): Beveridge {
  const { market, steady } = cycle.economy.market(cycle);
  const loop = beveridgeLoop(market, steady, cycle);
  const series = {
    year: Array.from(loop.unemployment, (_, t) => round(t / stepsPerYear(market), 4)),
    unemployment: Array.from(loop.unemployment, roundForOutput),
    long_term: Array.from(loop.longTerm, roundForOutput),
    vacancy: Array.from(loop.vacancy, roundForOutput),
  };
  const { economy, ...parameters } = cycle;
  const version = resultVersion(economy);
  const label = cycleLabel(cycle);
  const warning = extremeRatesWarning(economy, series);
  return {
    id: cycleId(cycle),
    version,
    economy: economySummary(economy),
    ...placeFields(economy, cycle.region),
    parameters: { ...parameters, region: cycle.region.code },
    query: cycleQuery(cycle),
    label,
    assumption: cycleAssumption(cycle),
    warning,
    notes: [...cycleNotes(cycle, warning), OBSERVED_NOTE],
    source: CYCLE_SOURCE,
    sources: sourceCredits(economy),
    citation: citation({
      title: `Beveridge curve: ${label}`,
      version,
      url: withQuery(`${ORIGIN}/beveridge/`, cycleQuery(cycle)),
    }),
    series,
    direction: loopDirection(loop),
    signed_area: roundForOutput(signedArea(loop)),
    overlap: roundForOutput(overlap(enclosedRegion(loop), observedLoop())),
    overlap_months: { ...CALIBRATION_MONTHS },
    observed: { month: OBSERVED.map(({ month }) => month), ...toLoop(OBSERVED) },
  };
}
