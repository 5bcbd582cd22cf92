import { apportion } from "../apportion.ts";
import { type DemandPath, demandAt, emptyHeadcounts, type Headcounts, record } from "../engine.ts";
import type { Market, State } from "../market.ts";
import type { Network } from "../network.ts";
import { sum } from "../vector.ts";
import type { Chance } from "./chance.ts";
import { createStepper } from "./step.ts";

/** Unrecorded steps before the shock, so that the effect of rounding to whole workers dies away. */
const WARM_UP = 50;

/** Inputs shared by every run of a simulation. The market, state and demand are not yet scaled to `workers`. */
export interface Trial {
  market: Market;
  steady: State;
  demand: DemandPath;
  /** The network once demand starts to change, if retraining alters it. */
  retrained?: Network;
  /** The labour force to scale down or up to. */
  workers: number;
  /** The occupation to count. Without one, all are counted together. */
  focus?: number;
}

export const labourForce = ({ employed, unemployed }: State) => sum(employed) + sum(unemployed);

/** A state in whole numbers, with exactly `workers` in its labour force. */
export function wholeState(state: State, workers: number): State {
  const size = state.employed.length;
  const parts = [state.employed, ...state.spells];
  const people = parts.flatMap((part) => [...part]);
  const whole = Float64Array.from(apportion(people, workers));
  const [employed, ...spells] = parts.map((_, k) => whole.slice(k * size, (k + 1) * size));
  const scale = workers / labourForce(state);
  return {
    employed,
    unemployed: employed.map((_, i) => sum(spells.map((cohort) => cohort[i]))),
    vacancies: state.vacancies.map((open) => Math.round(scale * open)),
    spells,
  };
}

/** Headcounts after the warm-up and after each step from there on. `onStep` is told the share of the run done. */
export function runTrial(trial: Trial, chance: Chance, onStep?: (fraction: number) => void): Headcounts {
  const { market, steady, demand, retrained, workers, focus } = trial;
  const scale = workers / labourForce(steady);
  const scaled = (values: Float64Array) => values.map((value) => scale * value);
  const path = { ...demand, from: scaled(demand.from), to: scaled(demand.to) };
  const steps = path.progress.length;
  const count = focus === undefined ? sum : (values: Float64Array) => values[focus];
  const calmStep = createStepper(market, chance);
  const step = retrained ? createStepper({ ...market, network: retrained }, chance) : calmStep;

  const state = wholeState(steady, workers);
  const headcounts = emptyHeadcounts(1 + steps);
  for (let t = 1; t <= WARM_UP; t++) {
    calmStep(state, path.from);
    onStep?.(t / (WARM_UP + steps));
  }
  record(headcounts, 0, state, count);
  for (let t = 1; t <= steps; t++) {
    step(state, demandAt(path, t - 1));
    record(headcounts, t, state, count);
    onStep?.((WARM_UP + t) / (WARM_UP + steps));
  }
  return headcounts;
}
