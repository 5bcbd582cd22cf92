import { expect, test } from "vitest";
import { EDUCATION_LEVELS, educationLevel, educationRank } from "../../../shared/economy/education.ts";
import { findRegion } from "../../../shared/economy/find-region.ts";
import { US_2025 } from "../../../shared/economy/us/index.ts";
import { exportEconomy, readEconomy, runOccupation, runScenario } from "../../../shared/index.ts";
import { chooseNewStarts } from "../../../shared/report/profile/new-starts.ts";
import { chooseNextJobs } from "../../../shared/report/profile/next-jobs.ts";

const { occupations, facts } = US_2025;
const steady = runScenario("preset=ai-steady").occupations;
const usual = (index) => educationLevel(facts.occupations[index].education);
const expected = (row) => row.net_change_pct ?? row.employment_change_pct;
const destination = (job) => occupations[US_2025.indexOf(job.code)];
const titles = (jobs) => jobs.map(({ title }) => title.split(" ").slice(0, 2).join(" "));

function suggest(index, { rows = steady, region = "us", education = usual(index) } = {}) {
  const seeker = { economy: US_2025, region: findRegion(US_2025, region), index, education, rows };
  const moves = chooseNextJobs(seeker);
  return { moves, starts: chooseNewStarts(seeker, moves) };
}
const suggestFor = (code, education) => suggest(US_2025.indexOf(code), { education });

function expectAll(holds, message) {
  if (!Object.values(holds).every(Boolean)) expect(holds, message).toEqual({});
}

test.each(["preset=ai-steady", "preset=ai-fast", "preset=paper"])("under %s, every list keeps to the rule", (query) => {
  const rows = runScenario(query).occupations;
  for (const education of Object.keys(EDUCATION_LEVELS))
    for (const [i, own] of rows.entries()) {
      const { moves, starts } = suggest(i, { rows, education });
      const all = [...moves, ...starts];
      const shrinks = Math.min(expected(own), own.employment_change_pct) <= -2;
      const rank = (job) => educationRank(educationLevel(job.education));
      const isOpen = (job) => rank(job) <= educationRank(education) && !job.experience.startsWith("5");
      const growing = moves.filter((job) => isOpen(job) && expected(job) >= 2);
      expectAll(
        {
          length: moves.length <= 6 && starts.length <= 4,
          distinct: new Set([own, ...all].map(({ code }) => code)).size === all.length + 1,
          marked: all.every((job) => job.more_education === rank(job) > educationRank(education)),
          studyLast: moves.every((job, k) => job.more_education || !moves[k - 1]?.more_education),
          needed: starts.length === 0 || (shrinks && growing.length < 3),
          noCatchAll: all.every((job) => !/^(Misc|Other |Computer operators)/.test(job.title)),
        },
        own.title,
      );
      for (const job of moves)
        expectAll(
          {
            sign: job.evidence.related || job.evidence.movers >= 2,
            notWorseTwice: !(job.pay_change < 0 && expected(job) < Math.min(0, expected(own))),
            list: {
              near: isOpen(job) && job.pay_change_pct >= -10 && expected(job) >= 0 && job.catch === null,
              away: isOpen(job) && shrinks && expected(job) >= 2 && job.pay_change_pct >= -25,
              close: expected(job) < 0 ? job.catch.includes("shrinks") : Boolean(job.catch),
            }[job.list],
          },
          `${own.title} to ${job.title}`,
        );
      for (const job of starts) {
        const { group } = destination(job);
        expectAll(
          {
            prospects: expected(job) >= 2 && job.annual_openings >= 3000,
            pay: job.pay_change_pct >= -15 && job.pay_change_pct <= 50,
            entry: job.experience === "None" && rank(job) <= Math.max(1, educationRank(education)),
            group: group !== "17" && starts.filter((other) => destination(other).group === group).length <= 2,
          },
          `${own.title} to ${job.title}`,
        );
      }
    }
});

test("a bookkeeper is offered growing jobs, and accountancy is marked unless she has a degree", () => {
  const { moves, starts } = suggestFor("5120");
  expect(moves.at(-1)).toMatchObject({ code: "0800", list: "close", more_education: true });
  expect(titles(starts)).toEqual(["Health practitioner", "Dental assistants", "Medical assistants", "Social and"]);
  expect(suggestFor("5120", "bachelor").moves.find(({ code }) => code === "0800").more_education).toBe(false);
});

test("a graphic designer is not sent to music or architecture", () =>
  expect(titles(suggestFor("2630").moves)).toEqual(["Market research", "Software developers,", "Web developers"]));

test("a translator is offered a job that needs no master's", () => {
  const { moves, starts } = suggestFor("2860");
  expect([moves, titles(starts)]).toEqual([[], ["Social workers"]]);
});

test("a software developer's job that needs five years' experience says so, and comes last", () => {
  const { moves } = suggestFor("1020");
  expect(titles(moves)).toEqual(["Computer hardware", "Computer systems", "Computer network"]);
  expect(moves[2]).toMatchObject({ list: "close", catch: expect.stringContaining("five years' experience") });
});

test("a medical coder is offered new starts in health care", () =>
  expect(titles(suggestFor("3510").starts)).toEqual([
    "Licensed practical",
    "Medical assistants",
    "Phlebotomists",
    "Emergency medical",
  ]));

test("occupations with no skill ratings have close moves too", () => {
  expect(titles(suggestFor("2540").moves)[0]).toMatch(/^Preschool/);
  expect(titles(suggestFor("4610").moves)[0]).toMatch(/^Nursing/);
});

test.each([
  ["with the trend", (row) => row.net_change_pct, [114, 35_425_882], [5, 984_900]],
  ["either way", (row) => Math.min(row.net_change_pct, row.employment_change_pct), [195, 66_430_518], [7, 1_216_100]],
])("few of the occupations that shrink %s have no growing job to offer", (_, change, all, without) => {
  const tally = (rows) => [rows.length, rows.reduce((total, { jobs }) => total + jobs, 0)];
  const shrinking = steady.filter((row) => change(row) <= -2);
  const offered = ({ code }) => Object.values(suggestFor(code)).flat();
  expect(tally(shrinking)).toEqual(all);
  expect(tally(shrinking.filter((row) => offered(row).every((job) => job.net_change_pct < 2)))).toEqual(without);
});

test("education changes the lists and not the scenario, and defaults to the usual one", () => {
  const plain = runOccupation("5120", "preset=ai-steady");
  const graduate = runOccupation("5120", { preset: "ai-steady", Education: "Bachelor" });
  expect([plain.education, graduate.education]).toEqual(["college", "bachelor"]);
  expect([graduate.id, graduate.query]).toEqual([plain.id, plain.query]);
  expect(graduate.next_jobs).toEqual(suggestFor("5120", "bachelor").moves);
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
  const vermont = runScenario("preset=ai-steady&region=vt").occupations;
  const national = vermont
    .flatMap((_, i) => suggest(i, { rows: vermont, region: "vt" }).moves)
    .filter((job) => job.pay_region === "us");
  expect(national.length).toBeGreaterThan(0);
  for (const job of national) expect(job.pay).toBe(facts.occupations[US_2025.indexOf(job.code)].pay);
});

test.each(["us", "oh"])(
  "the outlook in %s is the occupation's row under each preset, and its path ends there",
  (region) => {
    for (const { preset, series, ...row } of runOccupation("5120", { region, shock: "llm" }).outlook) {
      expect(row).toEqual(runScenario({ preset, region }).occupations[US_2025.indexOf("5120")]);
      expect([series.jobs_change[0], series.jobs_change[10]]).toEqual([0, row.jobs_change]);
    }
  },
);

test("about 11% of all workers leave their occupation each year, as results say", () => {
  const leavers = occupations.reduce((total, { jobs }, i) => total + jobs * facts.entry[i].leavingPct, 0);
  expect(Math.round(leavers / occupations.reduce((total, { jobs }) => total + jobs, 0))).toBe(11);
});
