// What has changed on purpose since the record was made. CHANGELOG.md has the upgrade steps.

/**
 * A `query` now names its preset, because the default is no longer the paper's and a query must mean the same
 * wherever it is pasted. The release left `preset=paper` out, and the rest of the query is as it was.
 */
const withoutPaper = (name, value) =>
  name === "query" && typeof value === "string" ? value.replace(/^preset=paper(&|$)/, "") : value;

/** `facts.jobs_2034` is `projected_jobs`, since the BLS's projections now run to another year. */
const withYearInName = (name, value) => (name === "facts" ? { ...value, jobs_2034: value.projected_jobs } : value);

/** A digest with those changes undone, to compare with the record. */
export const asReleased = (digest) =>
  JSON.parse(JSON.stringify(digest), (name, value) => withYearInName(name, withoutPaper(name, value)));
