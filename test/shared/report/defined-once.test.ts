import { expect, test } from "vitest";
import { runScenario } from "../../../shared/index.ts";
import { recordsCsv } from "../../../shared/report/csv.ts";
import { scenarioLabel } from "../../../shared/report/describe.ts";
import { MEASURE_NAMES } from "../../../shared/report/measures.ts";
import { row } from "../../../shared/report/schemas/scenario.ts";
import { parseScenario } from "../../../shared/scenario/canonical.ts";
import { SCENARIO_FIELDS } from "../../../shared/scenario/parameters.ts";

/** A value other than the default. */
function otherValue(name, field) {
  if (name === "levels") return { 9130: 0.5 };
  if (field.kind === "text") return field.example;
  if (field.kind === "number") return field.default === field.min ? field.max : field.min;
  return Object.keys(field.choices).find((choice) => choice !== field.default);
}

test.each(Object.entries(SCENARIO_FIELDS))("%s shows in a scenario's label", (name, field) => {
  const before = { preset: "paper", ...(name === "seed" && { arrange: "shuffled" }) };
  const after = { ...before, [name]: otherValue(name, field) };
  expect(scenarioLabel(parseScenario(after))).not.toBe(scenarioLabel(parseScenario(before)));
});

test("every measure is a field of a row, a column of the CSV and a described part of the schema", () => {
  const results = ["preset=ai-steady", "industry=622:0.1", "preset=ai-steady&region=oh&retrain=9130:6355:0.2"].map(
    (query) => runScenario(query),
  );
  const columns = results.flatMap((result) => recordsCsv(result.occupations).split("\n", 1)[0].split(","));
  expect(new Set(columns)).toEqual(new Set(MEASURE_NAMES));
  expect(Object.keys(row.shape)).toEqual(MEASURE_NAMES);
  for (const { occupations } of results) expect(row.parse(occupations[0])).toEqual(occupations[0]);
  expect(row.shape.pay.description).toContain("Unit: US dollars a year");
});
