import { createAccelerator } from "./anderson.ts";
import { constantDemand, type Engine } from "./engine.ts";
import { kernelEngine } from "./kernel/engine.ts";
import { calmDemand, firstState, type Market, type State } from "./market.ts";
import { separations } from "./step.ts";
import { sum, widestGap } from "./vector.ts";

/** Plain steps between accelerations. They are cheaper than an acceleration, and damp fast oscillations. */
const STEPS_PER_ROUND = 20;
const DEPTH = 8;
/** The largest relative change in a step at which the market counts as settled. */
const TOLERANCE = 1e-11;
const MOST_ROUNDS = 5000;

/**
 * How far, in logarithms, acceleration may move a value beyond where plain steps took it. Acceleration can cycle
 * without converging, so the limit shrinks after 100 rounds, toward plain iteration.
 */
const longestLeap = (round: number) => 0.98 ** Math.max(0, round - 100);

// The search works on logarithms. That keeps every value positive and makes small occupations count as much as
// large ones. It also rules out a false fixed point: an empty occupation stays empty, but a nearly empty one regrows.
function logarithms({ employed, unemployed, vacancies }: State): Float64Array {
  const n = employed.length;
  const x = new Float64Array(3 * n);
  for (let i = 0; i < n; i++) {
    x[i] = Math.log(employed[i]);
    x[n + i] = Math.log(unemployed[i]);
    x[2 * n + i] = Math.log(vacancies[i]);
  }
  return x;
}

/** Moves `state`, which is at `image`, toward `proposal` while keeping its number of workers. Updates `image` too. */
function leap(state: State, image: Float64Array, proposal: Float64Array, longest: number, workers: number) {
  const vectors = [state.employed, state.unemployed, state.vacancies];
  const n = state.employed.length;
  const share = Math.min(1, longest / widestGap(image, proposal)[1]);
  vectors.forEach((vector, k) => {
    for (let i = 0; i < n; i++) {
      image[k * n + i] += share * (proposal[k * n + i] - image[k * n + i]);
      vector[i] = Math.exp(image[k * n + i]);
    }
  });
  const scale = workers / (sum(state.employed) + sum(state.unemployed));
  const shift = Math.log(scale);
  for (let i = 0; i < n; i++) {
    state.employed[i] *= scale;
    state.unemployed[i] *= scale;
    image[i] += shift;
    image[n + i] += shift;
  }
}

/** At rest as many find work as are separated, so the cohorts form a geometric series. */
function settledSpells(market: Market, { employed, unemployed, vacancies }: State, demand: Float64Array) {
  const separated = employed.map((e, i) => separations(market, i, e, e + vacancies[i] - demand[i]));
  const remaining = separated.map((entering, i) => Math.max(0, 1 - entering / unemployed[i]));
  return Array.from({ length: market.longTermSteps }, (_, age) => {
    const start = age === market.longTermSteps - 1 ? unemployed : separated;
    return start.map((workers, i) => workers * remaining[i] ** age);
  });
}

/**
 * The state that a step leaves unchanged, under `demand` (by default, that before any shock). The number of workers
 * is always the market's own. The result depends only on the arguments, not on earlier calls.
 */
export function steadyState(market: Market, engine: Engine = kernelEngine, demand = calmDemand(market)): State {
  const plan = { demand: constantDemand(demand, STEPS_PER_ROUND), window: [0, 0] as const };
  const workers = sum(calmDemand(market));
  const accelerate = createAccelerator(DEPTH);
  let state = firstState(market);
  let x = logarithms(state);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    state = engine(market, state, plan).end;
    const image = logarithms(state);
    const [, gap] = widestGap(x, image);
    if (gap < TOLERANCE * STEPS_PER_ROUND) return { ...state, spells: settledSpells(market, state, demand) };
    leap(state, image, accelerate(x, image), longestLeap(round), workers);
    x = image;
  }
  throw new RangeError("The market does not settle at these rates.");
}
