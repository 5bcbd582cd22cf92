// What the reader of users' tables needs to know about codes, besides the occupations that they fall in.
import { group, sum } from "d3-array";
import type { Codes } from "../../shared/economy/types.ts";
import type { Links } from "../../shared/economy/us/links.ts";
import { check, type Tables } from "./tables.ts";

type Jobs = Record<string, number>;
type Year = "2010" | "2018";

/** SOC 2018 codes that the BLS publishes only as one, under a number that does not show it. */
const COMBINED: Record<string, string[]> = {
  "21-1018": ["21-1011", "21-1014"],
  "25-2052": ["25-2055", "25-2056"],
  "25-9045": ["25-9042", "25-9043", "25-9049"],
  "51-2028": ["51-2022", "51-2023"],
  "53-1047": ["53-1042", "53-1043", "53-1044", "53-1049"],
};

/** The detailed codes under each broad or combined one. */
function membersOf(codes: Codes, year: Year): Record<string, string[]> {
  const listed = Object.keys(codes[`soc-${year}`]);
  const combined = year === "2018" ? Object.entries(COMBINED).filter(([code]) => listed.includes(code)) : [];
  const details = listed.filter((code) => !code.endsWith("0") && !combined.some(([whole]) => whole === code));
  const broad = [...Object.keys(codes[`soc-${year}-broad`]), ...listed.filter((code) => code.endsWith("0"))];
  // SOC 2018 has more than nine kinds of physician, so 29-1210 runs on into 29-122x.
  const stem = (code: string) => code.slice(0, 6).replace("29-122", "29-121");
  const under = (code: string) => details.filter((detail) => stem(detail) === stem(code));
  return Object.fromEntries([...broad.map((code) => [code, under(code)]), ...combined]);
}

/** A published total for several detailed codes is split as it is between occupations, and then evenly. */
function detailedJobs(system: Codes["soc-2018"], members: Record<string, string[]>, published: Jobs): Jobs {
  const jobs: Jobs = {};
  const mainOccupation = (code: string) => system[code][1]?.[0];
  for (const [code, total] of Object.entries(published)) {
    const parts = members[code] ?? Object.keys(system).filter((other) => other.startsWith(code.replace(/0+$/, "")));
    const [, ...shares] = system[code] ?? [""];
    for (const part of parts) {
      const share = shares.find(([occupation]) => occupation === mainOccupation(part))?.[1] ?? 1;
      const alike = parts.filter((other) => mainOccupation(other) === mainOccupation(part));
      jobs[part] = parts.length === 1 ? total : Math.round((total * share) / alike.length);
    }
  }
  return jobs;
}

/** A Census category has the jobs of the SOC one with its title. The others share what is left of their occupation. */
function censusJobs(codes: Codes, year: Year, members: Record<string, string[]>, soc: Jobs): Jobs {
  const plain = (title: string) => title.toLowerCase().replace(/[^a-z]/g, "");
  const socEntries = [...Object.entries(codes[`soc-${year}-broad`]), ...Object.entries(codes[`soc-${year}`])];
  const byTitle = group(socEntries, ([, [title]]) => plain(title));
  const jobsIn = (occupation: number, details: string[]) =>
    sum(details, (code) => {
      const [, ...shares] = codes[`soc-${year}`][code];
      return (soc[code] ?? 0) * (shares.find(([index]) => index === occupation)?.[1] ?? 0);
    });

  const jobs: Jobs = {};
  for (const [occupation, entries] of group(Object.entries(codes[`census-${year}`]), ([, entry]) => entry[1]?.[0])) {
    if (occupation === undefined) continue;
    const named = entries.map(([, [title]]) => {
      const [code] = byTitle.get(plain(title))?.[0] ?? [];
      return code ? jobsIn(occupation, members[code] ?? [code]) : 0;
    });
    const rest = Math.max(0, jobsIn(occupation, Object.keys(soc)) - sum(named));
    const unnamed = named.filter((each) => each === 0).length;
    for (const [k, [code]] of entries.entries()) jobs[code] = Math.round(named[k] || rest / unnamed);
  }
  return jobs;
}

export function compileLinks(tables: Pick<Tables, "history" | "projections" | "exposure-ilo">, codes: Codes): Links {
  const of2016 = tables.history.filter(({ series }) => series === "matrix-2016");
  check(of2016.length > 0, "history.csv has no rows of the series matrix-2016.");
  const published = {
    2010: Object.fromEntries(of2016.map(({ code, employment }) => [code, employment])),
    2018: Object.fromEntries(tables.projections.map((row) => [row.soc_2018, row.jobs])),
  };
  const [old, current] = (["2010", "2018"] as const).map((year) => {
    const members = membersOf(codes, year);
    const soc = detailedJobs(codes[`soc-${year}`], members, published[year]);
    return { members, soc, census: censusJobs(codes, year, members, soc) };
  });
  const isco = [...group(tables["exposure-ilo"], (row) => row.isco_08)];
  return {
    jobs: { "soc-2010": old.soc, "soc-2018": current.soc, "census-2010": old.census, "census-2018": current.census },
    members: { "soc-2010": old.members, "soc-2018": current.members },
    isco: Object.fromEntries(isco.map(([code, rows]) => [code, rows.map((row) => row.soc_2010)])),
  };
}
