import { beveridgeLoop } from "../../model/cycle.ts";
import { directionOf, overlap, type Region, regionOf, signedArea } from "../../model/loops.ts";
import { stepsPerYear } from "../../model/market.ts";
import { round } from "../../round.ts";
import { canonicalMarket } from "../canonical.ts";
import { citation } from "../citation.ts";
import { changedEntries, toQuery } from "../fields.ts";
import { marketOf } from "../market.ts";
import { publish } from "../measure.ts";
import { warningOf } from "../notes.ts";
import { type Input, readQuery } from "../query.ts";
import { CREDITS } from "../result.ts";
import type { Beveridge } from "../schemas/beveridge.ts";
import { steadyStateOf } from "../steady-states.ts";
import { VERSION, versionedId } from "../version.ts";
import { CYCLE_SOURCE, cycleAssumption, cycleLabel, cycleNotes } from "./describe.ts";
import { CYCLE_FIELDS, type Cycle } from "./fields.ts";
import { FITTED_MONTHS, loopOf, monthsBetween, OBSERVED } from "./observed.ts";

export function parseCycle(input: Input = ""): Cycle {
  const { amplitude, period, ...market } = readQuery(CYCLE_FIELDS, input);
  return { amplitude, period, ...canonicalMarket(market) };
}

/** The shortest query that gives the cycle back. It is empty for the default. */
export const cycleQuery = (cycle: Cycle) => toQuery(changedEntries(CYCLE_FIELDS, cycle));

export const cycleId = (cycle: Cycle) => versionedId(`cycle?${cycleQuery(cycle)}`);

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
  const label = cycleLabel(cycle);
  const warning = warningOf(series);
  return {
    id: cycleId(cycle),
    version: VERSION,
    parameters: cycle,
    query: cycleQuery(cycle),
    label,
    assumption: cycleAssumption(cycle),
    warning,
    notes: [...cycleNotes(cycle, warning), OBSERVED_NOTE],
    source: CYCLE_SOURCE,
    sources: CREDITS,
    citation: citation({ title: `Beveridge curve: ${label}`, version: VERSION }),
    series,
    direction: directionOf(loop),
    signed_area: publish(signedArea(loop)),
    overlap: publish(overlap(regionOf(loop), fitted)),
    overlap_months: { ...FITTED_MONTHS },
    observed: { month: OBSERVED.map(({ month }) => month), ...loopOf(OBSERVED) },
  };
}

/** From parameters as a user writes them to the Beveridge curve. */
export const runCycle = (input: Input = "") => beveridgeOf(parseCycle(input));
