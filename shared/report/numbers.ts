import { measure, type National, type Series } from "../scenario/measure.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { MEASURE_NAMES, MEASURES, type Measure, type MeasuresNeeding } from "./measures.ts";
import { buildColumns } from "./rows.ts";
import type { ScenarioTotals } from "./schemas/scenario.ts";
import { scenarioTotals } from "./totals.ts";

const ALWAYS = [
  "level",
  "demand_change_pct",
  "employment_change_pct",
  "unemployment_before",
  "unemployment_during",
  "unemployment_change_pct",
  "long_term_before",
  "long_term_during",
  "long_term_change_pct",
] as const;
const COLUMNS = [...ALWAYS, ...MEASURE_NAMES.filter((name) => (MEASURES[name] as Measure).needs === "people")];

/** A scenario's numbers without any text. Names and values match those in the full result. */
export interface Numbers {
  hours_lost_pct: number;
  total_demand_change_pct: number;
  /** The paper's economy has none, and no columns of people or spillover. */
  totals?: ScenarioTotals;
  national: National;
  series: Series;
  /** A column for each measure, in the order of the economy's occupations. */
  occupations: Record<(typeof ALWAYS)[number], number[]> & Partial<Record<MeasuresNeeding<"people">, number[]>>;
}

export function reportNumbers(scenario: Scenario): Numbers {
  const measures = measure(scenario, { careers: [] });
  const { national, series, hoursLostPct, totalDemandChangePct } = measures;
  return {
    totals: measures.kind === "headcount" ? scenarioTotals(measures) : undefined,
    hours_lost_pct: hoursLostPct,
    total_demand_change_pct: totalDemandChangePct,
    national,
    series,
    occupations: buildColumns(measures, COLUMNS) as Numbers["occupations"],
  };
}
