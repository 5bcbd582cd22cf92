import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { measure as numbers, runScenario, simulate } from "../../../shared/index.ts";
import { mean, sum } from "../../../shared/model/vector.ts";
import { reportScenario } from "../../../shared/report/result.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { measure } from "../../../shared/scenario/measure.ts";
import { AI_PRESETS } from "../../../shared/scenario/presets.ts";
import expected from "../../fixtures/expected-2025.json";
import { largestGap } from "../../support/numbers.ts";
import { fromPaper } from "../../support/paper.ts";
import { anyFittedParameters, between, holds } from "../../support/properties.ts";

const column = ({ occupations }, name) => occupations.map((row) => row[name]);

describe.each(expected.cases)("the reference case $query", ({ query, national, ...columns }) => {
  test("is matched to 1e-4 points, and headcounts to one job", () => {
    const [result, bare] = [runScenario, numbers].map((run) => run(fromPaper(query)));
    expect(column(result, "code")).toEqual(expected.codes);
    for (const [point, value] of Object.entries(national))
      expect(Math.abs(result.national.unemployment[point] - value)).toBeLessThan(1e-4);
    for (const [name, values] of Object.entries(columns)) {
      expect(largestGap(column(result, name), values), name).toBeLessThan(/jobs|added/.test(name) ? 0.51 : 1e-4);
      expect(bare.occupations[name]).toEqual(column(result, name));
    }
    const changes = column(result, "jobs_change");
    expect(result.totals).toMatchObject({
      jobs: sum(column(result, "jobs")),
      jobs_lost: -sum(changes.filter((change) => change < 0)),
      jobs_gained: sum(changes.filter((change) => change > 0)),
    });
  });
});

test("a state is fitted to its own jobs, and a more exposed one loses more", () => {
  const ohio = runScenario("preset=ai-steady&region=oh");
  expect((100 * ohio.totals.jobs_lost) / ohio.totals.jobs).toBeCloseTo(1.69, 2);
  expect(ohio.national.unemployment.before).toBeCloseTo(4.1, 2);
  expect(ohio.national.unemployment.end).toBeCloseTo(4.06, 2);
  expect(column(ohio, "jobs")).toEqual(column(runScenario("preset=paper&region=oh"), "jobs"));
  expect(runScenario("preset=ai-fast&region=dc").national.unemployment.end).toBeCloseTo(11.8, 1);
});

test("each preset has sampling intervals, which hold most of its own results", () => {
  for (const preset of AI_PRESETS) {
    const inside = runScenario({ preset }).occupations.filter(
      (row) =>
        row.unemployment_change_low <= row.unemployment_change_pct &&
        row.unemployment_change_pct <= row.unemployment_change_high,
    );
    expect(inside.length).toBeGreaterThan(400);
  }
});

test("no shock changes nothing", () => {
  holds(
    fc.property(anyFittedParameters, (parameters) => {
      const result = runScenario({ ...parameters, shock: "none", demand: 1 });
      for (const name of ["jobs_change", "unemployed_added", "long_term_added", "spillover", "unemployment_change_pct"])
        expect(Math.max(...column(result, name).map(Math.abs)), name).toBeLessThan(1e-4);
      expect(largestGap(column(result, "unemployment_end"), US_2025.observed.unemployment)).toBeLessThan(1e-4);
    }),
    20,
  );
});

test("the change in jobs mirrors that in the unemployed, and all is finite, even with all but one job gone", () => {
  const codes = US_2025.occupations.map(({ code }) => code);
  const wiped = fc.oneof(fc.constant([]), fc.constant(codes.slice(1)), fc.subarray(codes, { maxLength: 400 }));
  holds(
    fc.property(anyFittedParameters, wiped, (parameters, gone) => {
      const scenario = parseScenario({ ...parameters, set: gone.map((code) => [code, 1]) });
      const { people, calm, shocked } = measure(scenario);
      expect(sum(people.jobsChange) + sum(shocked.end.unemployed) - sum(calm.end.unemployed)).toBeCloseTo(0, 1);
      const values = reportScenario(scenario).occupations.flatMap(Object.values);
      expect(values.filter((value) => typeof value === "number" && !Number.isFinite(value))).toEqual([]);
    }),
  );
});

test("a small occupation shocked alone has almost no spillover of its own", () => {
  const small = US_2025.occupations.filter(({ jobs }) => jobs < 20_000).map(({ code }) => code);
  holds(
    fc.property(fc.constantFrom(...small), between(0.3, 0.9), (code, level) => {
      const { occupations } = runScenario({ preset: "ai-fast", shock: "none", set: { [code]: level }, replaced: 0 });
      const row = occupations[US_2025.indexOf(code)];
      expect(Math.abs(row.spillover)).toBeLessThan(0.02 * row.unemployment_change_pct);
    }),
    12,
  );
});

test("whole workers rest where the fit does, since a vacancy hires only with probability μ", () => {
  const { runs, deterministic } = simulate(
    "preset=paper&economy=us-2025&shock=none&years=6&after=0&workers=2000000&runs=1",
  );
  expect(deterministic.unemployment[0]).toBeCloseTo(4.16, 2);
  expect(Math.abs(mean(runs[0].unemployment) - 4.16)).toBeLessThan(0.15);
});

test("linear adoption moves the same share in each step, in the paper's economy too", () => {
  const { progress } = measure(parseScenario("preset=paper&adoption=linear&years=2&after=1")).shocked.demand;
  expect([...progress]).toEqual(Array.from({ length: 23 }, (_, t) => Math.min(1, (t + 1) / 15)));
});
