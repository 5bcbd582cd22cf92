// Warnings for occupations that are "adrift": their jobs change a lot though demand barely does. In the paper's economy
// a small occupation settles far below its demand, so a little more hiring can swell it.

import { count, shortTitle, signedPercent, uncapitalise } from "../format.ts";
import { top } from "./ranking.ts";
import type { Row } from "./schemas/scenario.ts";

/** Thresholds in percent: a change in demand that is negligible, and a change in jobs that is large. */
const [SMALL_DEMAND_CHANGE, LARGE_JOBS_CHANGE] = [5, 10];

type Changes = Pick<Row, "demand_change_pct" | "employment_change_pct">;

/** Whether its jobs change greatly though the demand for it hardly does. */
const isAdrift = (row: Changes) =>
  Math.abs(row.demand_change_pct) < SMALL_DEMAND_CHANGE && Math.abs(row.employment_change_pct) > LARGE_JOBS_CHANGE;

const CAUSE =
  "That is mostly an artefact of the paper's economy, in which small occupations start far below their demand. Do not quote it; use today's workforce.";

export const adriftLimit = (row: Changes) =>
  isAdrift(row) &&
  `Its jobs change by ${signedPercent(row.employment_change_pct)} though demand for it changes by only ${signedPercent(row.demand_change_pct)}. ${CAUSE}`;

/** The measures that `adriftNote` reads. */
export const ADRIFT_MEASURES = ["title", "demand_change_pct", "employment_change_pct"];

export function adriftNote(rows: readonly Row[]): string | undefined {
  const adrift = top(rows.filter(isAdrift), (row) => Math.abs(row.employment_change_pct), rows.length);
  if (adrift.length === 0) return undefined;
  const [{ title, employment_change_pct: change }] = adrift;
  return `In ${count(adrift.length, "occupation")}, jobs change by over ${LARGE_JOBS_CHANGE}% though demand changes by under ${SMALL_DEMAND_CHANGE}%: ${signedPercent(change)} for ${uncapitalise(shortTitle(title))}, for one. ${CAUSE}`;
}
