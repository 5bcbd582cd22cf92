// Figures and sentences that would mislead if they were labelled or worded otherwise.
import { describe, expect, test } from "vitest";
import { parseChart } from "../../../shared/charts/request.ts";
import { assembleEconomy } from "../../../shared/economy/economy.ts";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { createEconomy, runOccupation, runPeople, runScenario, runStudies } from "../../../shared/index.ts";
import { peopleRecords } from "../../../shared/report/breakdowns/people.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { chart } from "../../support/charts.ts";

const rowFor = (code, query) => runScenario(query).occupations.find((row) => row.code === code);

describe("exposure", () => {
  test.each(["preset=ai-steady", "preset=ai-fast&arrange=shuffled", "preset=ai-steady&set=5240:0.9"])(
    "is the study's own score under %s",
    (query) => expect(rowFor("5240", query).exposure).toBeCloseTo(0.62, 2),
  );

  test("is null with no study", () =>
    expect(rowFor("5240", "set=5240:0.9")).toMatchObject({ exposure: null, level: 0.9 }));

  test("labels each study in the studies chart, which credits them all", () => {
    const { table, source } = chart("shocks", "occupation=5120&preset=ai-steady");
    expect(table.shown.headings.slice(1, 3)).toEqual(["Exposure", "Work lost"]);
    expect(table.shown.rows[0].slice(0, 3)).toEqual(["Computerisation (Frey & Osborne)", "98%", "25%"]);
    for (const name of ["Frey", "Brynjolfsson", "Eloundou", "Gmyrek", "Anthropic"]) expect(source).toContain(name);
  });

  test("is not plotted where the results do not follow from it", () => {
    expect(chart("scatter", "preset=ai-steady").title).toContain("How exposure");
    expect(chart("scatter", "preset=ai-steady&arrange=shuffled").title).toContain("How work lost");
  });
});

test("in a region, the people chart shows pay and education only, and the data keeps the rest with a warning", () => {
  const { title, description, table } = chart("people", "preset=ai-steady&region=wv");
  expect([title, description, ...table.shown.rows.flat()].join()).not.toMatch(/Hispanic|Women|White|25 to 34/);
  expect(table.shown.rows).toHaveLength(10);
  const result = runPeople("preset=ai-steady&region=wv");
  expect(result.warning).toContain("Do not quote them as local");
  for (const { dimension, warning } of peopleRecords(result))
    expect(warning === "").toBe(["pay", "education"].includes(dimension));
  expect(table.rows).toHaveLength(result.groups.length);
  expect(runPeople("preset=ai-steady").warning).toBeNull();
});

test("under shock=none the studies keep the intensity and replacement that were asked for", () => {
  for (const preset of ["ai-steady", "ai-jobless"]) {
    const query = `preset=${preset}&shock=none&set=9130:0.5`;
    const result = runStudies(query);
    expect(result.studies).toEqual(runStudies({ preset }).studies);
    expect(runStudies(result.query)).toEqual(result);
    expect(runOccupation("5120", query).shocks).toEqual(runOccupation("5120", { preset }).shocks);
  }
  const [steady, fast] = ["ai-steady", "ai-fast"].map((preset) => `preset=${preset}&shock=none&occupation=5120`);
  expect(parseChart("shocks", steady).query).not.toBe(parseChart("shocks", fast).query);
  expect(runScenario("preset=ai-steady&shock=none").id).toBe(runScenario("preset=ai-fast&shock=none").id);
});

describe("another economy", () => {
  const economy = createEconomy({
    name: "Erewhon",
    occupations: ["a", "b", "c"].map((code, k) => ({
      ...{ code, title: code, jobs: 1000, unemployment_rate: 4 },
      scores: { all: 1, some: k / 4 },
    })),
    moves: [],
  });

  test("refuses scores that leave no work, and leaves them out of the studies", () => {
    expect(() => runScenario("preset=ai-fast&shock=all", { economy })).toThrow("leaves no work at all");
    expect(runStudies("preset=ai-fast&shock=some", { economy }).studies.map(({ shock }) => shock)).toEqual(["some"]);
  });

  test("carries its own credits and caveats", () => {
    const { source, notes, place } = runScenario("shock=some", { economy });
    expect([source, ...notes].join()).not.toMatch(/CPS|BLS/);
    expect(place).toMatchObject({ name: "Erewhon", kind: "nation" });
  });

  test("never gives the nation under the name of a region that it lacks", () => {
    const noOhio = assembleEconomy({ ...US_2025, regions: US_2025.regions.filter(({ code }) => code !== "oh") });
    expect(() => parseScenario("shock=ai&region=oh", noOhio)).toThrow("region");
    expect(() => runScenario("shock=some&region=oh", { economy })).toThrow("has no regions");
  });
});

test("a ranking claims nothing of the occupations that its filter hid", () => {
  const { title } = chart("ranking", "preset=ai-jobless&region=dc&rank=long_term_people&min_state_jobs=50000");
  expect(title).toContain("in any of these larger occupations");
});

test.each([
  ["arrange=shuffled", "scores shuffled"],
  ["arrange=sorted", "scores reassigned"],
  ["set=4720:0.9", "set by hand"],
  ["shock=none&demand=1.05", "the workforce does not grow"],
])("a summary under %s says so", (query, words) =>
  expect(runOccupation("4720", `preset=ai-steady&${query}`).summary.join()).toContain(words),
);
