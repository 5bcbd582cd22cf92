import { TINY } from "./kernel/layout.ts";
import { type Market, type Rates, rateAt, type State } from "./market.ts";
import { times, transposedTimes } from "./network.ts";

/** Workers let go by occupation `i`, given the `gap` between its jobs (filled or open) and its demand. */
export function separations(rates: Rates, i: number, employed: number, gap: number): number {
  const rate = rateAt(rates.separationRate, i);
  const shed = Math.min(employed, rates.separationAdjustment * Math.max(gap, 0));
  return Math.min(employed, rate * employed + (1 - rate) * shed);
}

/** Vacancies opened, given the same gap. */
export function openings(rates: Rates, i: number, employed: number, gap: number): number {
  const rate = rateAt(rates.vacancyRate, i);
  return rate * employed + (1 - rate) * Math.min(employed, rates.openingAdjustment * Math.max(-gap, 0));
}

/** What may happen to one person in a step. A seeker from `i` is hired in `j` with chance `perReach[i] · A[i][j] · success[j]`. */
export interface Chances {
  /** That a worker loses her job. */
  losing: Float64Array;
  /** That a seeker is hired anywhere. */
  finding: Float64Array;
  perReach: Float64Array;
  success: Float64Array;
}

export interface Step extends Chances {
  state: State;
  /** Applications from `i` to `j` are `effort[i] · A[i][j] · vacancies[j]`. */
  effort: Float64Array;
}

/** One step of the model. This is its definition; the kernel is a faster way to the same numbers. */
export function step(market: Market, { employed, unemployed, vacancies, spells }: State, demand: Float64Array): Step {
  const { network, efficiency } = market;
  const gap = employed.map((e, i) => e + vacancies[i] - demand[i]);
  const separated = employed.map((e, i) => separations(market, i, e, gap[i]));
  const opened = employed.map((e, i) => openings(market, i, e, gap[i]));

  const reach = times(network, vacancies).map((within) => Math.max(within, TINY));
  const effort = unemployed.map((u, i) => u / reach[i]);
  const applicants = transposedTimes(network, effort).map((perVacancy) => Math.max(perVacancy, TINY));
  const hired = vacancies.map((v, j) => -efficiency * v * Math.expm1(-applicants[j]));
  const success = hired.map((hires, j) => hires / applicants[j]);
  const finding = times(network, success).map((found, i) => Math.min(1, found / reach[i]));

  const stillLooking = spells.map((cohort) => cohort.map((u, i) => u * (1 - finding[i])));
  const aged = [separated, ...stillLooking];
  const [newlyLongTerm, longTerm] = aged.slice(-2);
  const state = {
    employed: employed.map((e, i) => e - separated[i] + hired[i]),
    unemployed: unemployed.map((u, i) => u * (1 - finding[i]) + separated[i]),
    vacancies: vacancies.map((v, i) => v - hired[i] + opened[i]),
    spells: [...aged.slice(0, -2), longTerm.map((u, i) => u + newlyLongTerm[i])],
  };
  const losing = separated.map((lost, i) => lost / Math.max(employed[i], TINY));
  return { state, effort, losing, finding, perReach: reach.map((within) => 1 / within), success };
}
