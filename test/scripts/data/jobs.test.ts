import { expect, test } from "vitest";
import { compileJobs } from "../../../scripts/data/jobs/figures.ts";
import { compileActivities } from "../../../scripts/data/jobs/work.ts";
import { levelsByJobs } from "../../../scripts/data/levels.ts";
import { PAST_YEARS } from "../../../shared/economy/past.ts";
import { compileSmall } from "./small-tables.ts";

/** Chief executives jump by half in the second and third years, and are recoded in the third. */
const EMPLOYEES = [100, 150, 225];

const jobs = compileSmall((tables, codes) => {
  const yearly = EMPLOYEES.map((employment, k) => ({ year: PAST_YEARS[k], code: "11-1011", employment }));
  const counts = tables.occupations.map(() => ({ recoded: PAST_YEARS.map((_, k) => k === 2) }));
  return compileJobs({ ...tables, "jobs-yearly": yearly }, codes, levelsByJobs(tables, codes), counts);
});
const [chiefs, cashiers] = ["11-1011", "41-2011"].map((code) => jobs.find(({ soc }) => soc === code));

test("a pooled job has its own scores and page, and one that is its whole occupation has neither", () => {
  expect(chiefs).toMatchObject({
    ownPage: true,
    scores: { llm: 0.3, "llm-gpt4": 0.5, "ilo-genai": 0.3, ai: 0.366667 },
  });
  expect([cashiers.ownPage, cashiers.scores]).toEqual([false, {}]);
});

test("a jump is a break in a job's history only when the codes changed", () => {
  expect(chiefs.past.breaks.slice(0, 2)).toEqual(PAST_YEARS.slice(2, 4));
});

test("an activity with no label is named", () => {
  const activities = [{ soc_2018: "11-1011", activity: "4.A.9.I01", share: 1 }];
  expect(() => compileActivities({ activities }, jobs)).toThrow(/4\.A\.9\.I01 needs a label/);
});
