// Wording for headcount results: people, and rates at the start and the end.

import { sum } from "d3-array";
import { isNation } from "../economy/regions.ts";
import { SHOCKS } from "../economy/shocks.ts";
import { about, changeDirection, magnitude, percent, share } from "../format.ts";
import type { ScenarioParameters } from "../scenario/parameters.ts";
import { formatPoints, rateChange } from "./local-rates.ts";
import type { HeadcountResult, HeadcountRow, Place, Row, Totals } from "./schemas/scenario.ts";

/** Completes "the number of jobs …". */
export function jobsMovement({ jobs_change: jobs, employment_change_pct: change }: HeadcountRow): string {
  if (changeDirection(change) === "same" || jobs === 0) return "stays about the same";
  return `${jobs > 0 ? "rises" : "falls"} by about ${about(Math.abs(jobs))} (${magnitude(change)})`;
}

type Rates = Pick<HeadcountRow, "unemployment_before" | "unemployment_peak" | "unemployment_end" | "us_jobs">;

/** In a region an occupation starts at its national rate, which must not be read as the local one. */
export const isLocalRow = ({ us_jobs }: Pick<Row, "us_jobs">) => us_jobs !== undefined;

/** Formats the unemployment rate today and at the end, and its peak if that is visibly higher than both. */
export function formatRates({ unemployment_before: before, unemployment_peak: highest, unemployment_end: end }: Rates) {
  const [from, peak, to] = [before, highest, end].map((rate) => percent(rate, 1));
  return { from, to, peak: highest - Math.max(before, end) >= 0.15 ? peak : undefined };
}

/** Completes "the unemployment rate …". */
export function rateMovement(row: Rates): string {
  if (isLocalRow(row))
    return `changes by ${formatPoints(rateChange(row))} from the US rate of ${percent(row.unemployment_before, 1)}`;
  const { from, peak, to } = formatRates(row);
  if (peak) return `climbs from ${from} to ${peak}, then ends at ${to}`;
  return from === to ? `starts and ends at ${from}` : `goes from ${from} to ${to}`;
}

export const totalsSentence = ({ jobs, jobs_lost: lost, jobs_gained: gained }: Totals) =>
  lost + gained === 0
    ? `None of the ${about(jobs)} jobs goes, and none comes`
    : `Of ${about(jobs)} jobs, about ${about(lost)} go from occupations that shrink, and ${about(gained)} come to those that grow`;

/** The rate during the shock if every other occupation stood still. */
export const rateAlone = (row: HeadcountRow) =>
  row.unemployment_before * (1 + (row.unemployment_change_pct - row.spillover) / 100);

/** Completes "of 169 million …". */
export const jobsThere = (place: Place) => (isNation(place) ? "US jobs" : `jobs in ${place.phrase}`);

/** What a scenario does to pay, if jobs both go and come. */
export function paySentence({ pay_lost: lost, pay_gained: gained }: Totals): string | undefined {
  if (lost === null || gained === null) return undefined;
  return `The jobs that go pay about $${about(lost)} a year, and those that come about $${about(gained)}, at today's US pay.`;
}

/** Completes "fewer than …". A result is set against a future without its shock, never against today. */
export const withoutWhat = ({ shock, set, industry }: ScenarioParameters) =>
  shock && SHOCKS[shock]?.family === "generative-ai" && !set && !industry ? "without AI" : "otherwise";

/** Whether most of the jobs gained are in occupations whose demand does not rise, and so are not new work. */
export const fillsVacancies = ({ occupations, totals }: HeadcountResult) =>
  sum(occupations, (row) => (row.demand_change_pct <= 0 ? Math.max(0, row.jobs_change) : 0)) > totals.jobs_gained / 2;

const VACANCIES_FILLED =
  "The jobs gained are not new work. They are vacancies that stood open, and that those who lost work now fill.";

/** Says what "jobs lost" means, and how much of it is in occupations that grow all the same. */
export function netSentence(result: HeadcountResult): string {
  const { occupations, parameters, totals } = result;
  const lost = totals.jobs_lost;
  if (lost === 0) return "";
  const growing = sum(occupations, (row) => ((row.net_change_pct ?? 0) > 0 ? Math.max(0, -row.jobs_change) : 0));
  const still =
    growing > 0 ? `: ${share(growing / lost)} of them are in occupations that still grow on the BLS's trend` : "";
  return `The ${about(lost)} “lost” are not layoffs, but jobs fewer than ${withoutWhat(parameters)}${still}.${fillsVacancies(result) ? ` ${VACANCIES_FILLED}` : ""}`;
}
