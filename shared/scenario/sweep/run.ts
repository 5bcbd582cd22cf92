// Runs a sweep in the order that shares the most work: market by market, and within one, in batches.
import { careerPay } from "../../economy/pay.ts";
import type { DemandPath } from "../../model/engine.ts";
import { type Experiment, type Period, runBaseline } from "../../model/experiment.ts";
import type { Fitted } from "../../model/fit.ts";
import { type BatchTrace, runBatch } from "../../model/kernel/batch.ts";
import { kernelEngine } from "../../model/kernel/engine.ts";
import { BATCH } from "../../model/kernel/layout.ts";
import { stepsPerYear } from "../../model/market.ts";
import { change, ratesOverWindow } from "../../model/measures.ts";
import { measureCareers } from "../../model/people.ts";
import { shockPath, shockWindow } from "../../model/shock.ts";
import { tabulate } from "../../model/vector.ts";
import { hasHeadcounts } from "../applicable.ts";
import type { Given } from "../canonical.ts";
import { demandChangePct, type Measures, nationalRates, scenarioShock, setUpExperiment } from "../measure.ts";
import type { Scenario } from "../parameters.ts";
import { type Axis, combinations } from "./axes.ts";
import type { Sweep } from "./index.ts";
import { shapesMarket } from "./size.ts";

export interface SweepMeasures extends Pick<Measures, "national" | "series" | "totalDemandChangePct"> {
  /** The varied values. */
  combination: Given;
  scenario: Scenario;
  /** Each occupation's change in jobs. Not in the paper's economy. */
  jobsChange?: Float64Array;
  /** The chosen occupation's changes, in percent. */
  occupation?: { employmentChange: number; unemploymentChange: number; earningsChange?: number };
}

type SweepTrace = BatchTrace & { earnings?: Float64Array };

const shapesTiming = ({ parameter }: Axis) => ["years", "after", "adoption", "window"].includes(parameter);

function* batches<T>(items: Iterable<T>): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Measures runs that share a market, its baseline and their timing. */
function measureBatch(sweep: Sweep, { market, retrained }: Experiment, calm: Period, batch: Given[]): SweepMeasures[] {
  const { occupation: chosen } = sweep;
  const scenarios = batch.map(sweep.scenario);
  const paths = scenarios.map((scenario) => shockPath(market, scenarioShock(scenario)));
  const window = shockWindow(market, scenarios[0].years, scenarios[0].window);
  const [shocked, [first]] = [{ ...market, network: retrained ?? market.network }, scenarios];

  /** A batch stores no path, so runs that follow careers go one at a time. */
  function followOne(demand: DemandPath, resting: Fitted) {
    const careers = { pay: first.economy.keep(careerPay), origins: [] };
    const trace = kernelEngine(shocked, calm.end, { demand, window, careers });
    return { ...trace, earnings: measureCareers({ ...trace, demand }, resting, careers).earningsChange };
  }

  const traces: SweepTrace[] =
    chosen !== undefined && hasHeadcounts(first)
      ? paths.map((demand) => followOne(demand, first.economy.market(first)))
      : runBatch(shocked, calm.end, paths, chosen === undefined ? undefined : window);

  function occupationChanges({ end, sums, earnings }: SweepTrace, { average }: Scenario) {
    if (chosen === undefined || !sums) return undefined;
    const [before, during] = [calm, { sums, window }].map(
      (period) => ratesOverWindow(period.sums, period.window, average).unemployment[chosen],
    );
    const employed = calm.sums.employed[chosen] / (calm.window[1] - calm.window[0]);
    return {
      employmentChange: change(employed, end.employed[chosen]),
      unemploymentChange: change(before, during),
      earningsChange: earnings?.[chosen],
    };
  }

  return traces.map((trace, run) => {
    const [scenario, { employed }] = [scenarios[run], trace.end];
    return {
      combination: batch[run],
      scenario,
      ...nationalRates({ calm, shocked: trace }, stepsPerYear(market)),
      totalDemandChangePct: demandChangePct(paths[run], market.pool && market.employment),
      jobsChange: hasHeadcounts(scenario)
        ? tabulate(employed.length, (i) => employed[i] - market.employment[i])
        : undefined,
      occupation: occupationChanges(trace, scenario),
    };
  });
}

/** Measures every run of a sweep, in no particular order. */
export function* measureSweep(sweep: Sweep): Generator<SweepMeasures> {
  const { axes } = sweep;
  const shockAxes = axes.filter((axis) => !shapesMarket(axis) && !shapesTiming(axis));
  const [anyRun] = combinations(axes);
  for (const market of combinations(axes.filter(shapesMarket))) {
    const experiment = setUpExperiment(sweep.scenario({ ...anyRun, ...market }));
    const calm = runBaseline(experiment);
    for (const timing of combinations(axes.filter(shapesTiming))) {
      for (const shocks of batches(combinations(shockAxes))) {
        const batch = shocks.map((shock) => ({ ...anyRun, ...market, ...timing, ...shock }));
        yield* measureBatch(sweep, experiment, calm, batch);
      }
    }
  }
}
