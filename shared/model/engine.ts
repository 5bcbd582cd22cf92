import type { Market, State } from "./market.ts";

/** Demand at step `t` is `from + (to - from) · progress[t]`. There are as many steps as `progress` has values. */
export interface DemandPath {
  from: Float64Array;
  to: Float64Array;
  progress: Float64Array;
}

/** The steps from `first` up to, but not including, `end`. */
export type Window = readonly [first: number, end: number];

export interface Plan {
  demand: DemandPath;
  /** The steps that the sums cover. */
  window: Window;
  /** An occupation to follow in detail. */
  focus?: number;
  /** Whether to keep each occupation's highest unemployment rate, which slows a step. */
  peaks?: boolean;
}

/** Headcounts after each step. */
export interface Headcounts {
  employed: Float64Array;
  unemployed: Float64Array;
  vacancies: Float64Array;
  longTerm: Float64Array;
}

/** For each occupation, totals over the window. */
export interface Sums {
  employed: Float64Array;
  unemployed: Float64Array;
  longTerm: Float64Array;
  unemploymentRate: Float64Array;
  longTermRate: Float64Array;
}

export interface Focus {
  headcounts: Headcounts;
  /** Times `A[focus][j]`, the hires over the window from the focus into `j`. */
  outward: Float64Array;
  /** Times `A[i][focus]`, the applications over the window from `i` to the focus. */
  inward: Float64Array;
}

export interface Trace {
  end: State;
  national: Headcounts;
  sums: Sums;
  /** Each occupation's highest unemployment rate after any step, as a share. It is 0 unless the plan asks. */
  peak: Float64Array;
  focus?: Focus;
}

/** Steps a market along a plan. There are two, which agree: `plainEngine` and the faster `kernelEngine`. */
export type Engine = (market: Market, start: State, plan: Plan) => Trace;

export function constantDemand(demand: Float64Array, steps: number): DemandPath {
  return { from: demand, to: demand, progress: new Float64Array(steps) };
}

export function demandAt({ from, to, progress }: DemandPath, t: number): Float64Array {
  return from.map((before, i) => before + (to[i] - before) * progress[t]);
}

export function emptyHeadcounts(steps: number): Headcounts {
  const zeros = () => new Float64Array(steps);
  return { employed: zeros(), unemployed: zeros(), vacancies: zeros(), longTerm: zeros() };
}

/** Writes `count` of each part of the state as step `t`. */
export function record(headcounts: Headcounts, t: number, state: State, count: (values: Float64Array) => number) {
  headcounts.employed[t] = count(state.employed);
  headcounts.unemployed[t] = count(state.unemployed);
  headcounts.vacancies[t] = count(state.vacancies);
  headcounts.longTerm[t] = count(state.spells[state.spells.length - 1]);
}
