import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { CHART_NAMES, CHARTS } from "../../../shared/charts/catalog.ts";
import { buildChart } from "../../../shared/charts/index.ts";
import { parseChart } from "../../../shared/charts/request.ts";
import {
  exportEconomy,
  readEconomy,
  runAreas,
  runIndustries,
  runJob,
  runOccupation,
  runPeople,
  runScenario,
  runStates,
  runSweep,
} from "../../../shared/library.ts";
import { upgradeApiAddress, upgradeSiteAddress } from "../../../shared/routing/stored.ts";
import { exploreView } from "../../../site/views/explore.ts";
import expected from "../../fixtures/expected-industries.json";

const TENTH = "industry=31-33:0.1";
const column = (query, name) => runScenario(query).occupations.map((row) => row[name]);
const worstGap = (ours, theirs) => Math.max(...ours.map((value, k) => Math.abs(value - theirs[k])));

describe("the view by industry", () => {
  test("matches the reference", () => {
    const { query, jobs, jobs_change } = expected.by_industry;
    const { industries } = runIndustries(query);
    expect(industries.map(({ naics }) => naics)).toEqual(expect.arrayContaining(Object.keys(jobs)));
    for (const row of industries) {
      expect(Math.abs(row.jobs - jobs[row.naics]), row.title).toBeLessThanOrEqual(1);
      expect(Math.abs(row.jobs_change - jobs_change[row.naics]), row.title).toBeLessThanOrEqual(1);
    }
    expect(industries.find(({ slug }) => slug === "insurance")).toMatchObject({
      naics: "524",
      sector: "52",
      jobs_change_pct: expect.closeTo(-5.1, 1),
    });
    expect(new Set(industries.map(({ slug }) => slug)).size).toBe(115);
  });

  test("an occupation and a job name their own largest industries", () => {
    const { industries } = runOccupation("registered-nurses");
    expect(industries).toHaveLength(5);
    expect(industries[0]).toMatchObject({ title: "Hospitals", share: expect.closeTo(0.58, 1) });
    expect(runJob("25-1071").industries[0].title).toBe("Colleges and universities");
    // The survey of employees counts more of them than the projections count jobs.
    expect(sum(runJob("53-4011").industries, ({ share }) => share)).toBeLessThanOrEqual(1);
  });
});

describe("industry", () => {
  test("matches the reference", () => {
    const { query, level, jobs_change } = expected.as_shock;
    expect(column(query, "code")).toEqual(expected.codes);
    expect(worstGap(column(query, "level"), level)).toBeLessThan(2e-5);
    expect(worstGap(column(query, "jobs_change"), jobs_change)).toBeLessThan(1);
  });

  test("is the whole shock alone, and combines with a preset's scores", () => {
    const [lost, automated] = [TENTH, "preset=ai-steady"].map((query) => column(query, "level"));
    const both = lost.map((share, i) => 1 - (1 - share) * (1 - automated[i]));
    expect(worstGap(column(`preset=ai-steady&${TENTH}`, "level"), both)).toBeLessThan(2e-6);
    expect(runScenario(TENTH).query).toBe(`preset=ai-steady&shock=none&${TENTH}`);
    expect(runScenario("industry=hospitals:0").hours_lost_pct).toBe(0);
  });

  test("has one form, however it is written", () => {
    const { id } = runScenario(TENTH);
    for (const industry of ["Manufacturing:0.10", { "31-33": 0.1 }, "3361:0.1,31-33:0.1,622:0"])
      expect(runScenario({ industry }).id).toBe(id);
  });

  test("an industry's own share overrides its sector's, even at 0", () => {
    const { edits, occupations } = runScenario("industry=finance-and-insurance:0.5,insurance:0");
    const others = runIndustries().industries.filter(({ sector, naics }) => sector === "52" && naics !== "524");
    const half = sum(others, ({ jobs }) => jobs) / 2;
    expect(sum(edits.industry, (loss) => loss.work_lost)).toBeCloseTo(half, -1);
    expect(sum(occupations, (row) => row.industry_work_lost)).toBeCloseTo(half, -2);
  });

  test("a pooled job loses by its own employees in the industry", () => {
    const query = "industry=hospitals:0.5";
    const { parts, impact } = runOccupation("25-1071", query);
    const [health, history] = ["25-1071", "25-1125"].map((soc) => parts.find((part) => part.soc === soc));
    expect(health.employment_change_pct).toBeLessThan(history.employment_change_pct - 0.5);
    expect(Math.abs(sum(parts, (part) => part.jobs_change) - impact.jobs_change)).toBeLessThan(parts.length);
    // Its own score still counts beside it.
    const level = (each) => runJob("25-1071", each).level;
    expect(level(`preset=ai-fast&${query}`)).toBeCloseTo(1 - (1 - level(query)) * (1 - level("preset=ai-fast")), 5);
  });

  test("stays fixed in a sweep", () => {
    const { runs, query, notes } = runSweep(`${TENTH}&vary=replaced:0,1`);
    expect(runs[0].jobs_lost).toBe(runScenario(`${TENTH}&replaced=0`).totals.jobs_lost);
    expect(notes.join()).toContain("Suppliers are not counted");
    expect(runSweep(query).runs).toEqual(runs);
  });

  test("is never taken for a stored link to the paper", () => {
    const today = "preset=ai-steady&shock=none";
    for (const address of [`/explore/?${TENTH}`, `/explore/?years=5&${TENTH}`, `/embed/ranking/?${TENTH}`])
      expect(upgradeSiteAddress(`https://example.org${address}`)).toContain(`?${today}&`);
    expect(upgradeApiAddress(`https://example.org/api/v1/scenario?${TENTH}`)).toContain(`?${today}&`);
  });

  test.each([
    [() => runScenario(`${TENTH}&region=oh`), /whole country/],
    [() => runStates(TENTH), /whole country/],
    [() => runAreas(`${TENTH}&state=oh`), /whole country/],
    [() => runScenario(`${TENTH}&elasticity=0.5`), /does not get cheaper/],
    [() => runIndustries(TENTH), /spread an industry's lost work/],
    [() => runIndustries("region=oh"), /is national/],
    [() => runIndustries("preset=paper"), /real headcounts/],
    [() => runScenario("industry=336:0.1"), /nearest: 3361 \(Car and truck manufacturing\)/],
    [() => runScenario("industry=622:10"), /from 0 to 1/],
    [() => runScenario("industry=622:0.1,hospitals:0.2"), /Hospitals is given twice/],
    [() => runScenario(TENTH, { economy: readEconomy(exportEconomy()) }), /has no industries/],
  ])("is refused where it would mislead: %#", (run, message) => expect(run).toThrow(message));
});

describe("an industry's loss is worded as lost work", () => {
  const MISLABELLED = /.{0,40}(automat(?!ed.teller)|\bAI\b).{0,40}/g;

  test("in the explorer, which leads with the work and who holds it", () => {
    const slots = exploreView({ result: runScenario(TENTH), people: runPeople(TENTH) });
    expect(String(slots.headline)).toMatch(
      /^<p class="lead">This scenario takes away 10% of the work in manufacturing: the work of about 1\.\d million jobs.*Earnings.*assemblers.*Suppliers are not counted/s,
    );
    expect(Object.values(slots).join().match(MISLABELLED)).toBeNull();
  });

  const OTHER_SCENARIOS = ["states", "areas", "industries", "shocks", "comparison"];
  test.each(CHART_NAMES.filter((name) => CHARTS[name].takes === "scenario" && !OTHER_SCENARIOS.includes(name)))(
    "in the %s chart",
    (name) => {
      const { data, options } = parseChart(name, `${TENTH}&occupation=machinists`);
      const { title, subtitle, description, caption, notes, key, table } = buildChart(name, data(), options);
      expect(caption).toMatch(/Loss of 10% of the work in manufacturing.*suppliers lose no work/);
      const words = JSON.stringify([title, subtitle, description, caption, notes, key, table.shown.headings]);
      expect(words.match(MISLABELLED)).toBeNull();
    },
  );
});
