import { NEGLIGIBLE } from "../format.ts";

/** Completes "An occupation is squeezed when …". */
export const SQUEEZED = "demand for it grows, and its unemployment rises all the same";

export const squeezeCause = (fitted: boolean) =>
  fitted
    ? "Job seekers from other occupations crowd its vacancies."
    : "Competition from other occupations can do that, and so can size: in the paper's economy, an occupation that grows settles at a higher rate.";

type Changes = Record<"demand_change_pct" | "unemployment_change_pct", number>;

export const isSqueezed = (row: Changes, leastRise = 0) =>
  row.demand_change_pct > 0 && row.unemployment_change_pct > leastRise;

/** Pages and charts leave out a rise that would read as "about the same". */
export const isVisiblySqueezed = (row: Changes) => isSqueezed(row, NEGLIGIBLE);
