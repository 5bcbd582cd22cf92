import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { runExperiment } from "../../../shared/model/experiment.ts";
import { runBatch } from "../../../shared/model/kernel/batch.ts";
import { kernelEngine } from "../../../shared/model/kernel/engine.ts";
import { packNetwork } from "../../../shared/model/kernel/pack.ts";
import { firstState, PAPER_RATES } from "../../../shared/model/market.ts";
import { smoothMoves, withStay } from "../../../shared/model/mobility.ts";
import { plainEngine } from "../../../shared/model/plain-engine.ts";
import { seededRandom } from "../../../shared/model/random.ts";
import { shockPath } from "../../../shared/model/shock.ts";
import { fromRows } from "../../../shared/model/sparse.ts";
import { tabulate } from "../../../shared/model/vector.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { measure, setUpExperiment } from "../../../shared/scenario/measure.ts";
import { largestRelativeGap } from "../../support/numbers.ts";
import { anyFittedParameters, anyParameters, between, holds } from "../../support/properties.ts";

function vectorsOf({ end, national, sums, peak, focus }) {
  const { headcounts, ...flows } = focus;
  const { spells, ...state } = end;
  return [...[state, national, sums, headcounts, flows].flatMap(Object.values), ...spells, peak];
}

function expectAgreement(kernel, plain) {
  const theirs = vectorsOf(plain);
  for (const [k, values] of vectorsOf(kernel).entries())
    expect(largestRelativeGap(values, theirs[k], 1e-3)).toBeLessThan(1e-9);
}

test("the kernel and the plain step agree to 1e-9 over random parameters", () => {
  const ownRates = fc.record({
    openingAdjustment: between(0.05, 1),
    stepWeeks: between(6, 13),
    longTermSteps: fc.integer({ min: 1, max: 6 }),
  });
  holds(
    fc.property(anyParameters, fc.option(ownRates, { freq: 2 }), fc.nat(463), (parameters, rates, focus) => {
      const retrain = parameters.network === "empirical" && focus % 2 ? "9130:6355:0.5" : null;
      const experiment = { ...setUpExperiment(parseScenario({ ...parameters, set: "4720:1", retrain })), focus };
      if (rates) Object.assign(experiment, { baseline: "paper", market: { ...experiment.market, ...rates } });
      expectAgreement(runExperiment(experiment, kernelEngine).shocked, runExperiment(experiment, plainEngine).shocked);
    }),
    16,
  );
});

test("they agree in a fitted economy", () => {
  holds(
    fc.property(anyFittedParameters, fc.nat(463), (parameters, focus) => {
      const scenario = parseScenario({ ...parameters, set: "4720:1" });
      const [kernel, plain] = [kernelEngine, plainEngine].map((engine) => measure(scenario, { engine, focus }));
      expectAgreement(kernel.shocked, plain.shocked);
    }),
    8,
  );
});

test("the longest run fits in the 768 KB that a fresh kernel starts with", async () => {
  // Other tests have grown the memory of the kernel that they share.
  vi.resetModules();
  const fresh = await import("../../../shared/model/kernel/engine.ts");
  measure(parseScenario("preset=paper&years=60&after=40"), { focus: 0, engine: fresh.kernelEngine });
  expect(fresh.kernelMemoryBytes()).toBe(12 * 65_536);
});

test("a run does not depend on what the kernel ran before", () => {
  const first = measure(parseScenario("preset=paper&shock=llm")).impacts;
  measure(parseScenario("preset=paper&shock=none&network=complete&years=60&after=40&set=4720:1"), { focus: 3 });
  measure(parseScenario("preset=paper&stay=0.3&baseline=paper"));
  expect(measure(parseScenario("preset=paper&shock=llm")).impacts).toEqual(first);
});

test.each([
  [7, false],
  [4641, true],
])("they agree on %i occupations (wide offsets: %s)", (size, wide) => {
  const random = seededRandom(size);
  const rows = Array.from({ length: size }, (_, i) =>
    [1, 3, size - 2].slice(i % 4).map((hop) => [(i + hop) % size, 1 + Math.floor(9 * random())]),
  );
  const network = withStay(
    smoothMoves(
      fromRows(rows),
      Int32Array.from(rows, (_, i) => i % 3),
    ),
    0.5,
  );
  const market = { ...PAPER_RATES, network, employment: tabulate(size, () => 10 ** (1 + 5 * random())) };
  const demand = shockPath(market, { levels: tabulate(size, random), years: 3, after: 1, replaced: 1, demand: 1 });
  const plan = { demand, window: [2, 20], focus: size - 1 };
  expect(packNetwork(network).wide).toBe(wide);
  expectAgreement(kernelEngine(market, firstState(market), plan), plainEngine(market, firstState(market), plan));

  // A batch gives the very same numbers.
  const paths = [1, 0.9, 1.1].map((factor) => ({ ...demand, to: demand.to.map((each) => factor * each) }));
  for (const [run, trace] of runBatch(market, firstState(market), paths, plan.window).entries()) {
    const { end, national, sums } = kernelEngine(market, firstState(market), { ...plan, demand: paths[run] });
    expect(trace).toEqual({ end: { employed: end.employed }, national, sums });
  }
});
