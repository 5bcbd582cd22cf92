// Runs a sweep in the order that shares the most work: market by market, and within one, in batches.
import { group } from "d3-array";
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
import { shapesMarket, shapesTiming } from "./size.ts";

interface Planned {
  /** Its place among the sweep's rows. */
  index: number;
  /** The varied values. */
  combination: Given;
}

export interface SweepMeasures extends Planned, Pick<Measures, "national" | "series" | "totalDemandChangePct"> {
  scenario: Scenario;
  /** Each occupation's change in jobs. Not in the paper's economy. */
  jobsChange?: Float64Array;
  /** The chosen occupation's changes, in percent. */
  occupation?: { employmentChange: number; unemploymentChange: number; earningsChange?: number };
}

type SweepTrace = BatchTrace & { earnings?: Float64Array };

/** Runs are reordered within this many only, so that few rows have to wait for an earlier one. */
const MOST_REORDERED = 10_000;

function* batches<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Measures runs that share a market, its baseline and their timing. */
function measureBatch(
  sweep: Sweep,
  { market, retrained }: Experiment,
  calm: Period,
  batch: Planned[],
): SweepMeasures[] {
  const { occupation: chosen } = sweep;
  const scenarios = batch.map(({ combination }) => sweep.scenario(combination));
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
      ...batch[run],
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

const groupByValues = (runs: Planned[], axes: Axis[]) =>
  group(runs, ({ combination }) => axes.map(({ parameter }) => combination[parameter]).join()).values();

/** Measures every run of a sweep, not quite in order. */
export function* measureSweep(sweep: Sweep): Generator<SweepMeasures> {
  let index = 0;
  for (const some of batches(combinations(sweep.axes), MOST_REORDERED)) {
    const planned = some.map((combination) => ({ index: index++, combination }));
    for (const inMarket of groupByValues(planned, sweep.axes.filter(shapesMarket))) {
      const experiment = setUpExperiment(sweep.scenario(inMarket[0].combination));
      const calm = runBaseline(experiment);
      for (const alike of groupByValues(inMarket, sweep.axes.filter(shapesTiming)))
        for (const batch of batches(alike, BATCH)) yield* measureBatch(sweep, experiment, calm, batch);
    }
  }
}
