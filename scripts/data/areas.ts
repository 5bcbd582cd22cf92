// The jobs and pay of each metropolitan and rural area.

import { group, sum } from "d3-array";
import { slugify } from "../../shared/economy/slug.ts";
import type { Area, Codes, Occupation } from "../../shared/economy/types.ts";
import { pack } from "../../shared/economy/us/packed.ts";
import { cellsBy, distribute } from "./codes.ts";
import { localPay } from "./pay.ts";
import { FLAGGED_SHARE } from "./states.ts";
import { check, type Tables } from "./tables.ts";

export function compileAreas(tables: Tables, codes: Codes, occupations: Occupation[]): Area[] {
  const cellsByArea = cellsBy(tables["area-employment"], "area");
  const counties = group(tables["area-counties"], (row) => row.area);
  const parts = distribute(tables.wages, "soc_2018", codes["soc-2018"], occupations.length);
  const allEmployees = sum(tables.wages, (row) => row.employment);

  function countJobs({ area, employment }: Tables["areas"][number]) {
    const cells = cellsByArea.get(area);
    check(cells, `area-employment.csv has no row for area ${area}.`);
    const published = ({ soc_2018 }: { soc_2018: string }) => cells.get(soc_2018)?.employment;
    // The codes that an area does not list share what its total leaves over, in proportion to their national size.
    const unlisted = sum(tables.wages, (row) => (published(row) === undefined ? row.employment : 0));
    const guessRate = Math.max(0, employment - sum(tables.wages, published)) / unlisted;
    const counts = occupations.map(({ jobs }, i) => {
      const national = sum(parts[i], (part) => part.share * part.employment);
      const guessed = sum(parts[i], (part) =>
        published(part) === undefined ? part.share * part.employment * guessRate : 0,
      );
      const local = guessed + sum(parts[i], (part) => part.share * (published(part) ?? 0));
      // The rest of its jobs are the self-employed. Nothing says where they are, so they follow all employees.
      const employed = Math.min(jobs, national);
      const here = (national > 0 ? (employed * local) / national : 0) + ((jobs - employed) * employment) / allEmployees;
      return { jobs: Math.max(1, Math.round(here)), estimated: local === 0 || guessed > FLAGGED_SHARE * local };
    });
    return {
      jobs: counts.map(({ jobs }) => jobs),
      estimated: [...counts.keys()].filter((i) => counts[i].estimated),
      pay: localPay(parts, cells),
    };
  }

  const areas = tables.areas.map((row): Area => {
    const counts = countJobs(row);
    return {
      code: row.area,
      slug: slugify(row.name),
      name: row.name,
      kind: row.kind === "metro" ? "metro" : "rural",
      states: row.states.toLowerCase().split(" "),
      point: [row.longitude, row.latitude],
      unemployment: row.unemployment_pct_2024,
      jobs: sum(counts.jobs),
      counties: (counties.get(row.area) ?? []).map(({ county, state }) => `${county}, ${state}`).join(";"),
      counts: pack(counts),
    };
  });
  check(new Set(areas.map(({ slug }) => slug)).size === areas.length, "Two areas have the same slug.");
  return areas;
}

/** Each county's towns, as in "Plano:285494;Allen:104627", and its ZIP codes. The keys are those of an area's `counties`. */
export function compileCounties(tables: Tables) {
  const [towns, zips] = [group(tables.towns, (row) => row.fips), group(tables["zip-counties"], (row) => row.fips)];
  const known = new Set(tables["area-counties"].map(({ fips }) => fips));
  for (const fips of [...towns.keys(), ...zips.keys()])
    check(known.has(fips), `area-counties.csv lacks the county ${fips}, which has a town or a ZIP code.`);
  const contents = (fips: string) => ({
    towns: (towns.get(fips) ?? []).map(({ name, population }) => `${name}:${population}`).join(";"),
    zips: (zips.get(fips) ?? []).map(({ zip }) => zip).join(" "),
  });
  return Object.fromEntries(tables["area-counties"].map((row) => [`${row.county}, ${row.state}`, contents(row.fips)]));
}
