import { describe, expect, test } from "vitest";
import { buildChart } from "../../../shared/charts/index.ts";
import { byShareLost } from "../../../shared/charts/kit/maps.ts";
import { runAreas, runOccupation, runScenario, runStates, searchRegions } from "../../../shared/index.ts";
import { AI_PRESETS } from "../../../shared/scenario/presets.ts";
import expected from "../../fixtures/expected-areas.json";
import { chart } from "../../support/charts.ts";
import { fromPaper } from "../../support/paper.ts";

const widestGap = (values, others) => Math.max(...values.map((value, i) => Math.abs(value - others[i])));

test.each(expected.cases)("area $query.region matches the reference", ({ query, national, ...columns }) => {
  const result = runScenario(fromPaper(query));
  const column = (name) => result.occupations.map((row) => row[name]);
  expect(column("jobs")).toEqual(columns.jobs);
  expect(widestGap(column("jobs_change"), columns.jobs_change)).toBeLessThanOrEqual(0.501);
  expect(widestGap(column("unemployment_end"), columns.unemployment_end)).toBeLessThan(1e-4);
  expect(result.national.unemployment.end).toBeCloseTo(national.end, 4);
});

test.each(AI_PRESETS)("all 521 areas run under %s, and a row is that area's own result", (preset) => {
  const { areas } = runAreas({ preset });
  expect(areas).toHaveLength(521);
  expect(areas.filter((row) => Object.values(row).includes(null) || !(row.jobs_lost > 0))).toEqual([]);
  const own = runScenario({ preset, region: "eagle-pass-tx" });
  expect(areas.find(({ region }) => region === own.place.region)).toMatchObject({
    jobs: own.totals.jobs,
    jobs_lost: own.totals.jobs_lost,
    unemployment_end: own.national.unemployment.end,
    observed_unemployment: own.observed_unemployment,
    observed_year: 2024,
  });
});

test("another scenario needs a state, and takes the areas that cross into it", () => {
  expect(() => runAreas("preset=ai-steady&years=2")).toThrow("add a state");
  expect(() => runAreas("preset=ai-steady&state=columbus-oh")).toThrow("postal code");
  const { areas, query } = runAreas("preset=ai-steady&years=2&state=DE");
  expect(areas.map(({ name }) => name)).toContain("Philadelphia-Camden-Wilmington, PA-NJ-DE-MD");
  expect(query).toMatch(/state=de$/);
});

describe("a region", () => {
  test("is named by code or slug, and the code is canonical", () => {
    expect(runScenario("preset=ai-steady&region=Columbus-OH").query).toBe("preset=ai-steady&region=18140");
    expect(runScenario("preset=ai-steady&region=100004").parameters.region).toBe("0100004");
  });

  test.each([
    ["preset=ai-steady&region=colombus", /Did you mean "18140" \(Columbus, OH\)/],
    ["preset=paper&region=18140", /us-2016 has states only/],
  ])("%s is refused with the reason", (query, reason) => expect(() => runScenario(query)).toThrow(reason));

  test("keeps its code where that is a ZIP code too, and is never a town", () => {
    expect(runScenario("preset=ai-steady&region=33140").place.name).toBe("Michigan City-La Porte, IN");
    expect(() => runScenario("region=plano")).toThrow("search the regions");
  });

  test("has its state's observed change, beside the nation's", () => {
    const office = (region) => runScenario({ region }).place.since_2022?.find(({ group }) => group === "43");
    // Iowa's office employees went from 180,200 to 169,290, and the nation's from 18,674,770 to 17,753,420.
    const iowa = { group: "43", change_pct: -6.05, national_change_pct: -4.93 };
    expect(["ia", "19780", "us", "ak"].map(office)).toEqual([iowa, iowa, undefined, undefined]);
  });

  test("is listed with the 572 others", () => expect(searchRegions().results).toHaveLength(573));
});

test.each(["national", "outlook", "comparison"])(
  "the %s chart never gives the model's start as a place's rate",
  (name) => {
    const { title, table } = chart(name, "preset=ai-fast&region=20580");
    expect(title).not.toMatch(/4\.2%/);
    expect(table.shown.rows[0][1]).toBe("0 points");
    expect(table.rows[0][1]).toBeCloseTo(4.21, 2);
  },
);

test("an occupation in a place starts from a rate that is called the US one, and its charts name the place", () => {
  expect(runOccupation("5120", "preset=ai-fast&region=18140").summary[0]).toContain("from the US rate of 2.5%");
  expect(chart("outlook", "occupation=5120&region=oh").title).toContain("in Ohio");
});

test.each(["preset=ai-jobless&years=3", "preset=ai-steady&intensity=0.01&years=2"])(
  "under %s each state's printed share lies in the class of its colour",
  (query) => {
    const result = runStates(query);
    const { key, colourOf } = byShareLost(result.nation);
    const { table } = buildChart("states", result);
    expect(table.columns.at(-1).name).toBe("us_jobs_lost_pct");
    for (const [k, state] of result.states.entries()) {
      const { label } = key.find(({ colour }) => colour === colourOf(state.jobs_lost_pct));
      const [printed, [a, b]] = [Number.parseFloat(table.shown.rows[k].at(-1)), label.match(/[\d.]+/g).map(Number)];
      const inClass = label.startsWith("Over")
        ? printed > a
        : b === undefined
          ? printed <= a
          : a <= printed && printed <= b;
      expect(inClass, `${printed} in ${label}`).toBe(true);
    }
  },
);
