import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { runCycle } from "../../../shared/library.ts";
import { WAVE_FIELDS } from "../../../shared/research/cycle/fields.ts";
import { cycleId, cycleQuery, parseCycle } from "../../../shared/research/cycle/index.ts";
import { beveridge } from "../../../shared/research/cycle/schema.ts";
import { steadyCurve } from "../../../shared/research/cycle/steady-curve.ts";
import { parseScenario, scenarioId } from "../../../shared/scenario/canonical.ts";
import { measure } from "../../../shared/scenario/measure.ts";
import { MARKET_FIELDS } from "../../../shared/scenario/parameters.ts";
import { anyParameters, between, holds } from "../../support/properties.ts";

const range = (values) => [Math.min(...values), Math.max(...values)].map((end) => end.toFixed(1));
const { national: calm } = measure(parseScenario("preset=paper"));

describe("the default cycle", () => {
  const result = runCycle();

  test("runs counter-clockwise over the expected rates", () => {
    expect(result.direction).toBe("counter-clockwise");
    expect(range(result.series.unemployment)).toEqual(["2.5", "10.4"]);
    expect(range(result.series.vacancy)).toEqual(["2.0", "6.0"]);
    expect(result.warning).toBeNull();
  });

  test("covers one period", () => {
    expect(result.series.year[0]).toBe(0);
    expect(Math.abs(result.series.year.at(-1) - 14.6)).toBeLessThan(6.75 / 52);
  });

  test("overlaps the US loop of 2007 to 2018 by 0.55", () => {
    expect(result.overlap_months).toEqual({ from: "2007-12", to: "2018-12" });
    expect(result.overlap).toBeCloseTo(0.55, 2);
  });

  test("comes with every observed month", () => {
    const { month, unemployment, vacancy } = result.observed;
    expect([month[0], unemployment[0], vacancy[0]]).toEqual(["2000-12", 3.9, 3.7]);
    expect([unemployment.length, vacancy.length]).toEqual([month.length, month.length]);
  });
});

test.each([
  [0.016, 0.012, 5.8, "counter-clockwise"],
  [0.015, 0.013, 2.4, "counter-clockwise"],
  [0.014, 0.014, -3.3, "clockwise"],
  [0.013, 0.015, -8.6, "clockwise"],
  [0.012, 0.016, -11.4, "clockwise"],
])("δu = %f and δv = %f give an area of %f, %s", (separation_rate, vacancy_rate, area, direction) => {
  const result = runCycle({ separation_rate, vacancy_rate });
  expect(result.signed_area).toBeCloseTo(area, 1);
  expect(result.direction).toBe(direction);
});

test("with no amplitude the market stays at rest, and the loop has no direction", () => {
  const result = runCycle("amplitude=0");
  expect(result).toMatchObject({ direction: null, signed_area: 0, overlap: 0 });
  expect(new Set(result.series.unemployment)).toEqual(new Set([calm.unemployment.before]));
});

test("a cycle far from anything observed carries a warning", () => {
  const { warning, notes } = runCycle("amplitude=0.2");
  expect(warning).toMatch(/unemployment rate reaches/);
  expect(notes).toContain(warning);
});

test("any legal cycle gives finite numbers that fit the schema", () => {
  const [amplitudes, periods] = Object.values(WAVE_FIELDS).map(({ min, max }) => between(min, max));
  holds(
    fc.property(anyParameters, amplitudes, periods, (scenario, amplitude, period) => {
      const market = Object.fromEntries(Object.keys(MARKET_FIELDS).map((name) => [name, scenario[name]]));
      const result = beveridge.parse(runCycle({ ...market, amplitude, period }));
      expect(result.overlap).toBeGreaterThanOrEqual(0);
      expect(result.overlap).toBeLessThanOrEqual(1);
      const { economy: _, region, ...parsed } = parseCycle(US_2016, result.query);
      expect({ ...parsed, region: region.code }).toEqual(result.parameters);
    }),
    12,
  );
});

describe("parameters", () => {
  test("have one spelling and one id", () => {
    const cycle = parseCycle(US_2016, "Network=COMPLETE&stay=0.3&period=14.60&amplitude=.05&utm_source=x");
    expect(cycleQuery(cycle)).toBe("amplitude=0.05&network=complete");
    expect(cycleId(cycle)).toBe(cycleId(parseCycle(US_2016, "amplitude=0.05&network=complete")));
  });

  test("never share an id with a scenario", () => {
    expect(cycleId(parseCycle(US_2016))).not.toBe(scenarioId(parseScenario("preset=paper")));
  });

  test.each([
    ["amplitude=0.5", "amplitude"],
    ["period=0", "period"],
    ["shock=llm", "shock"],
  ])("%s is refused by name", (query, parameter) => {
    expect(() => parseCycle(US_2016, query)).toThrow(expect.objectContaining({ name: "InputError", parameter }));
  });
});

describe("the steady-state curve", () => {
  const [empirical, complete] = ["empirical", "complete"].map((network) =>
    steadyCurve({ ...parseScenario("preset=paper"), network }),
  );

  test("passes through the baseline", () => {
    const k = empirical.demand.indexOf(1);
    expect(empirical.unemployment[k]).toBeCloseTo(calm.unemployment.before, 4);
    expect(empirical.vacancy[k]).toBeCloseTo(calm.vacancy.before, 4);
  });

  test("trades unemployment for vacancies as demand rises", () => {
    for (const { unemployment, vacancy } of [empirical, complete]) {
      expect(unemployment).toEqual(unemployment.toSorted((a, b) => b - a));
      expect(vacancy).toEqual(vacancy.toSorted((a, b) => a - b));
    }
  });

  test("lies further out on the empirical network than on the complete one", () => {
    for (const k of empirical.demand.keys()) {
      expect(empirical.unemployment[k]).toBeGreaterThan(complete.unemployment[k]);
      expect(empirical.vacancy[k]).toBeGreaterThan(complete.vacancy[k]);
    }
  });
});
