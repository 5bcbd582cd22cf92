import { expect, test, vi } from "vitest";
import { runOccupation, runScenario } from "../../../shared/index.ts";
import * as people from "../../../shared/model/people.ts";
import { reportScenario } from "../../../shared/report/result.ts";
import { select, toSelection } from "../../../shared/report/selection.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import expected from "../../fixtures/expected-careers.json";
import { largestGap } from "../../support/numbers.ts";

vi.mock("../../../shared/model/people.ts", { spy: true });

const near = (values, pick = (value) => value) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(pick(value), 2)]));

test.each(expected.cases)("rows, totals and a profile match the reference case $query", ({ query, ...wanted }) => {
  const parameters = { preset: "paper", ...query };
  const { occupations, totals } = runScenario(parameters);
  for (const name of ["earnings_change_pct", "weeks_out_added"])
    expect(
      largestGap(
        occupations.map((row) => row[name]),
        wanted[name],
      ),
    ).toBeLessThan(0.01);
  expect(totals).toMatchObject(near(wanted.totals));

  const cashiers = (values) => values[expected.codes.indexOf("4720")];
  const { careers, average_worker } = runOccupation("4720", parameters);
  expect(careers).toEqual({
    with: near(wanted.careers.with, cashiers),
    without: near(wanted.careers.without, cashiers),
  });
  expect(average_worker).toEqual(near(wanted.totals));
});

test.each(["us", "18140"])("in %s, the outlook at each pace has the careers of that scenario", (region) => {
  for (const { preset, ...pace } of runOccupation("5120", { preset: "ai-steady", region }).outlook) {
    const { careers, average_worker, impact } = runOccupation("5120", { preset, region });
    expect(pace).toMatchObject({ careers, average_worker, earnings_change_pct: impact.earnings_change_pct });
  }
});

test("the paper's economy has no careers", () => {
  const { careers, average_worker, impact } = runOccupation("5120", "preset=paper");
  expect([careers, average_worker, impact.earnings_change_pct]).toEqual([undefined, undefined, undefined]);
});

test.each([
  ["totals.jobs_lost", 0],
  ["occupations.jobs_change", 0],
  ["notes", 0],
  ["totals", 1],
  ["totals.weeks_out_added", 1],
  ["occupations.earnings_change_pct", 1],
])("fields=%s follows careers %i times, and gives what the whole result has", (path, passes) => {
  const [scenario, selection] = [parseScenario("preset=ai-fast&years=2"), toSelection([path])];
  const whole = reportScenario(scenario);
  people.measureCareers.mockClear();
  expect(select(reportScenario(scenario, selection), selection)).toEqual(select(whole, selection));
  expect(people.measureCareers).toHaveBeenCalledTimes(passes);
});
