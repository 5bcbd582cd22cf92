import { FEWEST_WORKERS } from "../../economy/regions.ts";
import { count } from "../../format.ts";
import { cyclePath } from "../../model/cycle.ts";
import type { Headcounts } from "../../model/engine.ts";
import { stepsPerYear } from "../../model/market.ts";
import { ratesOverTime } from "../../model/measures.ts";
import { seededRandom } from "../../model/random.ts";
import { shockPath } from "../../model/shock.ts";
import { chanceFrom } from "../../model/stochastic/chance.ts";
import { deterministicLimit } from "../../model/stochastic/limit.ts";
import { runTrial, type Trial } from "../../model/stochastic/run.ts";
import { economySummary } from "../../report/economies.ts";
import { extremeRatesWarning } from "../../report/notes.ts";
import { resultContext } from "../../report/result.ts";
import type { Provenance } from "../../report/schemas/scenario.ts";
import { round, roundForOutput } from "../../round.ts";
import { flatParameters } from "../../scenario/canonical.ts";
import { measure, setUpExperiment } from "../../scenario/measure.ts";
import { resultVersion } from "../../scenario/version.ts";
import { CYCLE_SOURCE, cycleAssumption, cycleLabel, cycleNotes } from "../cycle/describe.ts";
import type { SimulationParameters, SimulationSpec } from "./parameters.ts";

/** One value for each of the simulation's `year`s. */
export interface Path {
  /** Percent of the labour force, or of the occupation's workers; 0 while it has none. */
  unemployment: number[];
  long_term: number[];
  /** People in work. */
  employed: number[];
}

type Words = Pick<Provenance, "label" | "assumption" | "warning" | "source" | "notes">;

export interface Simulation extends Words, Pick<Provenance, "version" | "economy"> {
  parameters: SimulationParameters;
  /** `workers` is its share of the simulated labour force at the baseline, in work or not. */
  occupation?: { code: string; title: string; workers: number };
  /** Years from when demand starts to change; 0 is the baseline. */
  year: number[];
  deterministic: Path;
  runs: Path[];
}

export interface SimulationListeners {
  /** Called after every step, with the share of all runs that is done. */
  onProgress?(fraction: number): void;
  /** Called after every run, with the runs so far. */
  onRun?(soFar: Simulation): void;
}

function setUpTrial(parameters: SimulationSpec): Trial {
  const { market, shock, retrained } = setUpExperiment(parameters);
  return {
    market,
    steady: parameters.economy.market(parameters).steady,
    demand: parameters.drive === "cycle" ? cyclePath(market, parameters) : shockPath(market, shock),
    retrained,
    workers: parameters.workers,
    focus: parameters.occupation === null ? undefined : parameters.economy.indexOf(parameters.occupation),
  };
}

function ratesPath(headcounts: Headcounts): Path {
  const { unemployment, longTerm } = ratesOverTime(headcounts);
  return {
    unemployment: Array.from(unemployment, roundForOutput),
    long_term: Array.from(longTerm, roundForOutput),
    employed: Array.from(headcounts.employed, (people) => round(people, 2)),
  };
}

function describeSimulation(parameters: SimulationSpec, trial: Trial): Words {
  if (parameters.drive === "shock") return resultContext(parameters, measure(parameters));
  const { unemployment, vacancy } = ratesOverTime(deterministicLimit({ ...trial, focus: undefined }));
  const warning = extremeRatesWarning(parameters.economy, { unemployment: [...unemployment], vacancy: [...vacancy] });
  return {
    label: cycleLabel(parameters),
    assumption: cycleAssumption(parameters),
    warning,
    source: CYCLE_SOURCE,
    notes: cycleNotes(parameters, warning),
  };
}

function sizeNotes(workers: number, occupation: Simulation["occupation"]): string[] {
  const chance = `Each run follows ${count(workers, "worker")}, and runs differ by chance alone. Their spread says nothing about how uncertain the scenario is.`;
  if (!occupation || occupation.workers >= FEWEST_WORKERS) return [chance];
  return [
    chance,
    `This occupation has ${count(occupation.workers, "worker")} at this size. With under ${FEWEST_WORKERS}, chance dominates and the deterministic path is a poor guide. Its rates are given as 0 whenever it has nobody.`,
  ];
}

/** Runs the model with whole workers, beside the deterministic path. It is synchronous, and can take seconds. */
export function runSimulation(parameters: SimulationSpec, { onProgress, onRun }: SimulationListeners = {}): Simulation {
  const trial = setUpTrial(parameters);
  const limit = deterministicLimit(trial);
  const { label, assumption, warning, source, notes } = describeSimulation(parameters, trial);
  const followed = trial.focus === undefined ? undefined : parameters.economy.occupations[trial.focus];
  const occupation = followed && {
    code: followed.code,
    title: followed.title,
    workers: Math.round(limit.employed[0] + limit.unemployed[0]),
  };
  let simulation: Simulation = {
    version: resultVersion(parameters.economy),
    economy: economySummary(parameters.economy),
    parameters: flatParameters(parameters),
    label,
    assumption,
    warning,
    source,
    notes: [...notes, ...sizeNotes(parameters.workers, occupation)],
    ...(occupation && { occupation }),
    year: Array.from(limit.employed, (_, t) => round(t / stepsPerYear(trial.market), 4)),
    deterministic: ratesPath(limit),
    runs: [],
  };

  // The runs share one stream, so asking for more of them leaves the first ones as they were.
  const chance = chanceFrom(seededRandom(parameters.random_seed));
  for (let done = 0; done < parameters.runs; done++) {
    const run = runTrial(trial, chance, (fraction) => onProgress?.((done + fraction) / parameters.runs));
    simulation = { ...simulation, runs: [...simulation.runs, ratesPath(run)] };
    onRun?.(simulation);
  }
  return simulation;
}
