// How much work a sweep is, and whether that is too much.
import type { Economy } from "../../economy/economy.ts";
import { decimal } from "../../format.ts";
import { mean } from "../../model/vector.ts";
import type { Given } from "../canonical.ts";
import { defaultsUnder, MARKET_FIELDS, SCENARIO_FIELDS } from "../parameters.ts";
import type { PresetName } from "../presets.ts";
import { type Axis, countCombinations, refuseVary } from "./axes.ts";
import type { SweepLimits } from "./fields.ts";

const ELSEWHERE = "Split it up, or use jobflow sweep or runSweep, which have no limit.";

/** Whether runs that differ in this parameter may start from different markets. */
export const shapesMarket = ({ parameter }: Axis) =>
  parameter in MARKET_FIELDS || ["economy", "preset", "baseline"].includes(parameter);

export const countMarkets = (axes: Axis[]) => countCombinations(axes.filter(shapesMarket));

/** The sum of `years` and `after` over all runs. */
export function simulatedYears(fixed: Given, axes: Axis[]): number {
  const varied = (name: keyof Given) => axes.find(({ parameter }) => parameter === name)?.values;
  const presets = (varied("preset") ?? [fixed.preset]) as (PresetName | undefined)[];
  const average = (name: "years" | "after") =>
    mean((varied(name) as number[] | undefined) ?? presets.map((preset) => fixed[name] ?? defaultsUnder(preset)[name]));
  return Math.round(countCombinations(axes) * (average("years") + average("after")));
}

/** Refuses a number of runs that would be too many however short they were. */
export function checkRuns(runs: number, limits: SweepLimits) {
  if (runs * SCENARIO_FIELDS.years.min <= limits.years) return;
  throw refuseVary(
    `${decimal(runs)} runs are more than the limit of ${decimal(limits.years)} simulated years allows. ${ELSEWHERE}`,
  );
}

export function checkYears(fixed: Given, axes: Axis[], limits: SweepLimits) {
  const years = simulatedYears(fixed, axes);
  if (years <= limits.years) return;
  throw refuseVary(
    `${decimal(countCombinations(axes))} runs come to ${decimal(years)} simulated years, and the limit is ${decimal(limits.years)}. ${ELSEWHERE}`,
  );
}

export function checkMarkets(axes: Axis[], economies: Economy[], limits: SweepLimits) {
  const [markets, most] = [countMarkets(axes), Math.min(...economies.map(({ kind }) => limits.markets[kind]))];
  if (markets <= most) return;
  const names = axes.filter(shapesMarket).map(({ parameter }) => parameter);
  throw refuseVary(
    `varying ${names.join(" and ")} makes ${decimal(markets)} markets, and the limit is ${decimal(most)}. ${ELSEWHERE}`,
  );
}
