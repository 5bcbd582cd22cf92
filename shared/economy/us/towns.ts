// Finds places by town, county and ZIP code. The table is large: import this dynamically wherever that is not the job.
import { sum } from "d3-array";
import { lazy } from "../../lazy.ts";
import { findRegion } from "../find-region.ts";
import { normalise, regionNames } from "../place-names.ts";
import { type RegionMatch, readState, searchRegions } from "../region-search.ts";
import type { Region } from "../regions.ts";
import counties from "./compiled/counties.json";
import { US_2025 } from "./index.ts";
import nicknames from "./place-nicknames.json";

const COUNTIES: Record<string, { towns: string; zips: string }> = counties;
/** Model-labelled names that the tables lack. Connecticut's old counties go with the area that most of their people live in. */
const NICKNAMES: Record<string, string[]> = nicknames;
/** A nickname ranks as a city of this many people, and one of Connecticut's old counties as the least that any has. */
const SIZES = { nickname: 1_000_000, oldCounty: 100_000 };
/** Parts "San Buenaventura (Ventura)" into its two names, and shortens "Butte-Silver Bow" and "Weymouth Town". */
const OTHER_NAMES = / \(|\)|[-/].*| Town$/;
const ENDS_IN_ZIP = /^(.*?)[\s,]*(?<![\d-])(\d{5})(?:[- ]?\d{4})?$/;

const allCounties = lazy(() =>
  US_2025.regions.flatMap((region) =>
    (region.area?.counties.split(";") ?? []).map((label) => ({ region, label, ...COUNTIES[label] })),
  ),
);

const allNames = lazy(() => {
  const names = regionNames(US_2025);
  function add(region: Region, matched: string, size: number) {
    const [name, state] = matched.split(/, (?=[A-Z]{2}$)/);
    const { states } = state ? findRegion(US_2025, state) : region;
    for (const each of OTHER_NAMES.test(name) ? [name, ...name.split(OTHER_NAMES).filter(Boolean)] : [name])
      names.push({ region, matched, key: normalise(each), states, size });
  }
  for (const { region, label, towns } of allCounties()) {
    const rows = towns ? towns.split(";").map((town) => town.split(":")) : [];
    for (const [name, people] of rows) add(region, `${name}, ${label.slice(-2)}`, Number(people));
    add(region, label, sum(rows.map(([, people]) => Number(people))));
  }
  for (const region of [US_2025.nation, ...US_2025.regions])
    for (const name of NICKNAMES[region.code] ?? [])
      add(region, name, SIZES[name.includes(",") ? "oldCounty" : "nickname"]);
  return names;
});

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
