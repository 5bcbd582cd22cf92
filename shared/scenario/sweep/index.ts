// A sweep is a scenario with one to three parameters varied. This reads one, checks it and makes it canonical.
import { findOccupation } from "../../economy/codes.ts";
import type { Economy } from "../../economy/economy.ts";
import { InputError } from "../../errors.ts";
import { economyFields } from "../applicable.ts";
import { canonicalScenario, flatParameters, type Given, writeQuery } from "../canonical.ts";
import { joinQueries, toQuery } from "../fields.ts";
import { SCENARIO_FIELDS, type Scenario, type ScenarioParameters } from "../parameters.ts";
import { type Input, readGiven } from "../query.ts";
import { versionedId } from "../version.ts";
import { type Axis, combinations, firstRepeat, readAxes, refuseVary, writeAxis } from "./axes.ts";
import { checkEffects } from "./effect.ts";
import { SWEEP_FIELDS } from "./fields.ts";
import { checkSize, countCombinations, LONGEST_RANGE, MOST_REQUESTED, sweepCost } from "./size.ts";

export interface Sweep {
  id: string;
  query: string;
  axes: Axis[];
  /** The number of runs. */
  size: number;
  /** How many times it counts against the rate limit. 0 unless it is a request. */
  cost: number;
  /** The economies that its runs use. The bundled ones have the same occupations, in the same order. */
  economies: Economy[];
  /** The index of the occupation that each run reports on. */
  occupation?: number;
  first: Scenario;
  /** One run's scenario. They are made as needed, since thousands would not fit in a Worker's memory. */
  scenario(combination: Given): Scenario;
}

/** A combination's scenario, or an error that names the combination. */
function checkedScenario(fixed: Given, combination: Given, economy?: Economy): Scenario {
  try {
    return canonicalScenario({ ...fixed, ...combination }, economy);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const named = Object.entries(combination).map(([name, value]) => `${name}=${value}`);
    throw new InputError(`The run with ${named.join(", ")} is not allowed: ${error.message}`, error);
  }
}

/** Seeds have no order, so the first few stand for all. */
const SEEDS_CHECKED = 100;

/** The values that need checking. Whatever is allowed at both ends of a range of numbers is allowed between them. */
function valuesToCheck({ parameter, values }: Axis): Axis {
  if (parameter === "seed") return { parameter, values: values.slice(0, SEEDS_CHECKED) };
  if (typeof values[0] !== "number") return { parameter, values };
  const sorted = Float64Array.from(values as number[]).sort();
  return { parameter, values: [...new Set([sorted[0], sorted[sorted.length - 1]])] };
}

/** For each parameter that can leave another without effect, whether a value leaves it in effect. */
const KEEPS_OTHERS: Partial<Record<keyof Given, (value: string | number) => boolean>> = {
  shock: (value) => value !== "none",
  intensity: (value) => value !== 0,
  arrange: (value) => value === "shuffled",
  network: (value) => value === "empirical",
};

/** A combination whose canonical form keeps every fixed parameter that has an effect in any run. */
const fullestCombination = (axes: Axis[]): Given =>
  Object.fromEntries(
    axes.map(({ parameter, values }) => [
      parameter,
      values.find((value) => KEEPS_OTHERS[parameter]?.(value)) ?? values[0],
    ]),
  );

function fixedQuery(fixed: Given, axes: Axis[], fullest: Scenario): string {
  const varied = Object.fromEntries(axes.map(({ parameter }) => [parameter, null]));
  if (!("preset" in varied)) return writeQuery(fullest, varied);
  const parameters = flatParameters(fullest);
  // Each preset has its own defaults, so a value cannot be left out for being the default.
  const names = Object.keys(SCENARIO_FIELDS).filter((name) => name in fixed) as (keyof ScenarioParameters)[];
  return toQuery(names.filter((name) => parameters[name] !== null).map((name) => [name, parameters[name]]));
}

interface Caller {
  economy?: Economy;
  /** Whether it comes over HTTP, which allows much less work. */
  isRequest?: boolean;
}

/** Reads a sweep, and refuses it if it is too large or if any of its runs is not allowed. It runs nothing. */
export function parseSweep(input: Input, { economy, isRequest = false }: Caller = {}): Sweep {
  const fields = economyFields(economy);
  const { vary, occupation: wanted, ...fixed } = readGiven({ ...fields, ...SWEEP_FIELDS }, input);
  const axes = readAxes(fields, vary, isRequest ? MOST_REQUESTED : LONGEST_RANGE);
  const both = axes.find(({ parameter }) => parameter in fixed);
  if (both) throw refuseVary(`${both.parameter} is both given and varied. Leave one out.`);
  const size = countCombinations(axes);
  const cost = isRequest ? sweepCost(fixed, axes, wanted !== undefined) : 0;
  checkSize(size, cost);

  const scenario = (combination: Given) => checkedScenario(fixed, combination, economy);
  const used = new Set<Economy>();
  for (const combination of combinations(axes.map(valuesToCheck))) used.add(scenario(combination).economy);
  const economies = [...used];

  const fullest = fullestCombination(axes);
  for (const axis of axes) {
    if (axis.parameter === "region")
      axis.values = axis.values.map((region) => scenario({ ...fullest, region: String(region) }).region.code);
    const twice = firstRepeat(axis.values);
    if (twice !== undefined) throw refuseVary(`${axis.parameter} has the value ${twice} twice.`);
  }
  checkEffects(axes.map(valuesToCheck), scenario, wanted !== undefined);
  const [firstCombination] = combinations(axes);
  const first = scenario(firstCombination);
  const occupation = wanted === undefined ? undefined : findOccupation(first.economy, wanted).index;
  const varying = joinQueries(
    toQuery(axes.map((axis) => ["vary", writeAxis(axis)])),
    occupation === undefined ? "" : toQuery([["occupation", first.economy.occupations[occupation].code]]),
  );
  const query = joinQueries(fixedQuery(fixed, axes, scenario(fullest)), varying);
  // Spelt from one preset, so that equal sweeps share an id.
  const key = fixedQuery(fixed, axes, { ...scenario(fullest), preset: "paper" });
  const id = versionedId(first.economy, [...economies.slice(1).map(({ version }) => version), key, varying].join("\n"));
  return { id, query, axes, size, cost, economies, occupation, first, scenario };
}
