// Jobflow's own extension of the paper: what becomes of the people who hold a job at the start of a run. These passes are
// its definition; the kernel is a faster way to the same numbers.
import { type Network, times, transposedTimes, unit } from "./network.ts";
import type { Chances } from "./step.ts";
import { sum, tabulate } from "./vector.ts";

export interface CareerPlan {
  /** What a year of work pays in each occupation. */
  pay: Float64Array;
  /** The occupations whose workers are followed to where they end. */
  origins: readonly number[];
  /** How many steps to follow them for, if more than the run has. Its last step is repeated, as in a market at rest. */
  steps?: number;
}

/** Where 100 of an occupation's workers are at the end. */
export type Ends = Record<"same" | "as_well_paid" | "lower_paid" | "out_of_work", number>;

/** What one worker of each occupation can expect. */
export interface Careers {
  /** The sum, over the steps, of the yearly pay that she then has. */
  paid: Float64Array;
  stepsOut: Float64Array;
  /** For each of the plan's `origins`. */
  ends: Ends[];
}

/** A job is lower paid if it pays less than this share of the first one's pay. */
const LOWER_PAID = 0.9;

export function countEnds(origin: number, pay: Float64Array, working: Float64Array, seeking: Float64Array): Ends {
  const ends = { same: 0, as_well_paid: 0, lower_paid: 0, out_of_work: 100 * sum(seeking) };
  for (let j = 0; j < working.length; j++) {
    if (j === origin) ends.same = 100 * working[j];
    else if (pay[j] < LOWER_PAID * pay[origin]) ends.lower_paid += 100 * working[j];
    else ends.as_well_paid += 100 * working[j];
  }
  return ends;
}

/** What a worker in each occupation gathers over the path, given what a step in work and a step out of work are worth. */
function passBackward(network: Network, path: Chances[], inWork: (i: number) => number, outOfWork: number) {
  let working: Float64Array = new Float64Array(network.size);
  let seeking = working;
  for (const { losing, finding, perReach, success } of path.toReversed()) {
    const employed = working.map((ahead, i) => ahead + inWork(i));
    const unemployed = seeking.map((ahead) => ahead + outOfWork);
    const onOffer = employed.map((ahead, j) => ahead * success[j]);
    const hired = times(network, onOffer);
    working = tabulate(network.size, (i) => (1 - losing[i]) * employed[i] + losing[i] * unemployed[i]);
    seeking = tabulate(network.size, (i) => perReach[i] * hired[i] + (1 - finding[i]) * unemployed[i]);
  }
  return working;
}

/** Where a worker of one occupation may be at the end of the path. */
function passForward(network: Network, path: Chances[], origin: number) {
  let working = unit(network.size, origin);
  let seeking: Float64Array = new Float64Array(network.size);
  for (const { losing, finding, perReach, success } of path) {
    const effort = seeking.map((share, i) => share * perReach[i]);
    const applying = transposedTimes(network, effort);
    seeking = seeking.map((share, i) => share * (1 - finding[i]) + working[i] * losing[i]);
    working = working.map((share, j) => share * (1 - losing[j]) + applying[j] * success[j]);
  }
  return [working, seeking] as const;
}

export function followCareers(network: Network, taken: Chances[], plan: CareerPlan): Careers {
  const { pay, origins, steps = taken.length } = plan;
  const path = Array.from({ length: steps }, (_, t) => taken[Math.min(t, taken.length - 1)]);
  return {
    paid: passBackward(network, path, (i) => pay[i], 0),
    stepsOut: passBackward(network, path, () => 0, 1),
    ends: origins.map((origin) => countEnds(origin, pay, ...passForward(network, path, origin))),
  };
}
