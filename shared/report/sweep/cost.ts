import type { Sweep } from "../../scenario/sweep/index.ts";
import { countMarkets, simulatedYears } from "../../scenario/sweep/size.ts";

/** Four ten-year runs in a sweep take about as long as one request for a ten-year scenario, which counts once. */
const YEARS_PER_COUNT = 40;
/** How many times as long a run takes if it follows careers, and so is not batched. */
const TO_FOLLOW_CAREERS = 2;
/** The counts for each market after the first. */
const PER_MARKET = { headcount: 0.2, paper: 1 };

/** How many times a sweep counts against the rate limit. */
export function sweepCost({ fixed, axes, economies, occupation }: Sweep): number {
  const perMarket = Math.max(...economies.map(({ kind }) => PER_MARKET[kind]));
  const followed = occupation !== undefined && economies.some(({ kind }) => kind === "headcount");
  const years = simulatedYears(fixed, axes) * (followed ? TO_FOLLOW_CAREERS : 1);
  return Math.max(1, Math.round(years / YEARS_PER_COUNT + (countMarkets(axes) - 1) * perMarket));
}
