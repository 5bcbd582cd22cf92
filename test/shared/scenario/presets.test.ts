import { expect, test } from "vitest";
import { readLevelsTable, runCycle, runScenario, simulate } from "../../../shared/index.ts";
import { parseScenario, scenarioId, scenarioQuery } from "../../../shared/scenario/canonical.ts";
import { isPlainPreset } from "../../../shared/scenario/presets.ts";

test.each([
  ["", "preset=ai-steady"],
  ["economy=us-2025", "preset=ai-steady"],
  ["economy=us-2016", "preset=ai-steady&economy=us-2016"],
  ["region=Ohio&shock=llm", "preset=ai-steady&shock=llm&region=oh"],
  ["set=9130:0.9", "preset=ai-steady&shock=none&set=9130:0.9"],
  ["set=9130:0.9&preset=ai-steady", "preset=ai-steady&set=9130:0.9"],
  ["intensity=0.5", "preset=ai-steady&intensity=0.5"],
  ["preset=ai-fast&intensity=0.5", "preset=ai-fast&intensity=0.5"],
  ["preset=ai-jobless&shock=none", "preset=ai-jobless&shock=none"],
  ["preset=paper&years=30&baseline=steady", "preset=paper"],
])("the query of %j is %j", (given, query) => {
  expect(scenarioQuery(parseScenario(given))).toBe(query);
});

test.each([
  ["preset=ai-fast", "preset=ai-steady&intensity=1"],
  ["preset=ai-jobless&region=oh", "preset=ai-fast&replaced=0.9&region=oh"],
  ["preset=ai-steady", "preset=paper&shock=ai&intensity=0.25&years=10&after=0&economy=us-2025&adoption=linear"],
])("%j and %j share an id and are a plain preset, but each keeps its query", (plain, spelled) => {
  expect(scenarioId(parseScenario(spelled))).toBe(scenarioId(parseScenario(plain)));
  expect(scenarioQuery(parseScenario(spelled))).toBe(spelled);
  expect([plain, spelled, `${spelled}&stay=0.3`].map(isPlainPreset)).toEqual([true, true, false]);
});

test("levels replace a preset's shock, with a note that its intensity still scales them", () => {
  const { levels } = readLevelsTable("code,score\n9130,0.8\n");
  const { parameters, occupations, notes } = runScenario({ preset: "ai-steady", levels });
  expect(parameters).toMatchObject({ shock: null, levels, economy: "us-2025", separation_rate: null });
  expect(occupations.find(({ code }) => code === "9130").level).toBe(0.2);
  expect(notes.join(" ")).toContain("intensity=0.25 still scales");
});

test.each([
  [runScenario, "preset=ai-steady&separation_rate=0.016", "separation_rate"],
  [runScenario, "economy=us-2025&vacancy_rate=0.02", "vacancy_rate"],
  [runScenario, "economy=us-2025&baseline=paper", "baseline"],
  [runCycle, "economy=us-2025", "economy"],
  [simulate, "economy=us-2025&drive=cycle", "economy"],
  [simulate, "preset=ai-fast&drive=cycle", "preset"],
])("what does not apply is refused by name: %#", (run, query, parameter) => {
  expect(() => run(query)).toThrow(expect.objectContaining({ parameter, message: expect.stringContaining(parameter) }));
});

test("every result names its economy and year, and the caveats follow it", () => {
  const [paper, today] = ["preset=paper&region=oh", "region=oh"].map((query) => runScenario(query));
  expect([paper.economy, today.economy]).toMatchObject([
    { year: 2016, fitted: false },
    { year: 2025, fitted: true },
  ]);
  expect(paper.citation).toContain("2016");
  expect(today.citation).toContain("2025");
  expect(paper.notes.join()).toMatch(/not a statistic.*not its real rate/);
  expect(today.notes.join()).toContain("not its real rate");
  expect(today.notes.join()).not.toContain("not a statistic");
  expect(paper.totals).toBeUndefined();
});

test("only the paper's economy swells jobs that are in no more demand, and it warns of them", () => {
  const [paper, today] = ["preset=paper&shock=none", ""].map((query) =>
    runScenario(`${query}&set=9130:0.9&replaced=0`),
  );
  const podiatrists = ({ occupations }) => occupations.find(({ slug }) => slug === "podiatrists").employment_change_pct;
  expect(podiatrists(paper)).toBeGreaterThan(30);
  expect(paper.notes.at(-1)).toContain("artefact");
  expect(Math.abs(podiatrists(today))).toBeLessThan(1);
  expect(today.notes.join()).not.toContain("artefact");
});
