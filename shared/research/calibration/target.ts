import { OBSERVED } from "../../economy/us/observations.ts";
import { describe, InputError, mistyped } from "../../errors.ts";
import { count } from "../../format.ts";
import { enclosedRegion, regionArea } from "../../model/loops.ts";
import { isRate } from "../../tables/numbers.ts";
import { CALIBRATION_MONTHS, toLoop } from "../cycle/observed.ts";

/** Rates in percent. */
export interface Observation {
  /** YYYY-MM. Needed only to choose a part of the series with `from` or `to`. */
  month?: string;
  unemployment: number;
  vacancy: number;
}

export interface TargetOptions {
  /** One cycle, in order of time. The default is the bundled US series. */
  series?: readonly Observation[];
  /** The first and last month to fit, as YYYY-MM. They default to the paper's, or to the ends of your own series. */
  from?: string;
  to?: string;
}

const MOST_POINTS = 2000;
/** In square points: a tenth of the least area that rates given to one decimal can enclose. */
const LEAST_AREA = 0.0005;

function checkRates(series: readonly Observation[]) {
  for (const [k, point] of series.entries()) {
    if (typeof (point?.month ?? "") !== "string") throw mistyped("series", "points whose months are text", point.month);
    for (const name of ["unemployment", "vacancy"] as const) {
      if (isRate(point?.[name])) continue;
      const message = `Point ${k + 1} of the series needs its ${name} rate as a number from 0 to 100; got ${describe(point?.[name])}.`;
      throw new InputError(message, { parameter: "series" });
    }
  }
}

function chooseMonths(series: readonly Observation[], { from, to }: TargetOptions): readonly Observation[] {
  for (const [parameter, month] of Object.entries({ from, to })) {
    if (month === undefined) continue;
    if (typeof month !== "string" || !/^\d{4}-(0[1-9]|1[0-2])$/.test(month)) {
      throw new InputError(`${parameter} must be a month such as 2007-12; got ${describe(month)}.`, { parameter });
    }
    if (series.some((point) => !point.month)) {
      throw new InputError(`${parameter} needs a series with a month for every point.`, { parameter });
    }
    const [first, last] = [series[0]?.month ?? month, series.at(-1)?.month ?? month];
    if (month < first || month > last) {
      throw new InputError(`${parameter} is ${month}, but the series runs from ${first} to ${last}.`, { parameter });
    }
  }
  if (from && to && from >= to) {
    throw new InputError(`from (${from}) must be earlier than to (${to}).`, { parameter: "from" });
  }
  return series.filter(({ month = "" }) => month >= (from ?? month) && month <= (to ?? month));
}

/** The observations to fit. Throws unless they form a loop. */
export function targetMonths({ series, from, to }: TargetOptions): readonly Observation[] {
  if (series !== undefined && !Array.isArray(series)) throw mistyped("series", "an array of points", series);
  checkRates(series ?? []);
  const points = series
    ? chooseMonths(series, { from, to })
    : chooseMonths(OBSERVED, { from: from ?? CALIBRATION_MONTHS.from, to: to ?? CALIBRATION_MONTHS.to });
  const refuse = (message: string) => new InputError(message, { parameter: series ? "series" : "from" });
  if (points.length < 3 || points.length > MOST_POINTS) {
    throw refuse(`A loop takes from 3 to ${count(MOST_POINTS, "point")}; this one has ${points.length}.`);
  }
  if (points.every(({ unemployment }) => unemployment < 1)) {
    throw refuse("Every unemployment rate is under 1. Give rates in percent: 5.2, not 0.052.");
  }
  if (points.every(({ vacancy }) => vacancy < 0.1)) {
    throw refuse("Every vacancy rate is under 0.1. Give rates in percent: 3.1, not 0.031.");
  }
  if (regionArea(enclosedRegion(toLoop(points))) < LEAST_AREA) {
    throw refuse("These points enclose no area, so no loop can overlap them. Give a whole cycle, slump and recovery.");
  }
  return points;
}
