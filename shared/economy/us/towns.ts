// Finds places by town, county and ZIP code. The table is large: import this dynamically wherever that is not the job.
import { sum } from "d3-array";
import { lazy } from "../../lazy.ts";
import { normalise, type PlaceName, regionNames } from "../place-names.ts";
import { PLACE_NICKNAMES } from "../place-nicknames.ts";
import { type RegionMatch, readState, searchRegions } from "../region-search.ts";
import type { Region } from "../regions.ts";
import type { County } from "../types.ts";
import counties from "./compiled/counties.json";
import { US_2025 } from "./index.ts";

/** A nickname ranks as a city of this many people, and one of Connecticut's old counties as the least that any has. */
const SIZES = { nickname: 1_000_000, oldCounty: 100_000 };
/** Parts "San Buenaventura (Ventura)" into its two names, and shortens "Butte-Silver Bow" and "Weymouth Town". */
const OTHER_NAMES = / \(|\)|[-/].*| Town$/;
const ENDS_IN_ZIP = /^(.*?)[\s,]*(?<![\d-])(\d{5})(?:[- ]?\d{4})?$/;

const countiesOf = ({ area }: Region) =>
  (area?.counties.split(";") ?? []).map((label) => ({ label, ...(counties as Record<string, County>)[label] }));

function namesWithin(region: Region): PlaceName[] {
  function named(matched: string, size: number): PlaceName[] {
    const [name, state] = matched.split(/, (?=[A-Z]{2}$)/);
    const states = state ? [state.toLowerCase()] : region.states;
    const names = new Set([name, ...name.split(OTHER_NAMES).filter(Boolean)]);
    return [...names].map((each) => ({ region, matched, key: normalise(each), states, size }));
  }
  const inCounties = countiesOf(region).flatMap(({ label, towns }) => {
    const rows = towns ? towns.split(";").map((town) => town.split(":")) : [];
    const people = sum(rows, ([, population]) => Number(population));
    const state = label.slice(-2);
    return [...rows.flatMap(([name, size]) => named(`${name}, ${state}`, Number(size))), ...named(label, people)];
  });
  const nicknames = PLACE_NICKNAMES[region.code] ?? [];
  return [
    ...inCounties,
    ...nicknames.flatMap((name) => named(name, name.includes(",") ? SIZES.oldCounty : SIZES.nickname)),
  ];
}

const allNames = lazy(() => [
  ...US_2025.keep(regionNames),
  ...[US_2025.nation, ...US_2025.regions].flatMap(namesWithin),
]);
const allCounties = lazy(() =>
  US_2025.regions.flatMap((region) => countiesOf(region).map((county) => ({ ...county, region }))),
);

/** Five digits are a ZIP code first, though they may be an area's code too. */
export function findPlaces(text: string): RegionMatch[] {
  const query = text.trim().replace(/,? (usa?|u\.s\.(a\.)?|united states)$/i, "");
  const [, words = query, zip] = ENDS_IN_ZIP.exec(query) ?? [];
  const county = zip ? allCounties().find(({ zips }) => zips.includes(zip)) : undefined;
  const typed = readState(words);
  const byZip =
    county && (!typed?.certain || typed.states.some((state) => county.region.states.includes(state)))
      ? [{ region: county.region, matched: `ZIP code ${zip}`, confident: true }]
      : [];
  const byCode = US_2025.regions
    .filter((region) => region.area?.code === query && region !== county?.region)
    .map((region) => ({ region, matched: region.name, confident: false }));
  const found = [...byZip, ...byCode];
  return found.length > 0 || !/[a-z]/i.test(words) ? found : searchRegions(allNames(), words);
}
