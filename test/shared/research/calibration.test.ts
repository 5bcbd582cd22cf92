import { expect, test } from "vitest";
import { calibrate, stayWeight } from "../../../shared/index.ts";
import { runCycle } from "../../../shared/library.ts";
import { loopFor, toCandidate } from "../../../shared/model/calibrate.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { buildMarket } from "../../../shared/scenario/market.ts";
import { largestRelativeGap } from "../../support/numbers.ts";

const points = (...pairs) => pairs.map(([unemployment, vacancy]) => ({ unemployment, vacancy }));

test("on the US data, the best fit beats the paper's values, and progress is reported", () => {
  const [fractions, overlaps] = [[], []];
  const { best, paper, observed, evaluations, warnings } = calibrate({
    onProgress(fraction, bestOverlap) {
      fractions.push(fraction);
      overlaps.push(bestOverlap);
    },
  });
  expect(observed).toEqual({ from: "2007-12", to: "2018-12", points: 133, direction: "counter-clockwise" });
  expect(paper).toMatchObject({ amplitude: 0.065, step_weeks: 6.75, stay: 0.55, overlap: runCycle().overlap });
  // A global search, by differential evolution over the same ranges, reaches 0.6346.
  expect(best.overlap).toBeGreaterThan(0.634);
  expect(best.direction).toBe("counter-clockwise");
  expect(best.adjustment).toBeCloseTo(10 * best.separation_rate, 10);
  expect(best.stay).toBeCloseTo(stayWeight({ stepWeeks: best.step_weeks }), 3);
  expect(warnings).toEqual([]);

  expect([fractions.length, fractions.at(-1)]).toEqual([evaluations, 1]);
  for (const values of [fractions, overlaps]) expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(overlaps.at(-1)).toBeCloseTo(best.overlap, 3);
});

test("the parameters of a loop that the model made are recovered", () => {
  const truth = { amplitude: 0.045, separationRate: 0.02, vacancyRate: 0.01, stepWeeks: 9 };
  const setting = { marketWith: (stay) => buildMarket({ ...parseScenario("preset=paper"), stay }), period: 6 };
  const loop = loopFor(setting, toCandidate(truth));
  const series = Array.from(loop.unemployment, (unemployment, t) => ({ unemployment, vacancy: loop.vacancy[t] }));
  const { best } = calibrate({ series, period: setting.period });
  const found = [best.amplitude, best.separation_rate, best.vacancy_rate, best.step_weeks];
  expect(largestRelativeGap(found, Object.values(truth))).toBeLessThan(0.01);
  expect(best.overlap).toBeGreaterThan(0.99);
});

test("a loop that the model cannot reach gets warnings", () => {
  const { best, warnings } = calibrate({ series: points([60, 60], [70, 60], [60, 70]), period: 2 });
  expect(best.overlap).toBe(0);
  expect(warnings.join(" ")).toMatch(/not a fit.* an end of the range/);
});

test.each([
  [{ period: 100 }, "period", /from 2 to 40/],
  [{ from: "2007" }, "from", /such as 2007-12/],
  [{ from: "1990-01" }, "from", /runs from 2000-12/],
  [{ from: "2020-01" }, "from", /earlier than to \(2018-12\)/],
  [{ series: points([4, 3], [6, 2], [5, 4]), to: "2010-01" }, "to", /a month for every point/],
  [{ series: [] }, "series", /has 0/],
  [{ series: points([4, 3], [6, Number.NaN], [5, 4]) }, "series", /Point 2 .* vacancy/],
  [{ series: points([0.04, 0.03], [0.06, 0.02], [0.05, 0.04]) }, "series", /in percent/],
  [{ series: points([4, 4], [5, 3], [6, 2]) }, "series", /no area/],
])("%j is refused", (options, parameter, message) => {
  const refusal = { name: "InputError", parameter, message: expect.stringMatching(message) };
  expect(() => calibrate(options)).toThrow(expect.objectContaining(refusal));
});
