import { describe, expect, test, vi } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { createEconomy, InputError, measure, runScenario, runSweep } from "../../../shared/index.ts";
import * as people from "../../../shared/model/people.ts";
import { sweepResult } from "../../../shared/report/schemas/sweep.ts";
import { streamSweep } from "../../../shared/report/sweep/index.ts";
import { parseSweep } from "../../../shared/scenario/sweep/index.ts";

function expectOwnResults(fixed, vary, occupation, options) {
  const result = runSweep({ ...Object.fromEntries(new URLSearchParams(fixed)), vary, occupation }, options);
  for (const run of result.runs) {
    const varied = result.vary.map(({ parameter }) => [parameter, run[parameter]]);
    const own = runScenario([...new URLSearchParams(fixed), ...varied], options);
    const row = own.occupations.find(({ code }) => code === occupation);
    expect(run).toEqual({
      ...Object.fromEntries(varied),
      jobs_lost: own.totals?.jobs_lost ?? null,
      jobs_gained: own.totals?.jobs_gained ?? null,
      unemployment_before: own.national.unemployment.before,
      unemployment_peak: own.national.unemployment.peak,
      unemployment_end: own.national.unemployment.end,
      long_term_peak: own.national.long_term.peak,
      employment_change_pct: row?.employment_change_pct,
      unemployment_change_pct: row?.unemployment_change_pct,
      earnings_change_pct: row && (row.earnings_change_pct ?? null),
      total_demand_change_pct: own.total_demand_change_pct,
      warning: own.warning,
    });
  }
  sweepResult.parse(result);
  expect(runSweep(result.query, options)).toEqual(result);
}

test.each([
  ["preset=ai-steady", ["intensity:0:1:3", "replaced:0,1"]],
  ["preset=ai-fast&window=steep", ["elasticity:0:2:5", "region:ohio,18140"], "4720"],
  ["preset=ai-fast&retrain=9130:6355:0.2", ["average:pooled,mean", "years:2,3.5"], "9130"],
  ["preset=paper&years=4&after=1&baseline=paper", ["shock:none,llm,sml", "adoption:linear,s-curve"], "4720"],
  ["years=3&set=9130:0.9&stay=0.4", ["economy:us-2016,us-2025", "network:complete,empirical"], "9130"],
  ["years=3&seed=7&replaced=1", ["preset:ai-jobless,paper", "arrange:given,shuffled"]],
  ["preset=ai-fast&elasticity=0.5&replaced=0.5", ["shock:none,llm", "intensity:0,1"]],
])("with %s, each run of %j is its own scenario, and the query gives the sweep back", (fixed, vary, occupation) => {
  expectOwnResults(fixed, vary, occupation);
});

test("it runs on a user's economy", () => {
  const economy = createEconomy({
    occupations: [
      { code: "C1", title: "Clerks", jobs: 9000, unemployment_rate: 4, scores: { robots: 0.6, apps: 0.2 } },
      { code: "H1", title: "Nurses", jobs: 8000, unemployment_rate: 3, scores: { robots: 0.05, apps: 0.1 } },
      { code: "H2", title: "Carers", jobs: 7000, unemployment_rate: 5, scores: { robots: 0.1, apps: 0 } },
    ],
    moves: [
      { from: "C1", to: "H2", count: 25 },
      { from: "H2", to: "H1", count: 30 },
    ],
  });
  expectOwnResults("years=5", ["shock:robots,apps", "intensity:0.5,1"], "H2", { economy });
});

test("the last parameter changes fastest, and progress is reported to the end", () => {
  const onProgress = vi.fn();
  const { runs } = runSweep({ preset: "ai-fast", vary: { replaced: [1, 0.9], years: [3, 2] } }, { onProgress });
  expect(runs.map(({ replaced, years }) => `${replaced} ${years}`)).toEqual(["1 3", "1 2", "0.9 3", "0.9 2"]);
  expect(onProgress.mock.calls.flat()).toEqual([0.25, 0.5, 0.75, 1]);
});

test("a listener may run the model itself", () => {
  const query = "preset=ai-fast&years=2&vary=intensity:0:1:6";
  expect(runSweep(query, { onProgress: () => measure("years=2&after=0") })).toEqual(runSweep(query));
});

test("its words cover every run", () => {
  const { assumption, warning, label } = runSweep("preset=ai-fast&vary=replaced:1,0");
  expect(assumption).toMatch(/changes by between .\d+% and 0(\.0)?%/);
  expect(warning).toMatch(/^1 of 2 runs is far/);
  expect(label).toMatch(/^2 runs over replaced \(1, 0\), starting from: AI at a fast pace/);
  expect(runSweep("years=2&vary=intensity:0.1,0.2").assumption).toContain("stays the same in every run");
});

test.each([
  [
    "preset=ai-steady&vary=intensity:0.1:1:10",
    "VARY=Intensity:0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1.0&years=10&seed=3",
  ],
  ["preset=ai-steady&vary=region:oh,18140", "vary=region:Ohio,columbus-oh&intensity=0.25"],
  ["preset=paper&vary=shock:llm,sml&occupation=4720", "preset=paper&occupation=cashiers&vary=shock:LLM,+sml"],
])("%s is the canonical form of %s", (query, other) => {
  expect(parseSweep(other)).toMatchObject({ query, id: parseSweep(query).id });
});

describe("before any run", () => {
  const refusal = (query, options) => {
    try {
      parseSweep(query, options);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      return error.message;
    }
  };

  test.each([
    ["", /needs a parameter to vary/],
    ["vary=intensity", /not of the form/],
    ["vary=intensty:0,1", /Did you mean "intensity"/],
    ["vary=set:1,2", /not a parameter that can vary/],
    ["vary=intensity:0:2:3", /intensity must be a number from 0 to 1; got "2"/],
    ["vary=intensity:0:1:0.1", /a count, not a step/],
    ["vary=intensity:0,", /got ""/],
    ["vary=seed:1:2:3", /whole number/],
    ["vary=shock:llm:sml:2", /List its values/],
    ["vary=region:oh,ohio", /value oh twice/],
    ["vary=years:2,3&vary=years:4,5", /varied twice/],
    ["years=5&vary=years:2,3", /both given and varied/],
    ["vary=years:2&vary=after:2&vary=stay:0.5&vary=demand:1", /at most 3/],
    ["retrain=9130:6355:0.2&vary=network:empirical,complete", /run with network=complete is not allowed: retrain/],
    ["vary=economy:us-2025,us-2016&vary=region:oh,18140", /run with economy=us-2016, region=18140 is not allowed/],
    [{ levels: Array(464).fill(1), vary: "intensity:0.5,1,0.7" }, /run with intensity=1 is not allowed/],
    [{ vary: { intensity: 0.5 } }, /needs an array/],
    ["vary=years:2,3&occupation=nobody", /No occupation/],
    ["vary=intensity:0:1:20000&vary=replaced:0:1:20000", /400,000,000 runs are more than the limit/],
  ])("%j is refused", (query, message) => {
    expect(refusal(query)).toMatch(message);
  });

  test.each([
    ["seed", "1,2,3", "", "arrange=shuffled"],
    ["seed", "1,2,3", "arrange=shuffled&shock=none", "vary=arrange:given,shuffled"],
    ["arrange", "given,sorted", "intensity=0", "vary=intensity:0,1"],
    ["shock", "llm,sml", "intensity=0&set=9130:0.5", ""],
    ["intensity", "0.1:0.5:3", "shock=none&set=9130:0.5", ""],
    ["intensity", "0.1,0.5", "elasticity=1", "elasticity=0.5"],
    ["replaced", "0,1", "shock=none", "shock=none&set=9130:0.5"],
    ["elasticity", "0,1", "intensity=0", ""],
    ["stay", "0.3,0.6", "network=complete", "vary=network:complete,empirical"],
    ["adjustment", "0.1,0.5", "shock=none", "shock=none&economy=us-2016"],
    ["adoption", "linear,s-curve", "shock=none", "shock=none&demand=0.9"],
    ["years", "2,3", "shock=none", "shock=none&preset=paper&baseline=paper"],
    ["window", "whole,steep", "", "occupation=4720"],
    ["average", "pooled,mean", "", "occupation=4720"],
    ["preset", "ai-steady,ai-fast", "intensity=0.5", ""],
  ])("varying %s over %s is refused with %j, and changes the rows with %j", (name, values, idle, active) => {
    expect(refusal(`${idle}&vary=${name}:${values}`)).toContain(`${name} has no effect`);
    const { runs } = runSweep(`${active}&vary=${name}:${values}`);
    const [a, b] = runs.slice(-2).map((run) => ({ ...run, [name]: null }));
    expect(a).not.toEqual(b);
  });

  test.each([
    ["preset=ai-fast&vary=intensity:0:1:1200", /work of 324 scenarios, and the limit for one request is 300/],
    ["vary=intensity:0:1:5001", /from 2 to 5,000/],
    ["preset=paper&region=dc&years=60&after=40&vary=stay:0.8:0.9:100", /work of 1,242 scenarios/],
    ["years=2&retrain=9130:6355:0.2&vary=stay:0.1:0.9:300", /work of 321 scenarios/],
  ])("%s is too large for HTTP alone", (query, message) => {
    expect(refusal(query, { isRequest: true })).toMatch(message);
    expect(refusal(query)).toBeUndefined();
  });

  test("a sweep too large to hold is left to the command line", () => {
    expect(() => runSweep("vary=intensity:0:1:2000&vary=replaced:0:1:2000")).toThrow(/too many to hold.*jobflow sweep/);
  });
});

test("the first rows of a huge sweep come before the rest are run", () => {
  const [first, second] = streamSweep(parseSweep("years=2&vary=intensity:0.5:1:5000&vary=replaced:0:1:5001")).runs;
  expect([first.replaced, second.replaced]).toEqual([0, 0.0002]);
});

test("careers are followed only for an occupation", () => {
  const pass = vi.spyOn(people, "measureCareers");
  expect(runSweep("vary=years:2,3").runs[0]).not.toHaveProperty("earnings_change_pct");
  expect(pass).not.toHaveBeenCalled();
  expect(runSweep("vary=years:2,3&occupation=5810").runs[0].earnings_change_pct).toBeLessThan(0);
  expect(pass).toHaveBeenCalledTimes(2);
});

test("it counts against the rate limit by its years and its markets", () => {
  const queries = [
    "preset=paper&vary=shock:llm,sml",
    "preset=ai-fast&vary=intensity:0:1:1000",
    "preset=paper&vary=stay:0.2:0.8:20",
    `preset=paper&vary=region:${US_2016.regions.map(({ code }) => code)}`,
  ];
  expect(queries.map((query) => parseSweep(query, { isRequest: true }).cost)).toEqual([3, 270, 211, 203]);
});
