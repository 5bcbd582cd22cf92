import { expect, test } from "vitest";
import { deal } from "../../../shared/model/arrange.ts";
import { weightsFrom, weightsTo } from "../../../shared/model/network.ts";
import { withRoutes } from "../../../shared/model/retraining.ts";
import { sum } from "../../../shared/model/vector.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { buildMarket } from "../../../shared/scenario/market.ts";
import { largestGap } from "../../support/numbers.ts";

const { network } = buildMarket(parseScenario("preset=paper"));

test("the network is a small sparse part and a table of groups", () => {
  expect(network.sparse.column).toHaveLength(21_052);
  expect(network.between).toHaveLength(22 * 22);
});

test("each row is positive, sums to 1, and gives r to the occupation itself", () => {
  for (let i = 0; i < network.size; i++) {
    const row = weightsFrom(network, i);
    expect(Math.min(...row)).toBeGreaterThan(0);
    expect(sum(row)).toBeCloseTo(1, 12);
    expect(row[i]).toBeCloseTo(0.55, 12);
    expect(weightsTo(network, 5)[i]).toBeCloseTo(row[5], 14);
  }
});

test("retraining moves a share of one row's off-diagonal weight, and nothing else", () => {
  const retrained = withRoutes(network, [
    { from: 10, to: 400, share: 0.2 },
    { from: 10, to: 3, share: 0.3 },
  ]);
  const added = { 400: 0.2 * 0.45, 3: 0.3 * 0.45 };
  const wanted = weightsFrom(network, 10).map((weight, j) => (j === 10 ? weight : 0.5 * weight + (added[j] ?? 0)));
  expect(largestGap(weightsFrom(retrained, 10), wanted)).toBeLessThan(1e-14);
  expect(weightsFrom(retrained, 11)).toEqual(weightsFrom(network, 11));
});

test("a sorted deal rises with the code", () => {
  expect(deal(Float64Array.of(0.5, 0.1, 0.9, 0.3), "sorted", 1)).toEqual([1, 3, 0, 2]);
});

test("a seed in a published link gives the same shuffle for good", () => {
  const shuffled = (seed) => deal(new Float64Array(464), "shuffled", seed);
  expect(new Set(shuffled(1)).size).toBe(464);
  expect([0, 1, 2 ** 32 - 1].map((seed) => shuffled(seed).slice(0, 6).join(" "))).toMatchInlineSnapshot(`
    [
      "141 159 166 26 428 229",
      "29 136 319 174 106 87",
      "440 216 32 338 81 177",
    ]
  `);
});
