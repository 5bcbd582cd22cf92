// The occupations that best show why a change in jobs does not tell what becomes of their workers' earnings.
import { greatest } from "d3-array";
import { magnitude, NEGLIGIBLE } from "../format.ts";
import type { HeadcountResult, HeadcountRow } from "./schemas/scenario.ts";

/** An example has at least this share of all jobs, so that readers know it. */
const FAMILIAR = 0.005;
/** Two falls in jobs count as the same if the smaller is at least this share of the larger. */
const SAME_FALL = 0.9;
/** One loss of earnings is far more than another if it is this many times as large. */
const FAR_MORE = 1.5;
/** The smallest loss of earnings that shows once rounded, in percent. */
export const VISIBLE_EARNINGS = 0.1;

export const PAY_IS_TODAYS = "Pay is today's: no change in pay or prices is counted.";

export const earningsChange = (row: Pick<HeadcountRow, "earnings_change_pct">) => row.earnings_change_pct ?? 0;

/** Where none is published, its group's pay stands in, which is too rough for a ranking. */
export const hasOwnPay = ({ pay }: HeadcountRow) => pay !== null;

/** Completes "earns … without AI". */
export const moreOrLess = (change: number) =>
  Math.abs(change) < VISIBLE_EARNINGS / 2
    ? "about the same as"
    : `${magnitude(change)} ${change < 0 ? "less" : "more"} than`;

/**
 * `pair` lose the same share of their jobs, but the first's workers lose far more earnings. The workers of `untouched`
 * lose earnings though its jobs hold. A scenario may have neither.
 */
export function earningsExamples({ occupations, totals }: HeadcountResult) {
  const loss = (row: HeadcountRow) => -earningsChange(row);
  const fall = (row: HeadcountRow) => -row.employment_change_pct;
  const losing = occupations.filter((row) => row.jobs >= FAMILIAR * totals.jobs && loss(row) >= VISIBLE_EARNINGS);
  const falling = losing.filter((row) => fall(row) >= NEGLIGIBLE);
  const pairs = falling
    .flatMap((worse) => falling.map((better) => [worse, better] as const))
    .filter(([worse, better]) => Math.min(fall(worse) / fall(better), fall(better) / fall(worse)) >= SAME_FALL)
    .filter(([worse, better]) => loss(worse) >= FAR_MORE * loss(better));
  const holding = losing.filter((row) => Math.abs(fall(row)) < NEGLIGIBLE);
  return {
    pair: greatest(pairs, ([worse, better]) => loss(worse) - loss(better)),
    untouched: greatest(holding, (row) => loss(row) * row.jobs),
  };
}
