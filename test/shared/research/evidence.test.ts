// The past, the trend and the replay, against an independent implementation in NumPy.

import { expect, test } from "vitest";
import { BACK_TEST } from "../../../shared/economy/us/findings.ts";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { runOccupation, runReplay, runScenario, runTracker } from "../../../shared/index.ts";
import { occupationRecord } from "../../../shared/report/profile/history.ts";
import outlook from "../../fixtures/expected-outlook.json";
import replay from "../../fixtures/expected-replay.json";
import { fromPaper } from "../../support/paper.ts";

/** The same value, with each number replaced by a matcher that allows a difference of 0.0005. */
function roughly(value) {
  if (typeof value === "number") return expect.closeTo(value, 3);
  if (Array.isArray(value)) return value.map(roughly);
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, roughly(item)]));
}

test("every occupation's employees and breaks match the reference", () => {
  const histories = outlook.codes.map((code) => occupationRecord(US_2025, US_2025.indexOf(code)).history);
  expect(histories.map((years) => years.map(({ comparable }) => comparable))).toEqual(outlook.comparable);
  const gaps = histories.flatMap((years, i) =>
    years.map(({ employees }, k) => Math.abs((employees ?? -9) - (outlook.employees[i][k] ?? -9))),
  );
  expect(Math.max(...gaps)).toBeLessThanOrEqual(1);
});

test.each(outlook.cases)("the trend and openings match it over $query.years years", ({ query, ...expected }) => {
  const { occupations } = runScenario(fromPaper(query));
  for (const [name, values] of Object.entries(expected))
    expect(Math.max(...occupations.map((row, i) => Math.abs(row[name] - values[i]))), name).toBeLessThan(1e-3);
});

test("the back-test, the tracker and the replay match it", () => {
  expect(BACK_TEST).toMatchObject(roughly(outlook.back_test));
  const byYear = (years, name) => Object.fromEntries(years.map((each) => [each.year, each[name]]));
  const fifths = runTracker().fifths.map(({ fifth, years }) => ({
    fifth,
    jobs_index: byYear(years, "jobs_index"),
    young_pct: byYear(years, "young_pct"),
  }));
  expect(fifths).toMatchObject(roughly(outlook.tracker));
  expect(runReplay().episodes).toEqual(roughly(replay.episodes));
});

test("the trend stops at ten years, is national in a region, and is absent from the paper's economy", () => {
  expect(runScenario("preset=ai-steady&after=1").occupations.every((row) => row.net_change_pct === null)).toBe(true);
  expect(runScenario("preset=paper").occupations[0]).not.toHaveProperty("net_change_pct");
  const { impact, facts } = runOccupation("1020", "preset=ai-steady&region=wy");
  expect(100 + impact.net_change_pct).toBeCloseTo(
    ((100 + facts.outlook_pct) * (100 + impact.employment_change_pct)) / 100,
    3,
  );
});

test("no change is stated across a break, and pay is given for the jobs that go and come", () => {
  const { occupations, totals } = runScenario("preset=ai-steady");
  const unbroken = outlook.comparable.map((years) => years.slice(-3).every(Boolean));
  expect(occupations.map((row) => row.change_since_2022_pct !== null)).toEqual(unbroken);
  expect([totals.pay_lost, totals.pay_gained].map((pay) => Math.round(pay / 1000))).toEqual([78, 45]);
  expect(runScenario("preset=ai-steady&intensity=0").totals).toMatchObject({ pay_lost: null, pay_gained: null });
});
