import { LRUCache } from "lru-cache";
import { remembered } from "../lazy.ts";
import type { CareerPlan, Careers } from "./careers.ts";
import { constantDemand } from "./engine.ts";
import { type Outcome, type Period, perStep } from "./experiment.ts";
import type { Fitted } from "./fit.ts";
import { kernelEngine, sumsAlone } from "./kernel/engine.ts";
import { TINY } from "./kernel/layout.ts";
import { calmDemand, type State } from "./market.ts";
import { type Average, changes, ratesOverWindow } from "./measures.ts";
import { tabulate } from "./vector.ts";

const subtract = (a: Float64Array, b: Float64Array) => tabulate(a.length, (i) => a[i] - b[i]);

/** Each occupation's changes in headcount, in people, and its peak and final unemployment rates, in percent. */
export function measurePeople({ shocked: { end, peak, sums, window } }: Outcome, start: State) {
  const { employed, unemployed } = end;
  return {
    jobsChange: subtract(employed, start.employed),
    unemploymentPeak: tabulate(peak.length, (i) => 100 * peak[i]),
    unemploymentEnd: tabulate(peak.length, (i) => (100 * unemployed[i]) / Math.max(employed[i] + unemployed[i], TINY)),
    unemployedAdded: subtract(perStep(sums.unemployed, window), start.unemployed),
    longTermAdded: subtract(perStep(sums.longTerm, window), start.spells[start.spells.length - 1]),
  };
}

export type People = ReturnType<typeof measurePeople>;

/** Spillover: each occupation's percent change in unemployment, minus the change when it is shocked alone. */
export function measureSpillover({ calm, shocked }: Outcome, fitted: Fitted, average: Average) {
  const before = ratesOverWindow(calm.sums, calm.window, average).unemployment;
  const [together, apart] = [shocked.sums, sumsAlone(fitted, shocked)].map((sums) =>
    changes(before, ratesOverWindow(sums, shocked.window, average).unemployment),
  );
  return subtract(together, apart);
}

const careersByMarket = new WeakMap<Fitted, LRUCache<string, Careers>>();

/** Careers with no shock and no routes. They are kept, since every scenario of that length is compared with them. */
function careersAtRest(fitted: Fitted, plan: CareerPlan, steps: number): Careers {
  const { market, steady } = fitted;
  const recent = remembered(careersByMarket, fitted, () => new LRUCache<string, Careers>({ max: 8 }));
  return remembered(recent, [steps, ...plan.origins].join(), () => {
    const demand = constantDemand(calmDemand(market), 1);
    return kernelEngine(market, steady, { demand, window: [0, 0], careers: { ...plan, steps } }).careers as Careers;
  });
}

/**
 * How a run that followed `plan` changes the careers of today's workers. A market must always be given the same pay, and
 * where that is 0 throughout there are no earnings.
 */
export function measureCareers(run: Pick<Period, "careers" | "demand">, fitted: Fitted, plan: CareerPlan) {
  const { careers, demand } = run;
  if (!careers) throw new Error("The experiment followed no careers.");
  const without = careersAtRest(fitted, plan, demand.progress.length);
  return {
    earningsChange: plan.pay.some(Boolean) ? changes(without.paid, careers.paid) : undefined,
    weeksOutAdded: subtract(careers.stepsOut, without.stepsOut).map((steps) => steps * fitted.market.stepWeeks),
    ends: careers.ends.map((ends, k) => ({ with: ends, without: without.ends[k] })),
  };
}

export type CareerChanges = ReturnType<typeof measureCareers>;
