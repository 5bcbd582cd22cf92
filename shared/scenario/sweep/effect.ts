// Refuses to vary what has no effect, since equal rows would read as a finding.
import { keptShares } from "../../model/shock.ts";
import { hasHeadcounts } from "../applicable.ts";
import { flatParameters, type Given } from "../canonical.ts";
import { scenarioShock } from "../measure.ts";
import type { Scenario } from "../parameters.ts";
import { type Axis, combinations, refuseVary } from "./axes.ts";

const NEEDS: Partial<Record<keyof Given, string>> = {
  seed: "arrange=shuffled",
  stay: "network=empirical",
  window: "occupation",
  average: "occupation",
};

/** What a run's row depends on, as text. The canonical form has already dropped some of what it does not. */
function causes(scenario: Scenario, withOccupation: boolean): string {
  const kept = keptShares(scenarioShock(scenario));
  const keepsAll = kept.every((share) => share === 1);
  const isCalm = keepsAll && scenario.demand === 1;
  const atRest = isCalm && scenario.retrain.length === 0 && scenario.baseline === "steady";
  const ignored = [
    // These act through the shares that are kept.
    ["shock", "intensity", "arrange", "seed", "elasticity"],
    keepsAll && "replaced",
    isCalm && "adoption",
    atRest && ["years", "after"],
    atRest && hasHeadcounts(scenario) && ["network", "stay", "adjustment"],
    (atRest || !withOccupation) && ["window", "average"],
  ].flat();
  return JSON.stringify([
    kept.join(),
    Object.entries(flatParameters(scenario)).filter(([name]) => !ignored.includes(name)),
  ]);
}

/** Throws if an axis's values give the same row, whatever the values of the others. */
export function checkEffects(axes: Axis[], scenario: (combination: Given) => Scenario, withOccupation: boolean) {
  function hasEffect({ parameter, values: [first, ...rest] }: Axis) {
    for (const others of combinations(axes.filter((axis) => axis.parameter !== parameter))) {
      const causesAt = (value: unknown) => causes(scenario({ ...others, [parameter]: value }), withOccupation);
      const usual = causesAt(first);
      if (rest.some((value) => causesAt(value) !== usual)) return true;
    }
    return false;
  }
  const idle = axes.find((axis) => axis.values.length > 1 && !hasEffect(axis))?.parameter;
  if (!idle) return;
  const help = NEEDS[idle] ? ` It matters only with ${NEEDS[idle]}.` : "";
  throw refuseVary(`${idle} has no effect with these parameters, so its values would all give the same row.${help}`);
}
