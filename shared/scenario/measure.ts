import { LRUCache } from "lru-cache";
import { careerPay } from "../economy/pay.ts";
import { lazy, remembered } from "../lazy.ts";
import type { DemandPath, Engine } from "../model/engine.ts";
import {
  type Experiment,
  type Impacts,
  impacts,
  type Outcome,
  type Period,
  runExperiment,
} from "../model/experiment.ts";
import { stepsPerYear } from "../model/market.ts";
import { ratesOverTime } from "../model/measures.ts";
import { type CareerChanges, measureCareers, measurePeople, measureSpillover, type People } from "../model/people.ts";
import { hoursLost, keptShares, type Shock } from "../model/shock.ts";
import { dot, mean, sum, tabulate } from "../model/vector.ts";
import { round, roundForOutput } from "../round.ts";
import { type HeadcountScenario, hasHeadcounts } from "./applicable.ts";
import { scenarioQuery } from "./canonical.ts";
import { scenarioLevels } from "./levels.ts";
import type { Scenario } from "./parameters.ts";

export const scenarioShock = (scenario: Scenario): Shock => ({ ...scenario, levels: scenarioLevels(scenario).levels });

/** A scenario's parameters, turned into the arrays that the model takes. */
export function setUpExperiment(scenario: Scenario): Experiment {
  const { indexOf } = scenario.economy;
  const resting = scenario.economy.market(scenario);
  const routes = scenario.retrain.map(({ from, to, share }) => ({ from: indexOf(from), to: indexOf(to), share }));
  return {
    market: resting.market,
    baseline: scenario.baseline === "paper" ? "paper" : resting.steady,
    shock: scenarioShock(scenario),
    window: scenario.window,
    retrained: routes.length > 0 ? resting.retrained(routes) : undefined,
  };
}

export type Series = Record<"year" | "unemployment" | "long_term" | "vacancy", number[]>;
export type National = Record<Exclude<keyof Series, "year">, Record<"before" | "peak" | "peak_year" | "end", number>>;

export interface Work {
  hoursLostPct: number;
  /** The change in the total demand for workers, once the shock is complete. */
  totalDemandChangePct: number;
}

/** What every run gives. */
interface RateMeasures extends Work, Outcome {
  impacts: Impacts;
  national: National;
  series: Series;
  /** The totals that the scenario assumes. For a region that shares the nation's pool of work, these are the nation's. */
  assumed: Work;
  /** The assumed change in all work once cheaper work is wanted more, and before any is replaced. */
  netWorkChangePct: number;
}

export interface HeadcountMeasures extends RateMeasures {
  kind: "headcount";
  scenario: HeadcountScenario;
  people: People & {
    /** Takes a run of its own, and is always measured without retraining. */
    spillover(): Float64Array;
    /** Takes a run of its own, unless this one was given the option `careers`. */
    careers(): CareerChanges;
  };
}

export type Measures = HeadcountMeasures | (RateMeasures & { kind: "paper"; scenario: Scenario });

export function nationalRates(
  { calm, shocked }: { calm: Period; shocked: Pick<Period, "national"> },
  perYear: number,
): Pick<Measures, "national" | "series"> {
  const [before, during] = [calm, shocked].map((period) => ratesOverTime(period.national));
  const path = (rate: keyof typeof before) => [mean(before[rate], ...calm.window), ...during[rate]].map(roundForOutput);
  const unemployment = path("unemployment");
  const year = unemployment.map((_, t) => round(t / perYear, 4));
  const series = { year, unemployment, long_term: path("longTerm"), vacancy: path("vacancy") };
  const outline = (rates: number[]) => {
    const peak = Math.max(...rates.slice(1));
    return { before: rates[0], peak, peak_year: year[rates.indexOf(peak, 1)], end: rates[rates.length - 1] };
  };
  const national = {
    unemployment: outline(unemployment),
    long_term: outline(series.long_term),
    vacancy: outline(series.vacancy),
  };
  return { national, series };
}

/** The change in total demand, in percent, weighted by `jobs` if given. */
export function demandChangePct({ from, to }: DemandPath, jobs?: Float64Array): number {
  const ratios = () => tabulate(from.length, (i) => to[i] / from[i]);
  const growth = jobs ? dot(jobs, ratios()) / sum(jobs) : sum(to) / sum(from);
  return roundForOutput(100 * (growth - 1));
}

/**
 * The hours lost and the change in total demand, weighted by `jobs` if given, or else over the market's own workers.
 */
function workTotals({ market, shock }: Experiment, demand: DemandPath, jobs?: Float64Array): Work {
  return {
    hoursLostPct: roundForOutput(100 * hoursLost(jobs ?? market.employment, shock.levels)),
    totalDemandChangePct: demandChangePct(demand, jobs),
  };
}

function measureRates(experiment: Experiment, { average }: Scenario, engine?: Engine): RateMeasures {
  const outcome = runExperiment(experiment, engine);
  const { pool, employment } = experiment.market;
  const jobs = pool ?? employment;
  const work = (weights?: Float64Array) => workTotals(experiment, outcome.shocked.demand, weights);
  return {
    ...outcome,
    ...nationalRates(outcome, stepsPerYear(experiment.market)),
    ...work(pool && employment),
    assumed: work(pool),
    netWorkChangePct: 100 * (dot(jobs, keptShares(experiment.shock)) / sum(jobs) - 1),
    impacts: impacts(outcome, average),
  };
}

interface Options {
  engine?: Engine;
  /** An occupation whose path and flows to record. */
  focus?: number;
  /** Follows careers in this run. The list is of the occupations whose workers' `ends` are wanted, and may be empty. */
  careers?: readonly number[];
}

export function measureHeadcounts(
  scenario: HeadcountScenario,
  { engine, focus, careers: origins }: Options = {},
): HeadcountMeasures {
  const resting = scenario.economy.market(scenario);
  const plan = origins && { pay: scenario.economy.keep(careerPay), origins };
  const rates = measureRates({ ...setUpExperiment(scenario), focus, peaks: true, careers: plan }, scenario, engine);
  const spillover = lazy(
    (): Float64Array =>
      scenario.retrain.length > 0
        ? withoutRetraining(scenario).people.spillover()
        : measureSpillover(rates, resting, scenario.average),
  );
  const careers = lazy(
    (): CareerChanges =>
      plan
        ? measureCareers(rates.shocked, resting, plan)
        : measureHeadcounts(scenario, { engine, careers: [] }).people.careers(),
  );
  const people = { ...measurePeople(rates, resting.steady), spillover, careers };
  return { kind: "headcount", scenario, ...rates, people };
}

/** Runs the model: from parameters to every measure that the economy gives. */
export function measure(scenario: Scenario, options: Options = {}): Measures {
  if (hasHeadcounts(scenario)) return measureHeadcounts(scenario, options);
  const experiment = { ...setUpExperiment(scenario), focus: options.focus };
  return { kind: "paper", scenario, ...measureRates(experiment, scenario, options.engine) };
}

const newNoRetrainingCache = () => new LRUCache<string, Measures>({ max: 8 });

/** The same scenario without its retraining. Readers try route after route on one scenario, so the latest are kept. */
export function withoutRetraining(scenario: HeadcountScenario): HeadcountMeasures;
export function withoutRetraining(scenario: Scenario): Measures;
export function withoutRetraining(scenario: Scenario): Measures {
  const without = { ...scenario, retrain: [] };
  return remembered(scenario.economy.keep(newNoRetrainingCache), scenarioQuery(without), () => measure(without));
}
