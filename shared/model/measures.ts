import type { Headcounts, Sums, Window } from "./engine.ts";
import { TINY } from "./kernel/layout.ts";
import { tabulate } from "./vector.ts";

export type Average = "pooled" | "mean";

const ratePercent = (part: Float64Array, employed: Float64Array, others: Float64Array) =>
  tabulate(part.length, (k) => (100 * part[k]) / Math.max(employed[k] + others[k], TINY));

/** Rates after each step, in percent. */
export function ratesOverTime({ employed, unemployed, vacancies, longTerm }: Headcounts) {
  return {
    unemployment: ratePercent(unemployed, employed, unemployed),
    longTerm: ratePercent(longTerm, employed, unemployed),
    vacancy: ratePercent(vacancies, employed, vacancies),
  };
}

/** Each occupation's rates over a window, in percent. */
export function ratesOverWindow(sums: Sums, [first, end]: Window, average: Average) {
  if (average === "pooled") {
    return {
      unemployment: ratePercent(sums.unemployed, sums.employed, sums.unemployed),
      longTerm: ratePercent(sums.longTerm, sums.employed, sums.unemployed),
    };
  }
  const meanOf = (total: Float64Array) => total.map((rates) => (100 * rates) / (end - first));
  return { unemployment: meanOf(sums.unemploymentRate), longTerm: meanOf(sums.longTermRate) };
}

/** Relative change, in percent. */
export const change = (before: number, after: number) => (before > 0 ? 100 * (after / before - 1) : 0);

export const changes = (before: Float64Array, after: Float64Array) =>
  tabulate(before.length, (i) => change(before[i], after[i]));
