// A link keeps its scenario, while its figures follow the data. So `us-2025` is held to its fields, and the paper's
// economy to its model's numbers too.
import { expect } from "vitest";

/** The probes whose figures all rest on today's data. */
const OF_TODAY = [
  /ai-(steady|fast|jobless)|us-2025|^(measure|runStudies|runPeople)$|^GET \/(tracker|replay)/,
  /charts\/(outlook|baseline|history|tracker|replay|assumptions|timeline)/,
  // These charts choose, or group, the paper's occupations by their jobs today. Their rows are held by /scenario.
  /charts\/(scatter|pay)/,
];

/** What says which scenario was run, and in what form it was answered. */
const SCENARIO = /^(status|header|parameters|preset|edits|query|place|vary)$/;

/** The parts of any answer that are today's facts, or results in today's economy. */
const FACTS =
  /^(jobs|us_jobs|jobs_(pct|covered|left_out)|coverage|pay|facts|ai_exposure|workers|parts|history|trend_error|outlook|ai_ratings|new_starts|education)$/;

const present = expect.toSatisfy((value) => value !== undefined, "is present");

function relax(value, free, name = "") {
  if (SCENARIO.test(name)) return value;
  const follows = free || FACTS.test(name);
  if (value === null || typeof value !== "object" || value.length === 0) return follows ? present : value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, relax(field, follows, key)]));
}

/** A probe's record, with any value allowed where it follows the data. */
export const promised = (probe, recorded) =>
  relax(
    recorded,
    OF_TODAY.some((pattern) => pattern.test(probe)),
  );
