import type { CareerPlan, Careers } from "./careers.ts";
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
  /** Whose careers to follow, which makes a run half as long again. */
  careers?: CareerPlan;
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
  /** `A[focus][j] · outward[j]` is the hires from the focus occupation into `j` over the window. */
  outward: Float64Array;
  /** `A[i][focus] · inward[i]` is the applications from `i` to the focus occupation over the window. */
  inward: Float64Array;
}

export interface Trace {
  end: State;
  national: Headcounts;
  sums: Sums;
  /** Each occupation's highest unemployment rate after any step, as a share. All 0 unless `plan.peaks` is set. */
  peak: Float64Array;
  focus?: Focus;
  careers?: Careers;
}

/** Steps a market along a plan. `plainEngine` and the faster `kernelEngine` give the same results. */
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

/** Records step `t`, reducing each of the state's vectors to one number with `count`. */
export function record(headcounts: Headcounts, t: number, state: State, count: (values: Float64Array) => number) {
  headcounts.employed[t] = count(state.employed);
  headcounts.unemployed[t] = count(state.unemployed);
  headcounts.vacancies[t] = count(state.vacancies);
  headcounts.longTerm[t] = count(state.spells[state.spells.length - 1]);
}
