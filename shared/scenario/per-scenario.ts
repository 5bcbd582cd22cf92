import type { Scenario } from "./parameters.ts";

/** Computes something once for each scenario object. Scenarios are never changed, and nor may the results be. */
export function perScenario<T>(compute: (scenario: Scenario) => T): (scenario: Scenario) => T {
  const known = new WeakMap<Scenario, T>();
  return (scenario) => {
    if (!known.has(scenario)) known.set(scenario, compute(scenario));
    return known.get(scenario) as T;
  };
}
