import { describe, expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { plainEngine } from "../../../shared/model/plain-engine.ts";
import { reportScenario } from "../../../shared/report/result.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { measure } from "../../../shared/scenario/measure.ts";
import expected from "../../fixtures/expected.json";
import { largestGap } from "../../support/numbers.ts";
import { fromPaper } from "../../support/paper.ts";

test("occupations are in the reference's order", () => {
  expect(US_2016.occupations.map(({ code }) => code)).toEqual(expected.codes);
});

describe.each(expected.cases)("the reference case $query", (reference) => {
  const scenario = parseScenario(fromPaper(reference.query));

  test("is matched to 1e-4 points by the published result", () => {
    const { national, occupations } = reportScenario(scenario);
    for (const [rate, outline] of Object.entries(reference.national)) {
      for (const [point, value] of Object.entries(outline))
        expect(Math.abs(national[rate][point] - value)).toBeLessThan(1e-4);
    }
    for (const column of ["level", "employment_change_pct", "unemployment_change_pct", "long_term_change_pct"]) {
      expect(
        largestGap(
          occupations.map((row) => row[column]),
          reference[column],
        ),
        column,
      ).toBeLessThan(1e-4);
    }
  });

  test("is matched by the plain engine", () => {
    const { impacts } = measure(scenario, { engine: plainEngine });
    expect(largestGap(impacts.employmentChange, reference.employment_change_pct)).toBeLessThan(1e-4);
    expect(largestGap(impacts.unemploymentChange, reference.unemployment_change_pct)).toBeLessThan(1e-4);
    expect(largestGap(impacts.longTermChange, reference.long_term_change_pct)).toBeLessThan(1e-4);
  });
});
