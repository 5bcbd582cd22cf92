import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { ACTIVITY_LABELS } from "../../../shared/economy/us/job-details.ts";
import { JOBS, PARTS } from "../../../shared/economy/us/jobs.ts";
import { hash } from "../../../shared/hash.ts";
import { runJob, runJobs, runOccupation, runScenario } from "../../../shared/library.ts";
import { reportJob } from "../../../shared/report/jobs/index.ts";
import { occupationParts } from "../../../shared/report/jobs/rows.ts";
import { nextOccupations } from "../../../shared/report/profile/next-jobs.ts";
import { jobResult, jobsResult } from "../../../shared/report/schemas/jobs.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";

const [BOOKKEEPERS, PARALEGALS, TRANSLATORS, GRAPHIC, INTERIOR] = [
  "43-3031",
  "23-2011",
  "27-3091",
  "27-1024",
  "27-1025",
];
const socs = (cards) => cards.map(({ soc }) => soc);

function runFor(query) {
  const rows = runScenario(query).occupations;
  return { rows, scenario: parseScenario(query), changes: rows.map((row) => row.employment_change_pct) };
}

test.each(["preset=ai-fast", "preset=ai-fast&elasticity=0.8&region=oh", "preset=paper&shock=llm"])(
  "an occupation's jobs add up to it under %s",
  (query) => {
    const run = runFor(query);
    for (const [i, { code, jobs }] of US_2025.occupations.entries()) {
      const parts = occupationParts(run, i);
      const total = sum(parts, (part) => part.jobs);
      expect(Math.abs(total - jobs), code).toBeLessThanOrEqual(3);
      expect(sum(parts, (part) => part.jobs * part.employment_change_pct) / total, code).toBeCloseTo(run.changes[i], 1);
    }
  },
);

test("all jobs' changes add up to the occupations', though some jobs are split between several", () => {
  const [{ jobs }, { occupations }] = [runJobs("preset=ai-fast&region=oh"), runScenario("preset=ai-fast&region=oh")];
  const [ofJobs, ofOccupations] = [jobs, occupations].map((rows) => sum(rows, (row) => row.jobs_change));
  expect(Math.abs(ofJobs - ofOccupations)).toBeLessThan(50);
});

test.each(["shock=frey-osborne", "set=2630:0.5", "arrange=shuffled"])(
  "with %s, a pool's jobs change alike",
  (query) => {
    const { parts, impact } = runOccupation("2630", `${query}&fields=parts,impact`);
    for (const part of parts) expect(part.employment_change_pct).toBeCloseTo(impact.employment_change_pct, 4);
  },
);

test("a pooled job has its own history, pay and change", () => {
  const [interior, graphic, translator] = [INTERIOR, GRAPHIC, TRANSLATORS].map((soc) => runJob(soc));
  expect(interior).toMatchObject({ slug: "interior-designers", occupation: "2630", own_page: true });
  expect(interior.change_since_2022_pct).toBeCloseTo(11.2, 1);
  expect(translator.change_since_2022_pct).toBeCloseTo(-0.2, 1);
  expect(graphic.employment_change_pct).toBeLessThan(interior.employment_change_pct);
  for (const card of graphic.closest) expect(card.pay_change).toBe(card.pay - graphic.pay);
  expect(interior.outlook[0]).toMatchObject({
    preset: "ai-steady",
    net_change_pct: expect.closeTo(interior.net_change_pct, 3),
  });
  for (const { series, jobs_change } of interior.outlook)
    expect(Math.abs(series.jobs_change.at(-1) - jobs_change)).toBeLessThan(0.005 * interior.jobs);
});

test("a job is found by its slug, by its code in any spelling, or by a code that it combines", () => {
  for (const id of ["Interior-Designers", "271025", 271025, "27-1025.00"]) expect(runJob(id).soc).toBe(INTERIOR);
  expect(runJob("31-1122").soc).toBe("31-1120");
  expect(() => runJob("2630")).toThrow(/No job has the slug or SOC 2018 code "2630"/);
});

test("slugs, which are in published links, stay as they are", () => {
  expect(hash(String(JOBS.map(({ soc, slug }) => `${soc} ${slug}`))).slice(0, 12)).toMatchInlineSnapshot(
    `"32c1a7a50ed6"`,
  );
});

test("in a place, jobs and openings are estimates that say so, and pay is local where both are published", () => {
  const [nation, ohio] = ["", "region=oh"].map((query) => runJob(GRAPHIC, query));
  expect([nation.estimated, ohio.estimated]).toEqual([false, true]);
  expect(ohio.annual_openings / nation.annual_openings).toBeCloseTo(ohio.jobs / nation.jobs, 3);
  expect(ohio.notes.join()).toMatch(/openings are estimated/);
  const [card] = ohio.closest;
  expect(card).toMatchObject({ pay_region: "oh", pay: runJob(card.soc, "region=oh").local_pay });
  expect(card.pay_change).toBe(card.pay - ohio.local_pay);
});

test("the paper's economy gives no headcounts or trend, and a job outside the model no change", () => {
  expect(jobResult.parse(runJob(INTERIOR, "preset=paper"))).toMatchObject({ jobs_change: null, net_change_pct: null });
  expect(jobResult.parse(runJob("27-2091"))).toMatchObject({
    occupation: null,
    employment_change_pct: null,
    outlook: [],
  });
  expect(jobsResult.parse(runJobs("region=18140")).jobs).toHaveLength(JOBS.length);
});

test("a bookkeeper's work has plain names, and both ratings", () => {
  const checking = runJob(BOOKKEEPERS).activities.find(({ name }) => name === "Checking data for errors");
  expect(checking).toMatchObject({ human: 0, gpt4: expect.closeTo(0.97, 2) });
  expect(new Set(ACTIVITY_LABELS).size).toBe(ACTIVITY_LABELS.length);
});

test("the reader's education opens jobs, and is not held against her", () => {
  const accountants = (query) => runJob(BOOKKEEPERS, query).better.find(({ soc }) => soc === "13-2011");
  expect(accountants("")).toMatchObject({ more_education: true, training_time: "a four-year degree" });
  expect(accountants("education=bachelor").more_education).toBe(false);
  expect(accountants("education=school")).toBeUndefined();
});

describe.each(["ai-steady", "ai-fast"])("under %s", (preset) => {
  const scenario = parseScenario({ preset });
  const all = JOBS.map((_, job) => reportJob(job, scenario, undefined, {}));
  const better = (soc) => all.find((job) => job.soc === soc).better;

  test("the usual moves are offered, and absurd ones are not", () => {
    expect(socs(better(BOOKKEEPERS))).toContain("13-2011");
    expect(socs(better(BOOKKEEPERS))).not.toContain("31-9011");
    expect(socs(better("15-1251"))).toEqual(expect.arrayContaining(["15-1252", "15-1211"]));
    expect(socs(better(TRANSLATORS))).toContain("25-2031");
    expect(better(PARALEGALS).filter((card) => card.net_change_pct >= -2).length).toBeGreaterThanOrEqual(2);
    expect(socs(better(PARALEGALS))).not.toContain("11-9171");
    expect(socs(better("23-1011")).filter((soc) => soc.startsWith("29"))).toEqual([]);
  });

  test("every job has five closest, and each better prospect keeps the rules", () => {
    for (const job of all) {
      expect(new Set([job.soc, ...socs(job.better), ...socs(job.closest)]).size, job.soc).toBe(6 + job.better.length);
      for (const card of job.better) {
        expect(card.pay_change_pct ?? 0).toBeGreaterThanOrEqual(-10);
        expect(card.experience).not.toMatch(/^5 years/);
        if (card.net_change_pct < -2) expect(card.catch).toMatch(/only shrinks less/);
        const own = job.activities.map(({ name }) => name);
        expect(card.shared_work.filter((name) => !own.includes(name))).toEqual([]);
        expect(card.learn.filter((name) => own.includes(name))).toEqual([]);
      }
    }
  });

  test("the share of jobs with two better prospects is as docs/next-jobs.md gives it", () => {
    const share = (weight) =>
      Math.round((100 * sum(all, (job) => (job.better.length >= 2 ? weight(job) : 0))) / sum(all, weight));
    const measured = [share(() => 1), share((job) => job.jobs), all.filter((job) => job.better.length === 0).length];
    expect(measured).toEqual({ "ai-steady": [90, 91, 50], "ai-fast": [85, 86, 75] }[preset]);
  });

  test("every occupation has next jobs: the other occupations that its largest job leads to", () => {
    const run = runFor(`preset=${preset}`);
    for (const [i, { code }] of US_2025.occupations.entries()) {
      const largest = all[PARTS[i][0].job];
      const { next_jobs, new_starts } = nextOccupations(run, run.rows, i, largest.reader_education);
      const elsewhere = (cards) => [...new Set(cards.map((card) => card.occupation))].filter((each) => each !== code);
      expect(next_jobs.length, code).toBeGreaterThan(0);
      expect(next_jobs.map((card) => card.code)).toEqual(expect.arrayContaining(elsewhere(largest.closest)));
      expect(new_starts.map((card) => card.code)).toEqual(elsewhere(largest.better));
    }
  });
});
