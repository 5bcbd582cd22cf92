import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { constantDemand } from "../../../shared/model/engine.ts";
import { kernelEngine } from "../../../shared/model/kernel/engine.ts";
import { PAPER_RATES } from "../../../shared/model/market.ts";
import { completeNetwork } from "../../../shared/model/network.ts";
import { plainEngine } from "../../../shared/model/plain-engine.ts";
import { fromRows } from "../../../shared/model/sparse.ts";
import { sum } from "../../../shared/model/vector.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { measure } from "../../../shared/scenario/measure.ts";
import expected from "../../fixtures/expected-careers.json";
import { largestGap, largestRelativeGap } from "../../support/numbers.ts";
import { anyFittedParameters, holds } from "../../support/properties.ts";

const vector = (...values) => Float64Array.from(values);

function follow(parameters, careers, engine = kernelEngine) {
  const { shocked, people } = measure(parseScenario(parameters), { engine, careers });
  return { ...shocked.careers, changes: people.careers() };
}

describe.each([
  ["plain", plainEngine],
  ["kernel", kernelEngine],
])("the %s engine", (_, engine) => {
  test("follows the workers of three occupations as worked by hand", () => {
    // Seekers from the first look at all three alike; the others look only at their own.
    const sparse = fromRows([[0, 1, 2].map((j) => [j, 1]), [[1, 1]], [[2, 1]]]);
    const network = { ...completeNetwork(3), push: vector(0, 0, 0), sparse };
    const employed = vector(100, 100, 100);
    const market = { ...PAPER_RATES, network, employment: employed, separationRate: 0.1, longTermSteps: 1 };
    const start = { employed, unemployed: vector(30, 10, 0), vacancies: vector(10, 10, 10), spells: [vector(0, 0, 0)] };
    const { careers } = engine(market, start, {
      demand: constantDemand(vector(110, 110, 110), 1),
      window: [0, 1],
      careers: { pay: vector(100, 90, 50), origins: [0, 2], steps: 2 },
    });

    // A tenth lose work in each step. The occupations get 10, 20 and 10 applications for their 10 vacancies, so an
    // application succeeds with chance 1 - e^-1 in the first and third, and (1 - e^-2) / 2 in the second.
    const [quiet, crowded] = [0.632121, 0.432332];
    // Of 100 in the first, 10 seek work in the second step, and a third of them apply to each occupation.
    const [back, level, lower] = [quiet, crowded, quiet].map((chance) => (10 / 3) * chance);
    const out = 9 + 10 - back - level - lower;
    const near = (value) => expect.closeTo(value, 4);
    expect(careers.ends).toEqual([
      { same: near(81 + back), as_well_paid: near(level), lower_paid: near(lower), out_of_work: near(out) },
      { same: near(81 + 10 * quiet), as_well_paid: 0, lower_paid: 0, out_of_work: near(19 - 10 * quiet) },
    ]);
    expect([...careers.paid]).toEqual([
      near(90 + (81 + back) + 0.9 * level + 0.5 * lower),
      near(90 * (0.9 + 0.81 + 0.1 * crowded)),
      near(50 * (0.9 + 0.81 + 0.1 * quiet)),
    ]);
    expect([...careers.stepsOut]).toEqual([
      near(0.1 + out / 100),
      near(0.29 - 0.1 * crowded),
      near(0.29 - 0.1 * quiet),
    ]);
  });
});

/** With routes where the network allows them, and in the nation, a state or an area. */
const anyScenario = fc
  .tuple(anyFittedParameters, fc.constantFrom("us", "wy", "18140"), fc.boolean())
  .map(([parameters, region, routes]) => ({
    ...parameters,
    years: Math.min(parameters.years, 8),
    after: Math.min(parameters.after, 2),
    region,
    set: "4720:1",
    retrain: routes && parameters.network === "empirical" ? "4720:3600:0.5" : null,
  }));

test("the kernel's passes and the plain ones agree to 1e-9, and the four shares add up to 100", () => {
  holds(
    fc.property(anyScenario, fc.nat(463), (parameters, origin) => {
      const [kernel, plain] = [kernelEngine, plainEngine].map((engine) => follow(parameters, [origin], engine));
      const numbers = ({ paid, stepsOut, ends }) => [...paid, ...stepsOut, ...Object.values(ends[0])];
      expect(largestRelativeGap(numbers(kernel), numbers(plain), 1e-3)).toBeLessThan(1e-9);
      for (const shares of Object.values(kernel.changes.ends[0]).map(Object.values)) {
        expect(sum(shares)).toBeCloseTo(100, 8);
        expect(Math.min(...shares)).toBeGreaterThanOrEqual(0);
      }
    }),
    8,
  );
});

test("no shock changes no career", () => {
  holds(
    fc.property(anyScenario, fc.nat(463), (parameters, origin) => {
      const calm = { ...parameters, shock: "none", demand: 1, set: null, retrain: null };
      const { earningsChange, weeksOutAdded, ends } = follow(calm, [origin]).changes;
      expect(Math.max(...earningsChange.map(Math.abs), ...weeksOutAdded.map(Math.abs))).toBeLessThan(1e-6);
      expect(largestGap(Object.values(ends[0].with), Object.values(ends[0].without))).toBeLessThan(1e-6);
    }),
    12,
  );
});

test.each(expected.cases)("the reference case $query is matched to 0.01", ({ query, totals, careers, ...columns }) => {
  const { changes } = follow({ preset: "paper", ...query }, [...expected.codes.keys()]);
  expect(largestGap(changes.earningsChange, columns.earnings_change_pct)).toBeLessThan(0.01);
  expect(largestGap(changes.weeksOutAdded, columns.weeks_out_added)).toBeLessThan(0.01);
  for (const [world, shares] of Object.entries(careers))
    for (const [end, values] of Object.entries(shares))
      expect(
        largestGap(
          changes.ends.map((ends) => ends[world][end]),
          values,
        ),
        `${world} ${end}`,
      ).toBeLessThan(0.01);
});
