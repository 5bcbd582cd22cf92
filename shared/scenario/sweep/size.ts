// How much work a sweep is, and whether that is too much. `npm run bench -- costliest` checks these estimates.
import { ECONOMIES } from "../../economy/us/index.ts";
import { decimal } from "../../format.ts";
import { mean } from "../../model/vector.ts";
import type { Given } from "../canonical.ts";
import { defaultsUnder, MARKET_FIELDS } from "../parameters.ts";
import { type Axis, refuseVary } from "./axes.ts";

/** The most that one request may cost. The unit is an uncached request for a preset, as in the rate limit. */
const MOST_COST = 300;
/** More would take days, and is taken for a slip. */
const MOST_RUNS = 100_000_000;

/** The most values in a range, and in one that comes over HTTP. */
export const [LONGEST_RANGE, MOST_REQUESTED] = [1_000_000, 5000];

const COSTS = {
  run: 0.02,
  runWithIndustries: 0.1,
  year: 0.025,
  /** Such runs are not batched, and take a second pass. */
  yearWithCareers: 0.045,
  /** Of the lists and the token, which each run reads anew. */
  character: 0.000025,
  headcountMarket: 0.3,
  /** The paper's markets have to settle, which takes longer at some speeds than at its own. */
  paperMarket: 3,
  paperMarketAtOtherSpeeds: 10,
  retrainedMarket: 0.7,
};

const SPEEDS = ["stay", "separation_rate", "vacancy_rate", "adjustment"] as const;

/** Whether runs that differ in this parameter may start from different markets. */
export const shapesMarket = ({ parameter }: Axis) =>
  parameter in MARKET_FIELDS || ["economy", "preset", "baseline"].includes(parameter);

export const shapesTiming = ({ parameter }: Axis) => ["years", "after", "adoption", "window"].includes(parameter);

export const countCombinations = (axes: Axis[]) => axes.reduce((product, { values }) => product * values.length, 1);

export function sweepCost(fixed: Given, axes: Axis[], withOccupation: boolean): number {
  const varied = <Name extends keyof Given>(name: Name) =>
    axes.find(({ parameter }) => parameter === name)?.values as NonNullable<Given[Name]>[] | undefined;
  const bases = (varied("preset") ?? [fixed.preset]).map((preset) => ({ ...defaultsUnder(preset), ...fixed }));
  const valuesOf = <Name extends "years" | "after" | "economy">(name: Name) =>
    varied(name) ?? bases.map((base) => base[name]);
  const kinds = valuesOf("economy").map((name) => ECONOMIES[name].kind);
  const perYear = withOccupation && kinds.includes("headcount") ? COSTS.yearWithCareers : COSTS.year;
  const perRun =
    (fixed.industry ? COSTS.runWithIndustries : COSTS.run) +
    perYear * (mean(valuesOf("years")) + mean(valuesOf("after"))) +
    COSTS.character * [fixed.set, fixed.retrain, fixed.industry, fixed.levels].join("").length;
  const atOtherSpeeds = SPEEDS.some((name) => name in fixed || varied(name));
  const toSettle = atOtherSpeeds ? COSTS.paperMarketAtOtherSpeeds : COSTS.paperMarket;
  const perMarket =
    (kinds.includes("paper") ? toSettle : COSTS.headcountMarket) + (fixed.retrain ? COSTS.retrainedMarket : 0);
  return Math.ceil(countCombinations(axes) * perRun + (countCombinations(axes.filter(shapesMarket)) - 1) * perMarket);
}

export function checkSize(runs: number, cost: number) {
  if (cost > MOST_COST)
    throw refuseVary(
      `this is the work of ${decimal(cost)} scenarios, and the limit for one request is ${MOST_COST}. Split it up, or use jobflow sweep or runSweep, which take millions of runs.`,
    );
  if (runs > MOST_RUNS) throw refuseVary(`${decimal(runs)} runs are more than the limit of ${decimal(MOST_RUNS)}.`);
}
