import { expect, test } from "vitest";
import { trendOf } from "../../../scripts/data/history.ts";
import { levelsByJobs } from "../../../scripts/data/levels.ts";
import { compileUnemployment } from "../../../scripts/data/unemployment.ts";
import { CASHIERS, CHIEFS, compileSmall, FARMERS, OTHERS } from "./small-tables.ts";

test("a rate is drawn toward its group's, which an occupation with no row takes whole", () => {
  const rates = compileSmall(compileUnemployment);
  expect([rates[CHIEFS], rates[FARMERS], rates[OTHERS], rates[CASHIERS]]).toEqual([1.5, 6, 3, 7]);
});

test("scores are weighted by each code's jobs, in the system that they are rated in", () => {
  const { llm, "ilo-genai": ilo } = compileSmall(levelsByJobs);
  expect(llm.levels[CHIEFS]).toBeCloseTo((300 * 0.3 + 100 * 0.8) / 400, 9);
  expect(llm.levels[OTHERS]).toBeCloseTo((400 * 0.425 + 500 * 0.8) / 900, 9);
  expect(ilo.levels[CHIEFS]).toBeCloseTo((100 * 0.3 + 300 * 0.7) / 400, 9);
});

test("ai is the mean of three ratings, and is imputed if any of them is", () => {
  const { ai } = compileSmall(levelsByJobs);
  expect(ai.levels[CASHIERS]).toBeCloseTo((0 + 0.9 + 0.6) / 3, 9);
  expect(ai.imputed).toEqual([FARMERS, OTHERS]);
});

test("the pace recovers the intensity that moved the jobs", () => {
  const cases = [0.1, 0.5, 0.9].map((score, k) => ({
    score,
    before: 100 * (k + 1),
    after: 130 * (k + 1) * (1 - 0.3 * score),
  }));
  expect(trendOf(cases, 10).pace).toBe(0.3);
  expect(trendOf(cases, 20).pace).toBe(0.15);
  expect(trendOf(cases, 10).r).toBeLessThan(-0.99);
});
