import type { Row } from "./schemas/scenario.ts";

/** Tiny occupations top every ranking, so by default one needs this many US jobs to be ranked. */
export const RANKED_JOBS = 50_000;

/** The rows that a ranking may draw on. In a state, that leaves out those too small there to be modelled well. */
export const rankable = <T extends Row>(rows: readonly T[], minJobs = RANKED_JOBS): T[] =>
  rows.filter((row) => (row.us_jobs ?? row.jobs) >= minJobs && !(row.region_too_small && minJobs > 0));

/** The `limit` items with the highest scores, of those that score above `floor`. */
export function top<T>(items: readonly T[], score: (item: T) => number, limit: number, floor = 0): T[] {
  return items
    .filter((item) => score(item) > floor)
    .sort((a, b) => score(b) - score(a))
    .slice(0, limit);
}
