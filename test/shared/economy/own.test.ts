import { describe, expect, test } from "vitest";
import {
  createEconomy,
  exportEconomy,
  measure as numbers,
  readEconomy,
  runOccupation,
  runScenario,
  simulate,
} from "../../../shared/index.ts";

const occupations = [
  { code: "A:1", title: "Clerks", jobs: 900, unemployment_rate: 5, scores: { Robots: 0.8 } },
  { code: "b,2", title: "Infirmières", jobs: 1200, unemployment_rate: 3, scores: { Robots: 0.1 } },
  { code: "007", title: "Drivers", jobs: 700, unemployment_rate: 6 },
  { code: "__proto__", title: "Drivers", jobs: 1000, unemployment_rate: 4, scores: { Robots: 0.1 } },
];
const moves = [
  { from: "A:1", to: "b,2", count: 30 },
  { from: "007", to: "A:1", count: 10 },
  { from: "007", to: "007", count: 500 },
];
const made = (changes = {}) => createEconomy({ occupations, moves, ...changes });
const editing = (k, changes) => ({ occupations: occupations.with(k, { ...occupations[k], ...changes }) });

test("it starts at its own figures, fills in a missing score, and names itself", () => {
  const result = runScenario("preset=paper&years=10", { economy: made({ name: "Ruritania", year: 2030 }) });
  expect(result.occupations.map((row) => row.unemployment_before)).toEqual([5, 3, 6, 4]);
  expect(result.occupations[2]).toMatchObject({ level_imputed: true, level: 0.303226 });
  expect(result.occupations[0].jobs_change).toBeLessThan(-400);
  expect(result).toMatchObject({ economy: { name: "Ruritania", year: 2030, fitted: true }, totals: { jobs: 3800 } });
  expect([...result.notes, ...result.sources, result.source].join()).not.toMatch(/BLS|CPS/);
});

test.each([
  [0.5, 25],
  [1, 60],
  [4.3, 25],
])("with vacancies at %d% and %d% long-term it rests, and says if it had to add vacancies", (vacancy, longTerm) => {
  const economy = made({ vacancy_rate_pct: vacancy, long_term_share_pct: longTerm });
  const { national, notes, warning } = runScenario("shock=none", { economy });
  expect(national.unemployment.end).toBeCloseTo(national.unemployment.before, 4);
  expect(notes.join().includes("vacancies that were counted")).toBe(national.vacancy.before > vacancy + 1e-4);
  expect(warning).toBeNull();
});

test("it takes the preset's pace and timing, and its own scores if it has only one set", () => {
  const { query, parameters } = runScenario("", { economy: made() });
  expect(query).toBe("preset=ai-steady&shock=Robots");
  expect(parameters).toMatchObject({ intensity: 0.25, years: 10, adoption: "linear" });
  const economy = made(editing(0, { scores: { Robots: 0.8, Drones: 0.1 } }));
  expect(() => runScenario("", { economy })).toThrow(
    expect.objectContaining({ options: ["Robots", "Drones", "none"] }),
  );
});

test("codes are any text, and a result's parameters and query give it back", () => {
  const economy = made();
  const result = runScenario({ set: [["A:1", 0.5]], retrain: [{ from: "A:1", to: "b,2", share: 0.3 }] }, { economy });
  expect(runScenario(result.query, { economy })).toEqual(result);
  expect(runScenario(result.parameters, { economy }).id).toBe(result.id);
  expect(runOccupation("b,2", result.query, { economy }).slug).toBe("infirmières");
  expect(simulate({ shock: "Robots", workers: 10_000, runs: 1, years: 2 }, { economy }).runs).toHaveLength(1);
});

test("economies share nothing, with each other or with what they were made from", () => {
  const given = structuredClone({ occupations, moves });
  const economy = createEconomy(given);
  const first = runScenario("shock=robots", { economy });
  given.occupations[0].jobs = 1;
  const other = runScenario("shock=robots", { economy: made(editing(0, { jobs: 800 })) });
  expect(other.id).not.toBe(first.id);
  expect(other.totals).not.toEqual(first.totals);
  expect(runScenario("shock=robots", { economy })).toEqual(first);
  expect(() => Object.assign(economy.occupations[0], { jobs: 1 })).toThrow(TypeError);
});

test.each([
  [{ moves: [...moves, { from: "A:1", to: "Z", count: 1 }] }, /moves\[3\]: to is "Z"/],
  [{ moves: [...moves, moves[0]] }, /moves\[3\].*duplicate of moves\[0\]/],
  [{ moves: [{ ...moves[0], count: -1 }] }, /moves\[0\]: count must be/],
  [editing(1, { code: "007" }), /occupations\[2\].*duplicate of occupations\[1\]/],
  [editing(1, { unemployment_rate: 0 }), /occupations\[1\]: unemployment_rate must be/],
  [editing(1, { unemployment_rate: undefined }), /occupations\[1\]: unemployment_rate is missing/],
  [editing(1, { scores: { Robots: 40 } }), /"Robots" must be a level from 0 to 1/],
  [editing(1, { jobs: 9000 }), /cannot be balanced: "b,2".*holds 68% of the unemployed/],
  [{ prior_moves: 0 }, /cannot be balanced.*"__proto__".*prior_moves/],
  [
    { prior_moves: 0, moves: ["b,2", "007", "__proto__"].map((to) => ({ from: "A:1", to, count: 1 })) },
    /its links do not allow/,
  ],
  [{ vacancy_rate: 3 }, /"vacancy_rate" is not one of/],
  [{ occupations: [occupations[0]] }, /from 2 to 5,000/],
])("fault %# names its row or its cause", (changes, message) => {
  expect(() => made(changes)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
  );
});

test.each([
  [{ shock: "llm" }, "shock"],
  [{ shock: "robots", region: "oh" }, "region"],
  [{ levels: "v1.x" }, "levels"],
  [{ shock: "robots", economy: "us-2025" }, "economy"],
])("%j is refused by name", (parameters, parameter) => {
  expect(() => runScenario(parameters, { economy: made() })).toThrow(expect.objectContaining({ parameter }));
});

test("5,000 occupations run, and stay at rest without a shock", () => {
  const size = 5000;
  const economy = createEconomy({
    occupations: Array.from({ length: size }, (_, i) => ({
      code: i,
      title: "Job",
      group: i % 40,
      jobs: 100 + 7 * (i % 900),
      unemployment_rate: 2 + (i % 5),
    })),
    moves: Array.from({ length: 3 * size }, (_, k) => ({
      from: k % size,
      to: (k + 1 + Math.floor(k / size)) % size,
      count: 1 + (k % 30),
    })),
  });
  expect(numbers({ shock: "none", years: 2, after: 0 }, { economy }).totals).toMatchObject({
    jobs_lost: 0,
    jobs_gained: 0,
  });
});

describe("pay", () => {
  const FAST = "preset=ai-fast&years=3";
  const earnings = (economy) => runScenario(FAST, { economy }).occupations.map((row) => row.earnings_change_pct);
  const paid = (...pays) => made({ occupations: occupations.map((each, i) => ({ ...each, pay: pays[i] })) });
  const withColumn = (...cells) => {
    const files = exportEconomy(made());
    const lines = files.occupations.trim().split("\n");
    return readEconomy({ ...files, occupations: lines.map((line, k) => `${line},${cells[k]}`).join("\n") });
  };

  test("without it there are weeks out of work, but no earnings", () => {
    const { impact, careers, average_worker } = runOccupation("A:1", FAST, { economy: made() });
    expect([impact.earnings_change_pct, average_worker.earnings_change_pct, careers]).toEqual([null, null, undefined]);
    expect(impact.weeks_out_added).toBeGreaterThan(1);
  });

  test("the higher a shrinking job's pay, the more its workers lose, whatever the currency", () => {
    expect(earnings(paid(90, 30, 30, 30))[0]).toBeLessThan(earnings(paid(30, 30, 30, 30))[0] - 5);
    expect(earnings(paid(9e6, 3e6, 3e6, 3e6))).toEqual(earnings(paid(90, 30, 30, 30)));
  });

  test("a column is read and exported, and a blank or withheld cell takes the mean by jobs", () => {
    const economy = withColumn("Pay", 70_000, "", "#", 32_000);
    expect(economy.reading.read.join()).toContain(`These take their group's mean: "b,2"`);
    expect(economy.reading.passed_over.join()).not.toContain("Pay");
    expect(earnings(economy)).toEqual(earnings(paid(70_000, 50_000, 50_000, 32_000)));
    expect(readEconomy(exportEconomy(economy)).version).toBe(economy.version);
  });

  test("a column of that name from 0 to 1 is a score", () => {
    const economy = withColumn("pay", 0.5, 0.1, 0, 1);
    expect(runScenario("shock=pay", { economy }).occupations[0]).toMatchObject({ exposure: 0.5, pay: null });
  });

  test("a pay that is no number above 0 is refused in code", () => {
    expect(() => paid(1, "high")).toThrow(/occupations\[1\]: pay must be a number above 0/);
  });
});

describe("files", () => {
  test("us-2025, exported and read back, gives the same results", () => {
    const economy = readEconomy(exportEconomy("us-2025"));
    for (const query of ["preset=ai-fast&stay=0.7&retrain=5240:3600:0.2", "economy=us-2025"]) {
      const [theirs, ours] = [runScenario(query), runScenario(query, { economy })];
      // The trend and the past are facts about the US, which the files do not hold.
      expect(theirs.occupations).toMatchObject(ours.occupations.map(({ slug, ...row }) => row));
      expect(ours.series).toEqual(theirs.series);
    }
  });

  const clean = {
    occupations:
      "code,title,jobs,unemployment_rate,ai\n01,Cafés,1200,4.5,0.5\n02,Cooks,1500,4,0.25\n03,Maids,1100,5,\n",
    moves: "from,to,count\n01,02,30\n03,01,8\n",
  };

  test.each([
    {
      occupations: Buffer.from(
        "\ufeffCode\tTitle\tJobs\tUnemployment rate\tai\r\n01\tCafés\t1,200\t4.5%\t50%\r\n02\tCooks\t1,500\t4%\t25%\r\n03\tMaids\t1,100\t5%\tNA\r\n",
        "utf16le",
      ),
    },
    {
      occupations: Buffer.from(
        "Our survey\n\ncode;title;jobs;unemployment_rate;ai;note\n01;Cafés;1.200;4,5;0,5;new\n02;Cooks;1.500;4;0,25\n03;Maids;1.100;5\nSource: the ministry\n",
        "latin1",
      ),
    },
    { occupations: `${clean.occupations}Total,,3800,4.4,0.75\n` },
    { moves: "count,to,from\n30,2,1\n8,1,3\n", settings: "\ufeff{}" },
  ])("saved another way (%#), they give the same economy", (saved) => {
    expect(readEconomy({ ...clean, ...saved }).version).toBe(readEconomy(clean).version);
  });

  test("a group is the same whatever its case", () => {
    const occupations = "code,title,group,jobs,unemployment_rate\n01,A,Food,9,4\n02,B,FOOD.,9,4\n03,C,Home,9,4\n";
    expect(readEconomy({ ...clean, occupations }).occupations.map(({ group }) => group)).toEqual([
      "Food",
      "Food",
      "Home",
    ]);
  });

  test.each([
    [{ moves: "from,to,count\n\n01,09,3\n" }, /moves.csv, row 3: to is "09"/],
    [{ moves: "from,to\n01,02\n" }, /moves.csv: there is no "count" column/],
    [{ occupations: clean.occupations.replace("4.5", "") }, /occupations.csv, row 2: unemployment_rate is missing/],
    [{ occupations: clean.occupations.replace("1500", "many") }, /occupations.csv, row 3: jobs is "many"/],
    [{ occupations: clean.occupations.replace("Cooks", "Cooks, fast food") }, /row 3: it has 6 cells/],
    [{ settings: '{"prior": 3}' }, /economy.json: "prior" is not one of/],
  ])("fault %# names its file and row", (changes, message) => {
    expect(() => readEconomy({ ...clean, ...changes })).toThrow(message);
  });
});
