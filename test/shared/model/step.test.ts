import { describe, expect, test } from "vitest";
import { constantDemand } from "../../../shared/model/engine.ts";
import { kernelEngine } from "../../../shared/model/kernel/engine.ts";
import { PAPER_RATES } from "../../../shared/model/market.ts";
import { completeNetwork } from "../../../shared/model/network.ts";
import { plainEngine } from "../../../shared/model/plain-engine.ts";
import { shockPath, shockWindow } from "../../../shared/model/shock.ts";
import { fromRows } from "../../../shared/model/sparse.ts";
import { largestGap } from "../../support/numbers.ts";

const vector = (...values) => Float64Array.from(values);

// The first occupation looks at itself and the second, the second at itself and the third, the third at itself.
const network = {
  ...completeNetwork(3),
  push: vector(0, 0, 0),
  sparse: fromRows([
    [
      [0, 0.5],
      [1, 0.5],
    ],
    [
      [1, 0.5],
      [2, 0.5],
    ],
    [[2, 1]],
  ]),
};
const market = {
  network,
  employment: vector(100, 100, 100),
  separationRate: 0.1,
  vacancyRate: 0.05,
  separationAdjustment: 0.5,
  openingAdjustment: 0.25,
  efficiency: 1,
  stepWeeks: 13,
  longTermSteps: 2,
};
const start = {
  employed: vector(100, 100, 100),
  unemployed: vector(10, 20, 5),
  vacancies: vector(10, 10, 10),
  spells: [vector(6, 20, 0), vector(4, 0, 5)],
};

describe.each([
  ["plain", plainEngine],
  ["kernel", kernelEngine],
])("the %s engine", (_, engine) => {
  const stepped = (demand, from = start) =>
    engine(market, from, { demand: constantDemand(demand, 1), window: [0, 1] }).end;

  test("takes a step on three occupations as worked by hand", () => {
    // Demand of 90, 110 and 150 leaves gaps of +20, 0 and -40.
    const separated = [10 + 0.9 * 10, 10, 10];
    const opened = [5, 5, 5 + 0.95 * 10];
    // The first sends 5 applications to itself and 5 on; the second 10 and 10; the third keeps its 5.
    // So 10 vacancies each get 5, 15 and 15 applications, and fill 10·(1 - e^-0.5) and 10·(1 - e^-1.5).
    const hired = [3.934693, 7.768698, 7.768698];
    const found = [hired[0] + hired[1] / 3, (2 * hired[1]) / 3 + (2 * hired[2]) / 3, hired[2] / 3];
    const each = (value) => [0, 1, 2].map(value);

    const end = stepped(vector(90, 110, 150));
    expect(
      largestGap(
        end.employed,
        each((i) => 100 - separated[i] + hired[i]),
      ),
    ).toBeLessThan(1e-5);
    expect(
      largestGap(
        end.vacancies,
        each((i) => 10 + opened[i] - hired[i]),
      ),
    ).toBeLessThan(1e-5);
    expect(
      largestGap(
        end.unemployed,
        each((i) => start.unemployed[i] + separated[i] - found[i]),
      ),
    ).toBeLessThan(1e-5);
    expect(largestGap(end.spells[0], separated)).toBeLessThan(1e-12);
    expect(
      largestGap(
        end.spells[1],
        each((i) => start.unemployed[i] - found[i]),
      ),
    ).toBeLessThan(1e-5);
  });

  test("stays finite when an occupation has no workers, vacancies or applicants", () => {
    const emptied = { ...start, employed: vector(0, 100, 0), unemployed: vector(0, 20, 5), vacancies: vector(0, 0, 0) };
    const end = stepped(vector(0, 100, 0), emptied);
    expect([...end.employed]).toEqual([0, 90, 0]);
    expect([...end.unemployed]).toEqual([0, 30, 5]);
  });
});

test("a shock shares the lost hours out over the work that is left", () => {
  const shock = { levels: vector(1, 0.5, 0), years: 2, after: 1, replaced: 1, demand: 1 };
  const path = shockPath(market, shock);
  expect(largestGap(path.to, [0, 110, 220])).toBeLessThan(1e-10);
  expect(path.progress).toHaveLength(12);
  expect(path.progress[0]).toBeCloseTo(1e-4, 12);
  expect(path.progress[4]).toBe(0.5);
  expect(largestGap(shockPath(market, { ...shock, replaced: 0, demand: 0.8 }).to, [0, 44, 88])).toBeLessThan(1e-10);
});

test("the steep window is the middle third", () => {
  expect(shockWindow(PAPER_RATES, 30, "whole")).toEqual([0, 231]);
  expect(shockWindow(PAPER_RATES, 30, "steep")).toEqual([77, 154]);
});
