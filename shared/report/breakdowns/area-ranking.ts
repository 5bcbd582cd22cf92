// How areas are compared. Pages load this, so it runs no model.
import type { AreasResult, StateRow } from "../schemas/breakdowns.ts";

/** Much of a smaller area's mix of jobs is estimated, so by default they are not ranked. */
export const RANKED_AREA_JOBS = 100_000;

/** The areas with at least `minJobs`, from the highest share of jobs lost to the lowest. */
export const rankAreas = (areas: StateRow[], minJobs = RANKED_AREA_JOBS) =>
  areas.filter(({ jobs }) => jobs >= minJobs).sort((a, b) => b.jobs_lost_pct - a.jobs_lost_pct);

/** Separates the state that a result is limited to, if any, from its scenario's query. */
export function splitState({ query }: Pick<AreasResult, "query">): { scenario: string; state?: string } {
  const [scenario, state] = query.split("&state=");
  return { scenario, state };
}
