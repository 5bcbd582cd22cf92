import { describe, expect, test } from "vitest";
import { runCycle, simulate } from "../../../shared/library.ts";
import { mean } from "../../../shared/model/vector.ts";
import { parseSimulation } from "../../../shared/research/simulation/parameters.ts";
import { flatParameters, parseScenario } from "../../../shared/scenario/canonical.ts";
import { measure } from "../../../shared/scenario/measure.ts";
import { largestGap, largestRelativeGap } from "../../support/numbers.ts";

const SMALL = { workers: 10_000, runs: 1, years: 2, after: 0 };

const meanOf = (runs, name) => runs[0][name].map((_, t) => mean(runs.map((run) => run[name][t])));

// It takes longer than any other test, so it is left to `npm run test:release`.
const beforeRelease = test.runIf(process.env.RELEASE);

beforeRelease(
  "at 1.5 million workers, the mean of five runs is within 0.1 points of the deterministic rates throughout",
  () => {
    const { parameters, year, deterministic, runs } = simulate("preset=paper");
    const { series } = measure(parseScenario("preset=paper"));
    expect([parameters.workers, runs.length]).toEqual([1_500_000, 5]);
    expect(year).toEqual(series.year);
    for (const rate of ["unemployment", "long_term"]) {
      expect(largestGap(deterministic[rate], series[rate])).toBeLessThan(1e-4);
      expect(largestGap(meanOf(runs, rate), series[rate])).toBeLessThan(0.1);
    }
  },
);

test("the business cycle follows the Beveridge curve's path, here on the complete network", () => {
  const cycle = { period: 3, network: "complete" };
  const { deterministic, runs, label } = simulate({ ...cycle, drive: "cycle", workers: 300_000, runs: 1 });
  const { unemployment } = runCycle(cycle).series;
  expect(label).toMatch(/business cycle/);
  expect(deterministic.unemployment.slice(-unemployment.length)).toEqual(unemployment);
  expect(largestGap(runs[0].unemployment, deterministic.unemployment)).toBeLessThan(0.3);
});

test("an occupation's run follows its own path, retraining included", () => {
  const scenario = { set: "9130:0.9", years: 4, after: 2, occupation: "9130" };
  const without = simulate({ ...scenario, workers: 500_000, runs: 1 });
  const retrained = simulate({ ...scenario, workers: 500_000, runs: 1, retrain: "9130:4700:1" });
  const distance = (a, b) => mean(a.unemployment.map((rate, t) => Math.abs(rate - b.unemployment[t])));
  expect(retrained.occupation).toMatchObject({ code: "9130", title: expect.stringMatching(/truck drivers/i) });
  expect(largestRelativeGap(retrained.runs[0].employed, retrained.deterministic.employed)).toBeLessThan(0.1);
  expect(distance(retrained.runs[0], retrained.deterministic)).toBeLessThan(
    distance(retrained.runs[0], without.deterministic) / 2,
  );
});

test("a seed fixes the runs, however many are asked for", () => {
  const [first, second] = simulate({ ...SMALL, runs: 2 }).runs;
  expect(simulate(SMALL).runs).toEqual([first]);
  expect(second).not.toEqual(first);
  expect(simulate({ ...SMALL, random_seed: 2 }).runs[0]).not.toEqual(first);
});

test("listeners hear of every step and every run", () => {
  const fractions = [];
  const partial = [];
  const result = simulate(
    { ...SMALL, runs: 2 },
    { onProgress: (fraction) => fractions.push(fraction), onRun: (soFar) => partial.push(soFar) },
  );
  expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
  expect(partial).toEqual([{ ...result, runs: result.runs.slice(0, 1) }, result]);
});

test("an occupation that empties gets a note, and plain finite numbers", () => {
  const result = simulate({ ...SMALL, after: 6, set: "5800:1", occupation: "computer-operators" });
  expect(result.occupation.workers).toBeLessThan(50);
  expect(result.notes.at(-1)).toMatch(/under 50/);
  expect(result.runs[0].employed.at(-1)).toBe(0);
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
});

describe("parameters", () => {
  test.each([
    ["workers=100", "workers"],
    ["runs=1.5", "runs"],
    ["occupation=dragon-tamers", "occupation"],
    ["amplitude=0.1", "amplitude"],
    ["drive=cycle&shock=llm", "shock"],
    ["drive=cycle&retrain=9130:6355:0.2", "retrain"],
    ["baseline=paper", "baseline"],
    ["window=steep", "window"],
    ["seed=7", "seed"],
  ])("%s is refused by name", (query, parameter) => {
    expect(() => simulate(query)).toThrow(expect.objectContaining({ name: "InputError", parameter }));
  });

  test("may spell out any default", () => {
    expect(parseSimulation("period=14.6&baseline=steady&seed=1&occupation=")).toEqual(parseSimulation());
  });

  test.each(["drive=cycle&period=9&region=ca&occupation=cashiers", "arrange=shuffled&seed=7&random_seed=8"])(
    "of %s can be given again as they are returned",
    (query) => expect(parseSimulation(flatParameters(parseSimulation(query)))).toEqual(parseSimulation(query)),
  );
});
