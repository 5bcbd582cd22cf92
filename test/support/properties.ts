import fc from "fast-check";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";

/** Checks a property with a fixed seed, so that a failure repeats. */
export const holds = (property, numRuns = 30) => fc.assert(property, { seed: 20210120, numRuns });

/** Evenly over a range, with both ends often. `fc.double` would crowd toward zero. */
export const between = (min, max) =>
  fc.oneof(
    { weight: 1, arbitrary: fc.constantFrom(min, max) },
    {
      weight: 3,
      arbitrary: fc
        .noBias(fc.integer({ min: 0, max: 1000 }))
        .map((k) => Number((min + ((max - min) * k) / 1000).toFixed(6))),
    },
  );

function valuesOf(field) {
  if (field.kind === "choice") return fc.constantFrom(...Object.keys(field.choices));
  return field.whole ? fc.integer({ min: field.min, max: field.max }) : between(field.min, field.max);
}

const anyBut = (left, fixed = {}) =>
  fc.record(
    {
      ...Object.fromEntries(
        Object.entries(SCENARIO_FIELDS)
          .filter(([name, field]) => field.kind !== "text" && !left.includes(name))
          .map(([name, field]) => [name, valuesOf(field)]),
      ),
      ...fixed,
    },
    { noNullPrototype: true },
  );

/** Every choice and number of a scenario in the paper's economy, over its whole range. */
export const anyParameters = anyBut(["economy"], { preset: fc.constant("paper") });

/** The same in the fitted one. */
export const anyFittedParameters = anyBut(["separation_rate", "vacancy_rate", "baseline"], {
  economy: fc.constant("us-2025"),
});
