import type { Sweep } from "../../scenario/sweep/index.ts";
import { countMarkets, simulatedYears } from "../../scenario/sweep/size.ts";

/** Four ten-year runs in a sweep take about as long as one request for a ten-year scenario, which counts once. */
const YEARS_PER_COUNT = 40;
/** The counts for each market after the first. */
const PER_MARKET = { headcount: 0.2, paper: 1 };

/** How many times a sweep counts against the rate limit. */
export function sweepCost({ fixed, axes, economies }: Sweep): number {
  const perMarket = Math.max(...economies.map(({ kind }) => PER_MARKET[kind]));
  return Math.max(1, Math.round(simulatedYears(fixed, axes) / YEARS_PER_COUNT + (countMarkets(axes) - 1) * perMarket));
}
