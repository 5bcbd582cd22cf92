import { expect, test } from "vitest";
import { measure, runOccupation, runScenario, runStudies } from "../../../shared/index.ts";
import { exposureSentences } from "../../../site/views/occupation/wording.ts";

test.each(["us-2016", "us-2025"])("in %s, an occupation keeps (1 - level) / cost^elasticity", (economy) => {
  const demand = (level, elasticity) =>
    runOccupation("9130", { economy, set: { 9130: level }, replaced: 0, elasticity }).impact.demand_change_pct;
  expect([demand(0.5, 0), demand(0.5, 1), demand(0.5, 2), demand(0.95, 1), demand(1, 2)]).toEqual([
    -50, 0, 100, -50, -100,
  ]);
});

test("at 1 nothing changes, spillover included", () => {
  const { totals, occupations } = measure("preset=ai-fast&elasticity=1");
  expect([totals.jobs_lost, totals.jobs_gained, Math.max(...occupations.spillover.map(Math.abs))]).toEqual([0, 0, 0]);
});

test("a scenario with it is not a preset, and says so", () => {
  const { preset, label, query } = runScenario("preset=ai-steady&elasticity=1.34");
  expect([preset, query]).toEqual([null, "preset=ai-steady&elasticity=1.34"]);
  expect(label).toContain("cheaper work wanted more (elasticity 1.34)");
});

test("it is dropped where nothing is automated, but still applies to the studies", () => {
  expect(runScenario("shock=none&elasticity=1.5").id).toBe(runScenario("shock=none").id);
  expect(runScenario("intensity=0&elasticity=1.5").query).toBe("preset=ai-steady&intensity=0");
  const { query, studies } = runStudies("preset=ai-fast&shock=none&elasticity=1.5");
  expect(query).toContain("elasticity=1.5");
  expect(measure("preset=ai-fast&elasticity=1.5").totals).toMatchObject(
    studies.find(({ shock }) => shock === "ai").totals,
  );
});

test.each([
  ["elasticity=0.5", /stays the same .*wanted more, so [\d.]+% is lost, and all of that is replaced/],
  ["elasticity=1&replaced=0", /stays the same .*wanted more, which makes up for it/],
  ["elasticity=1.5&replaced=0", /rises ([\d.]+%) .*work grows by \1, and none of that growth displaces/],
])("the assumption is true at %s", (query, words) => {
  expect(runScenario(`preset=ai-fast&${query}`).assumption).toMatch(words);
});

test("an exposed occupation that grows is not said to lose work", () => {
  const profile = runOccupation("15-1252", "preset=ai-steady&elasticity=1.34");
  expect(profile.summary[0]).toMatch(/with cheaper work wanted more, the number of jobs .* rises by about 47,000/);
  expect(exposureSentences(profile)[1]).toMatch(/the need for its workers rises/);
  expect(exposureSentences(profile)[1]).not.toMatch(/lost work/);
});
