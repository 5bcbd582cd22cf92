import { expect, test } from "vitest";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { exportEconomy, readEconomy, runOccupation, runScenario } from "../../../shared/index.ts";

const { occupations, facts } = US_2025;

test("education changes the lists and not the scenario, and defaults to the usual one", () => {
  const plain = runOccupation("5120", "preset=ai-steady");
  const graduate = runOccupation("5120", { preset: "ai-steady", Education: "Bachelor" });
  expect([plain.education, graduate.education]).toEqual(["college", "bachelor"]);
  expect([graduate.id, graduate.query]).toEqual([plain.id, plain.query]);
  expect([plain, graduate].map(({ new_starts }) => new_starts[0].more_education)).toEqual([true, false]);
  expect(() => runOccupation("5120", "education=phd")).toThrow(/education must be one of school, college/);
  const economy = readEconomy(exportEconomy("us-2025"));
  expect(() => runOccupation("5120", "education=school", { economy })).toThrow(/only the bundled economies/);
});

test("a lower quartile is below typical pay", () => {
  for (const { pay, payP25, title } of facts.occupations) if (pay && payP25) expect(payP25, title).toBeLessThan(pay);
});

test("pay is compared within a state only where the state has both figures", () => {
  const { next_jobs: jobs, facts: own } = runOccupation("5120", "preset=ai-steady&region=oh");
  expect(own.state_pay).not.toBe(own.pay);
  expect(jobs[0]).toMatchObject({ pay_region: "oh", pay_change: jobs[0].pay - own.state_pay });
  const national = runOccupation("2840", "region=wy").next_jobs.filter((job) => job.pay_region === "us");
  expect(national.length).toBeGreaterThan(0);
  for (const job of national) expect(job.pay).toBe(facts.occupations[US_2025.indexOf(job.code)].pay);
});

test.each(["us", "oh"])(
  "the outlook in %s is the occupation's row under each preset, and its path ends there",
  (region) => {
    for (const { preset, series, careers: _, average_worker: __, ...row } of runOccupation("5120", {
      region,
      shock: "llm",
    }).outlook) {
      expect(row).toEqual(runScenario({ preset, region }).occupations[US_2025.indexOf("5120")]);
      expect([series.jobs_change[0], series.jobs_change[10]]).toEqual([0, row.jobs_change]);
    }
  },
);

test("about 11% of all workers leave their occupation each year, as results say", () => {
  const leavers = occupations.reduce((total, { jobs }, i) => total + jobs * facts.entry[i].leavingPct, 0);
  expect(Math.round(leavers / occupations.reduce((total, { jobs }) => total + jobs, 0))).toBe(11);
});
