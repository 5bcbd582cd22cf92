import { FEWEST_WORKERS, isNation } from "../economy/regions.ts";
import { scenarioKey } from "../scenario/canonical.ts";
import { scenarioLevels } from "../scenario/levels.ts";
import { type HeadcountMeasures, type Measures, withoutRetraining } from "../scenario/measure.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { MEASURE_NAMES, MEASURES, type Measure, type MeasureName, type Run } from "./measures.ts";
import type { HeadcountRow, Row } from "./schemas/scenario.ts";

export const samplingIntervals = (scenario: Scenario) => scenario.economy.intervals?.[scenarioKey(scenario)];

/** Collects the data from which `MEASURES` computes each column. */
function gatherRun(measures: Measures): Run {
  const { scenario } = measures;
  const { economy, region, retrain } = scenario;
  const workforce = region.workforce();
  return {
    economy,
    workforce,
    ...scenarioLevels(scenario),
    impacts: measures.impacts,
    ...(measures.kind === "headcount" && {
      people: measures.people,
      trend: economy.facts && { facts: economy.facts, years: scenario.years + scenario.after },
    }),
    intervals: samplingIntervals(scenario),
    region: isNation(region)
      ? undefined
      : { estimated: new Set(workforce.estimated), tooSmall: (i) => workforce.employment[i] < FEWEST_WORKERS },
    withoutRetraining: retrain.length > 0 ? withoutRetraining(scenario).impacts : undefined,
  };
}

/** A column for each of these measures that the run has, in the order of the economy's occupations. */
export function buildColumns(measures: Measures, names: readonly MeasureName[]) {
  const run = gatherRun(measures);
  const columns: Partial<Record<MeasureName, unknown[]>> = {};
  for (const name of names) {
    const { needs, value }: Measure = MEASURES[name];
    if (!needs || run[needs]) columns[name] = run.economy.occupations.map((_, i) => value(run as Required<Run>, i));
  }
  return columns;
}

/** A row for each occupation, in the economy's order. */
export function buildRows(measures: HeadcountMeasures, names?: MeasureName[]): HeadcountRow[];
export function buildRows(measures: Measures, names?: MeasureName[]): Row[];
export function buildRows(measures: Measures, names = MEASURE_NAMES): Row[] {
  const columns = Object.entries(buildColumns(measures, names));
  // Copies of one object share its layout in V8. Adding this many keys one by one would make each row a slow hash table.
  const blank = Object.fromEntries(columns.map(([name]): [string, unknown] => [name, null]));
  const rows = measures.scenario.economy.occupations.map(() => ({ ...blank }));
  for (const [name, values] of columns) for (let i = 0; i < rows.length; i++) rows[i][name] = values[i];
  return rows as Row[];
}
