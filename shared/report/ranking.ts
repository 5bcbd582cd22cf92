import { isNation } from "../economy/regions.ts";
import { decimal } from "../format.ts";
import type { ResultWith, Row } from "./schemas/scenario.ts";

/** Tiny occupations top every ranking, so by default one needs this many US jobs to be ranked. */
export const RANKED_JOBS = 50_000;

/** The rows that a ranking may draw on. In a state, that leaves out those too small there to be modelled well. */
export const rankable = <T extends Row>(rows: readonly T[], minJobs = RANKED_JOBS): T[] =>
  rows.filter((row) => (row.us_jobs ?? row.jobs) >= minJobs && !(row.region_too_small && minJobs > 0));

type Sizes = Partial<Record<"min_jobs" | "min_state_jobs", number>>;

/**
 * The rows large enough to rank, and a phrase that describes them. A ranking by headcount (`inPeople`) has no minimum
 * size by default.
 */
export function largeEnoughToRank<R extends Row>(
  { occupations, totals, place }: ResultWith<R>,
  sizes: Sizes,
  inPeople = false,
) {
  const { min_jobs: asked = RANKED_JOBS, min_state_jobs: askedStateJobs = 0 } = sizes;
  const minJobs = inPeople && asked === RANKED_JOBS ? 0 : asked;
  const defaultLocalMinimum = totals && !inPeople && minJobs > 0 ? Number((totals.jobs / 1000).toPrecision(1)) : 0;
  const local = isNation(place) ? 0 : askedStateJobs || defaultLocalMinimum;
  const floors = [
    minJobs > 0 && `${decimal(minJobs)} US jobs`,
    local > 0 && `${decimal(local)} jobs in ${place.phrase}`,
  ].filter(Boolean);
  return {
    rows: rankable(occupations, minJobs).filter(({ jobs }) => jobs >= local),
    filtered: floors.length > 0,
    words: floors.length > 0 ? `the occupations with at least ${floors.join(" and ")}` : "all occupations",
  };
}

/** The `limit` items with the highest scores, of those that score above `floor`. */
export function top<T>(items: readonly T[], score: (item: T) => number, limit: number, floor = 0): T[] {
  return items
    .filter((item) => score(item) > floor)
    .sort((a, b) => score(b) - score(a))
    .slice(0, limit);
}
