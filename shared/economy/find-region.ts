import { InputError, quote } from "../errors.ts";
import type { Economy } from "./economy.ts";
import { regionNames } from "./place-names.ts";
import { searchRegions } from "./region-search.ts";
import { NATION, type Region } from "./regions.ts";

const MOST_SUGGESTED = 4;

function indexRegions({ nation, regions }: Economy) {
  const byKey = new Map<string, Region>();
  for (const region of [nation, ...regions]) byKey.set(region.slug, region).set(region.code, region);
  return byKey;
}

/** The region with this code or slug. An unknown one is an error, and never falls back to the nation. */
export function findRegion(economy: Economy, text: string): Region {
  const key = text.trim().toLowerCase();
  if (key === NATION) return economy.nation;
  // A spreadsheet drops the leading zero of a rural area's code.
  const found = economy.keep(indexRegions).get(key.replace(/^\d{6}$/, "0$&"));
  if (found) return found;
  const refuse = (message: string, options?: string[]) => new InputError(message, { parameter: "region", options });
  if (economy.regions.length === 0) throw refuse(`${quote(economy.name)} has no regions. Leave region out.`);
  const reason = economy.whyNoRegion?.(key);
  if (reason) throw refuse(reason);
  const nearest = searchRegions(economy.keep(regionNames), text)
    .slice(0, MOST_SUGGESTED)
    .map(({ region }) => region);
  const names = nearest.map(({ code, name }) => `"${code}" (${name})`).join(" or ");
  const problem = `region must be the code or slug of a place in ${economy.name}; got ${quote(text)}.`;
  if (!names) throw refuse(`${problem} For a town or a ZIP code, search the regions to find its area's code.`);
  throw refuse(
    `${problem} Did you mean ${names}?`,
    nearest.map(({ code }) => code),
  );
}
