import { expect, test } from "vitest";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { runOccupation, runScenario } from "../../../shared/index.ts";
import { reportScenario } from "../../../shared/report/result.ts";
import { select, toSelection } from "../../../shared/report/selection.ts";
import { checkCareers } from "../../../shared/research/careers.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import expected from "../../fixtures/expected-careers.json";
import { largestGap } from "../../support/numbers.ts";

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
  ["totals.jobs_lost", false],
  ["occupations.jobs_change", false],
  ["notes", false],
  ["totals", true],
  ["totals.weeks_out_added", true],
  ["occupations.earnings_change_pct", true],
])("fields=%s gives what the whole result has (careers are followed: %s)", (path, followed) => {
  const [scenario, selection] = [parseScenario("preset=ai-fast&years=2"), toSelection([path])];
  const part = reportScenario(scenario, selection);
  expect(select(part, selection)).toEqual(select(reportScenario(scenario), selection));
  expect("weeks_out_added" in part.totals).toBe(followed);
});

test("the checks on /methods/ give the reference's figures", () => {
  const { leaving, declineCost, steady, fast, fastByStay } = checkCareers(US_2025);
  const [tenths, hundredths] = [1, 2].map((digits) => (value) => Number(value.toFixed(digits)));
  expect([leaving.model, leaving.observed, declineCost].map(tenths)).toEqual([5.4, 5.9, 2.4]);
  expect(hundredths(leaving.correlation)).toBe(0.7);
  expect(Object.values(steady).flat().map(hundredths)).toEqual([-0.18, 0.55, 0.96, 0.85]);
  expect(Object.values(fast).flat().map(hundredths)).toEqual([-0.64, 0.53, 0.97, 0.94]);
  expect(fastByStay.map(({ earnings }) => tenths(earnings[US_2025.indexOf("1020")]))).toEqual([-6.4, -10.1]);
});
