import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import counties from "../../../shared/economy/us/compiled/counties.json";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { searchRegions } from "../../../shared/index.ts";

const first = (q) => searchRegions(q).results[0];
const cases = readFileSync("test/fixtures/cases/places.csv", "utf8").trim().split(/\r?\n/).slice(1);

test.each(cases.map((line) => line.split(",")))("%s finds area %s first", (q, code) =>
  expect(first(q).region).toBe(code),
);

test.each([
  ["Plano, TX", "Dallas", "Plano, TX"],
  ["Peoria, AZ", "Phoenix", "Peoria, AZ"],
  ["Peoria, AZ 61602", "Phoenix", "Peoria, AZ"],
  ["Newark, NY", "Rochester", "Newark, NY"],
  ["St Paul", "Minneapolis", "St. Paul, MN"],
  ["Ft. Worth", "Dallas", "Fort Worth, TX"],
  ["N. Las Vegas", "Las Vegas", "North Las Vegas, NV"],
  ["Brooklyn NY", "New York-", "Brooklyn"],
  ["the Bronx", "New York-", "The Bronx"],
  ["New York, NY", "New York-"],
  ["washington dc", "Washington-"],
  ["Washington, D.C.", "Washington-"],
  ["canon city", "Southwest Colorado", "Cañon City, CO"],
  ["Portland Maine", "Portland-South Portland"],
  ["Pasadena, Calif.", "Los Angeles", "Pasadena, CA"],
  ["Charleston, W.Va.", "Charleston, WV"],
  ["Kings Park West, VA", "Washington-", "Kings Park West, VA"],
  ["Camp Pendleton South CA", "San Diego", "Camp Pendleton South, CA"],
  ["Des Moines, Iowa, USA", "Des Moines"],
  ["greater Boston", "Boston"],
  ["Nashville", "Nashville"],
  ["Ventura", "Oxnard", "San Buenaventura (Ventura), CA"],
  ["Franklin County, Ohio", "Columbus, OH", "Franklin County, OH"],
  ["Middlesex County, CT", "Hartford", "Most of Middlesex County, CT"],
  ["West Virginia", "West Virginia"],
  ["kansas-city-mo-ks", "Kansas City"],
  ["90210-1234", "Los Angeles", "ZIP code 90210"],
  ["123 Main St, Plano TX 75023", "Dallas", "ZIP code 75023"],
])("%j is surely in %s", (q, start, matched) => {
  const found = first(q);
  expect(found.name.slice(0, start.length)).toBe(start);
  expect(found).toMatchObject({ confident: true, matched: matched ?? found.name });
});

test.each([
  ["Columbus", ["Columbus, OH", "Columbus, GA", "Columbus, IN"]],
  ["Peoria", ["Peoria, AZ", "Peoria, IL"]],
  ["Port Washington", ["Port Washington, NY", "Port Washington, WI"]],
  ["New York", ["New York", "New York-Newark-Jersey City, NY-NJ"]],
  ["LA", ["Louisiana", "LA"]],
  ["palo al", ["Palo Alto, CA"]],
  ["pitsburgh", ["Pittsburgh, PA"]],
  ["Tuscon, AZ", ["Tucson, AZ"]],
  ["Pheonix", ["Phoenix-Mesa-Chandler, AZ"]],
  ["Filadelphia", ["Philadelphia-Camden-Wilmington, PA-NJ-DE-MD"]],
  ["18140", ["Columbus, OH"]],
])("%j is only offered", (q, names) => {
  const { results } = searchRegions(q);
  expect(results.slice(0, names.length).map(({ matched }) => matched)).toEqual(names);
  expect(results.filter(({ confident }) => confident)).toEqual([]);
});

test("a state is followed by its areas, and a ZIP code by the area that has it as a code", () => {
  const names = (q) => searchRegions(q).results.map(({ name }) => name);
  expect(names("Ohio").slice(0, 2)).toEqual(["Ohio", "Columbus, OH"]);
  expect(names("33140")).toEqual(["Miami-Fort Lauderdale-West Palm Beach, FL", "Michigan City-La Porte, IN"]);
});

test.each(["Plano, AZ", "Tempe Ohio", "Toronto, Canada", "00000", "9021", "東京"])("%j matches nothing", (q) =>
  expect(searchRegions(q)).toEqual({ results: [], message: expect.stringContaining("No place") }),
);

test("adding the state is advised only where it would help", () => {
  expect(searchRegions("Jefferson County").message).toBe(
    "These are 10 of 25 matches. Add the state to narrow them down.",
  );
  for (const q of ["Jefferson County, KY", "Texas", "Tempe", "San, TX", ""])
    expect(searchRegions(q).message).toBeUndefined();
});

test("all towns and ZIP codes are there, and a sample of each leads to its own area", () => {
  const listed = (part, separator) =>
    US_2025.regions.flatMap(({ code, area }) =>
      (area?.counties.split(";") ?? []).flatMap((county) =>
        counties[county][part]
          .split(separator)
          .filter(Boolean)
          .map((item) => [item.replace(/:\d+$/, `, ${county.slice(-2)}`), code]),
      ),
    );
  const [towns, zips] = [listed("towns", ";"), listed("zips", " ")];
  expect([towns.length, zips.length]).toEqual([31_569, 39_299]);
  for (const [q, code] of [...towns, ...zips].filter((_, k) => k % 150 === 0))
    expect(
      searchRegions(q).results.map(({ region }) => region),
      q,
    ).toContain(code);
});
