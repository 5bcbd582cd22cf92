import type { CareerPlan } from "./careers.ts";
import { constantDemand, type Engine, type Plan, type Trace, type Window } from "./engine.ts";
import { kernelEngine } from "./kernel/engine.ts";
import { calmDemand, firstState, type Market, type State } from "./market.ts";
import { type Average, changes, ratesOverWindow } from "./measures.ts";
import { type Network, weightsFrom, weightsTo } from "./network.ts";
import { type Shock, shockPath, shockWindow } from "./shock.ts";

export interface Experiment {
  market: Market;
  /** The market's steady state, or "paper" for the authors' warm-up, which stops before the market has settled. */
  baseline: State | "paper";
  shock: Shock;
  window: "whole" | "steep";
  /** The network from the shock's start, if retraining changes it. */
  retrained?: Network;
  focus?: number;
  peaks?: boolean;
  careers?: CareerPlan;
}

/** One phase of an experiment: its demand, window and network, and the engine's results. */
export interface Period extends Trace, Pick<Plan, "demand" | "window"> {
  network: Network;
}

export interface Outcome {
  calm: Period;
  shocked: Period;
}

const PAPER_WARM_UP = { steps: 99, window: [24, 74] as Window };
const ONE_STEP = { steps: 1, window: [0, 1] as Window };

function follow({ market, focus, peaks }: Experiment, engine: Engine, start: State, plan: Plan): Period {
  const trace = engine(market, start, { ...plan, focus, peaks });
  return { ...trace, demand: plan.demand, window: plan.window, network: market.network };
}

/** Measures the baseline, which does not depend on the shock. */
export function runBaseline(experiment: Experiment, engine: Engine = kernelEngine): Period {
  const { market, baseline } = experiment;
  const { steps, window } = baseline === "paper" ? PAPER_WARM_UP : ONE_STEP;
  const start = baseline === "paper" ? firstState(market) : baseline;
  return follow(experiment, engine, start, { demand: constantDemand(calmDemand(market), steps), window });
}

/** Measures the baseline, then follows the market through the shock. */
export function runExperiment(experiment: Experiment, engine: Engine = kernelEngine): Outcome {
  const { market, shock, retrained: network = market.network } = experiment;
  const calm = runBaseline(experiment, engine);
  const shocked = follow({ ...experiment, market: { ...market, network } }, engine, calm.end, {
    demand: shockPath(market, shock),
    window: shockWindow(market, shock.years, experiment.window),
    careers: experiment.careers,
  });
  return { calm, shocked };
}

export const perStep = (totals: Float64Array, [first, end]: Window) => totals.map((total) => total / (end - first));

/** What happened to each occupation. Rates and changes are in percent. */
export function impacts({ calm, shocked }: Outcome, average: Average) {
  const before = ratesOverWindow(calm.sums, calm.window, average);
  const during = ratesOverWindow(shocked.sums, shocked.window, average);
  return {
    before,
    during,
    demandChange: changes(shocked.demand.from, shocked.demand.to),
    employmentChange: changes(perStep(calm.sums.employed, calm.window), shocked.end.employed),
    unemploymentChange: changes(before.unemployment, during.unemployment),
    longTermChange: changes(before.longTerm, during.longTerm),
  };
}

export type Impacts = ReturnType<typeof impacts>;

/** Average flows per step: where the focus occupation's job seekers are hired, and where its applicants come from. */
export function flows({ network, window, focus: followed }: Period, focus: number) {
  if (!followed) throw new Error("The experiment followed no occupation.");
  const hires = weightsFrom(network, focus).map((weight, j) => weight * followed.outward[j]);
  const applications = weightsTo(network, focus).map((weight, i) => weight * followed.inward[i]);
  return { hires: perStep(hires, window), applications: perStep(applications, window), ...followed };
}
