// What has been observed of each occupation, and the years that projections run between.
import { range } from "d3-array";
import { splitIntoFifths } from "./fifths.ts";
import type { Figures, Levels, Past } from "./types.ts";
import projection from "./us/compiled/projection.json";

export const PAST_YEARS = range(2012, 2026);
export const LATEST_YEAR = PAST_YEARS[PAST_YEARS.length - 1];
/** The last count before chatbots spread. */
export const CHATBOT_YEAR = 2022;
/** The years of the BLS's projections, for wording. They are the data's: write neither as a number. */
export const { from: BASE_YEAR, to: END_YEAR } = projection;
export const TREND_YEARS = END_YEAR - BASE_YEAR;
export const PROJECTION_SPAN = `${BASE_YEAR}–${END_YEAR % 100}`;
/** Projections have missed differently for occupations with fewer employees than this. */
export const SMALL_OCCUPATION = 100_000;

/** The year in which a run that starts from `BASE_YEAR` ends. */
export const endYear = ({ years, after }: { years: number; after: number }) => Math.round(BASE_YEAR + years + after);

export const employeesAt = ({ employees }: Past, year: number) => employees[year - PAST_YEARS[0]];

/** The percent change in employees between two years. It is null across a break or a missing year. */
export function observedChange(past: Past, from: number, to: number): number | null {
  const [before, after] = [employeesAt(past, from), employeesAt(past, to)];
  if (!before || after === null || past.breaks.some((year) => year > from && year <= to)) return null;
  return 100 * (after / before - 1);
}

/** Each occupation's fifth of today's jobs by exposure to AI, from 1 (least) to 5. */
export function exposureFifths({ occupations, studies }: Figures & { studies: Record<string, Levels> }): number[] {
  const { levels } = studies.ai;
  const sorted = occupations.map(({ jobs }, i) => ({ jobs, i })).sort((a, b) => levels[a.i] - levels[b.i]);
  const fifths = occupations.map(() => 0);
  for (const [k, members] of splitIntoFifths(sorted).entries()) for (const { i } of members) fifths[i] = k + 1;
  return fifths;
}
