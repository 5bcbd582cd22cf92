import { readState } from "../economy/region-search.ts";
import { isState } from "../economy/regions.ts";
import { US_2025 } from "../economy/us/index.ts";
import { findPlaces } from "../economy/us/towns.ts";
import { quote } from "../errors.ts";

const MOST_RESULTS = 10;

/** The places that match a town, ZIP code, county or state, best first. Without a query it lists them all. */
export function listRegions(q = "", limit = q.trim() ? MOST_RESULTS : Number.POSITIVE_INFINITY) {
  const matches = q.trim()
    ? findPlaces(q)
    : [US_2025.nation, ...US_2025.regions].map((region) => ({ region, matched: region.name, confident: false }));
  const results = matches
    .slice(0, limit)
    .map(({ region: { code, slug, name, kind }, ...match }) => ({ region: code, slug, name, kind, ...match }));
  const needsState = q.trim() && matches.length > limit && !isState(results[0]) && !readState(q)?.certain;
  const advice = /\d/.test(q) ? "Try a five-digit ZIP code, or the town's name." : "Try its ZIP code or its county.";
  const message =
    results.length === 0
      ? `No place in the 50 states or DC matches ${quote(q)}. ${advice}`
      : needsState && `These are ${limit} of ${matches.length} matches. Add the state to narrow them down.`;
  return { results, ...(message && { message }) };
}
