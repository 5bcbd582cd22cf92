import type { Economy } from "../economy/economy.ts";
import { searchRegions } from "../economy/region-search.ts";

const MOST_RESULTS = 10;

/** The places that match a city, county or state, best first. Without a query it lists them all. */
export function listRegions(economy: Economy, q = "", limit = q.trim() ? MOST_RESULTS : Number.POSITIVE_INFINITY) {
  const matches = q.trim()
    ? searchRegions(economy, q)
    : [economy.nation, ...economy.regions].map((region) => ({ region, matched: undefined }));
  const results = matches.slice(0, limit).map(({ region: { code, slug, name, kind }, matched }) => ({
    region: code,
    slug,
    name,
    kind,
    ...(matched && { matched }),
  }));
  return { results };
}
