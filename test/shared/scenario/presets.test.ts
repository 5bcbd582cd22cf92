import { expect, test } from "vitest";
import { readLevelsTable, runCycle, runScenario, simulate } from "../../../shared/index.ts";
import { parseScenario, scenarioId, scenarioQuery } from "../../../shared/scenario/canonical.ts";

const DECADE = "economy=us-2025&years=10&after=0&adoption=linear";

test.each([
  ["preset=ai-steady", `${DECADE}&shock=ai&intensity=0.25`],
  ["preset=ai-fast", `${DECADE}&shock=ai`],
  ["preset=ai-fast", "preset=ai-steady&intensity=1"],
  ["preset=ai-jobless", "preset=ai-fast&replaced=0.9"],
  ["preset=ai-steady&shock=llm&region=oh", `${DECADE}&shock=llm&intensity=0.25&region=oh`],
  ["preset=ai-fast&set=9130:0.9", `${DECADE}&shock=ai&set=9130:0.9`],
  ["economy=us-2025", "preset=paper&economy=us-2025&baseline=steady"],
  ["", "preset=paper"],
  ["shock=frey-osborne&set=9130:0.9", "preset=paper&set=9130:0.9"],
  ["shock=ai", "preset=ai-fast&economy=us-2016&years=30&after=10&adoption=s-curve"],
])("%j is the query of %j", (query, spelled) => {
  expect(scenarioQuery(parseScenario(spelled))).toBe(query);
  expect(scenarioId(parseScenario(spelled))).toBe(scenarioId(parseScenario(query)));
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
  const [paper, today] = ["region=oh", "preset=ai-steady&region=oh"].map((query) => runScenario(query));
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
  const [paper, today] = ["us-2016", "us-2025"].map((economy) =>
    runScenario({ economy, set: "9130:0.9", replaced: 0 }),
  );
  const podiatrists = ({ occupations }) => occupations.find(({ slug }) => slug === "podiatrists").employment_change_pct;
  expect(podiatrists(paper)).toBeGreaterThan(30);
  expect(paper.notes.at(-1)).toContain("artefact");
  expect(Math.abs(podiatrists(today))).toBeLessThan(1);
  expect(today.notes.join()).not.toContain("artefact");
});
