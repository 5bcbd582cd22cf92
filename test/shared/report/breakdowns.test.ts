import { group, sum } from "d3-array";
import { expect, test } from "vitest";
import { runOccupation, runPeople, runScenario, runStates, runStudies } from "../../../shared/index.ts";
import { correlation } from "../../../shared/model/vector.ts";
import { profileRuns, rateLimitCost, statesRuns } from "../../../shared/report/cost.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { fromPaper } from "../../support/paper.ts";

test("each state's row is its own result", () => {
  const { states, nation } = runStates("preset=ai-steady&region=tx");
  expect(states).toHaveLength(51);
  for (const row of [nation, ...states.filter(({ region }) => ["oh", "dc", "wy"].includes(region))]) {
    const { totals, hours_lost_pct, national } = runScenario({ preset: "ai-steady", region: row.region });
    const { jobs, jobs_lost, jobs_gained } = totals;
    expect(row).toMatchObject({
      jobs,
      jobs_lost,
      jobs_gained,
      hours_lost_pct,
      unemployment_end: national.unemployment.end,
    });
  }
  const losses = states.map((row) => row.jobs_lost_pct);
  expect(
    correlation(
      states.map((row) => row.hours_lost_pct),
      losses,
    ),
  ).toBeGreaterThan(0.8);
});

test.each([
  [runStates, "preset=paper", "economy"],
  [runPeople, "economy=us-2016", "economy"],
  [runStates, "preset=ai-fast&after=31", "years"],
])("what a breakdown cannot do is refused by name: %#", (run, query, parameter) => {
  expect(() => run(query)).toThrow(expect.objectContaining({ parameter }));
});

test("women hold 49% of jobs, 56% of those lost and 38% of those gained, and each dimension adds up", () => {
  const { groups } = runPeople("preset=ai-steady");
  const shares = ["share_of_jobs_pct", "share_of_lost_pct", "share_of_gained_pct"];
  expect(shares.map((name) => Math.round(groups.find((row) => row.group === "women")[name]))).toEqual([49, 56, 38]);
  const dimensions = group(groups, (row) => row.dimension);
  expect([...dimensions.keys()]).toEqual(["sex", "age", "race", "hispanic", "education", "pay"]);
  for (const rows of dimensions.values())
    for (const name of shares) expect(sum(rows, (row) => row[name])).toBeCloseTo(100, 3);
});

test("when one occupation alone shrinks, those who lose are its workers", () => {
  const { groups } = runPeople("preset=ai-fast&shock=none&set=9130:0.5");
  const [women] = runOccupation("9130", "preset=paper").workers;
  expect(groups[0].share_of_lost_pct).toBeCloseTo(women.share_pct, 1);
  expect(runPeople("preset=ai-fast&shock=none").groups[0].share_of_lost_pct).toBeNull();
});

test.each(["preset=ai-steady", "preset=ai-fast&region=oh", "preset=paper"])(
  "under %s, each study is its own run, prebuilt or not",
  (query) => {
    const { studies } = runStudies(query);
    expect(studies).toHaveLength(8);
    for (const { shock, totals, national } of studies.slice(3, 6)) {
      const own = runScenario(`${query}&shock=${shock}`);
      expect({ totals: own.totals, national: own.national }).toMatchObject({ totals, national });
    }
  },
);

test("a citation names whatever differs from the default, and has a link", () => {
  const queries = [
    "",
    "replaced=0",
    "replaced=0.001",
    "demand=0.8",
    "after=0",
    "adoption=linear",
    "economy=us-2025",
    "stay=0.551",
  ];
  const results = queries.map((query) => runScenario(fromPaper(query)));
  expect(new Set(results.map(({ label }) => label)).size).toBe(queries.length);
  expect(results[0].citation).toMatch(/http\S+\/explore\/\?preset=paper$/);
  expect(runOccupation("4720", "preset=paper&demand=0.8").citation).toMatch(
    /20% lower.*\/occupations\/cashiers\/\?preset=paper&demand=0.8$/,
  );
  expect(results[1].methods).toMatch(
    /^Jobflow ran .*none of the lost work replaced.*\. It is not a forecast, and it assumes that .*\.$/,
  );
});

test("work counts against the rate limit by its runs, unless the build has done them", () => {
  const cost = (runs, query) => rateLimitCost(runs(parseScenario(query)));
  expect([
    cost(profileRuns, "preset=paper"),
    cost(profileRuns, "preset=paper&years=20&after=20"),
    cost(statesRuns, "preset=ai-steady"),
  ]).toEqual([1, 11, 13]);
});
