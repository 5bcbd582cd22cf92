import { SHOCKS } from "../data/shocks.ts";
import { SOURCES } from "../data/sources.ts";
import { parseScenario, scenarioId, scenarioQuery } from "./canonical.ts";
import { citation, MODEL_CREDIT } from "./citation.ts";
import { labelOf, totalJobsClause } from "./describe.ts";
import { comparison, type Measures, measure } from "./measure.ts";
import { notesOf, warningOf } from "./notes.ts";
import type { Scenario } from "./parameters.ts";
import type { Input } from "./query.ts";
import { rankable, top } from "./ranking.ts";
import { rowsOf } from "./rows.ts";
import type { Context, Retraining, Row, ScenarioResult } from "./schemas/scenario.ts";
import { VERSION } from "./version.ts";

export const CREDITS = SOURCES.map(({ use, credit }) => `${use}: ${credit}`);

/** What a reader needs beside any of a scenario's numbers. */
export function contextOf(scenario: Scenario, measures: Measures): Context {
  const label = labelOf(scenario);
  const assumption = `Assumes that ${totalJobsClause(measures, scenario.replaced)}.`;
  const warning = warningOf(measures.series);
  const study = scenario.shock && scenario.shock !== "none" ? `; scores from ${SHOCKS[scenario.shock].source}` : "";
  return {
    id: scenarioId(scenario),
    version: VERSION,
    parameters: scenario,
    query: scenarioQuery(scenario),
    label,
    assumption,
    warning,
    hours_lost_pct: measures.hoursLostPct,
    total_demand_change_pct: measures.totalDemandChangePct,
    notes: notesOf(scenario, assumption, warning),
    source: `Jobflow, after ${MODEL_CREDIT}${study}; CPS; BLS`,
    sources: CREDITS,
    citation: citation({ title: `Scenario: ${label}`, version: VERSION }),
  };
}

/** Who gains and who loses from the routes. The occupations on a route are listed however small they are. */
export function retrainingOf(scenario: Scenario, rows: Row[]): Retraining | undefined {
  if (!scenario.retrain) return undefined;
  const without = { ...scenario, retrain: null };
  const onRoute = scenario.retrain.split(/[:,]/);
  const candidates = [...new Set([...rankable(rows), ...rows.filter(({ code }) => onRoute.includes(code))])];
  const furthest = (sign: number) => top(candidates, (row) => sign * (row.retrain_unemployment_effect ?? 0), 8, 0.05);
  return {
    without: { query: scenarioQuery(without), national: comparison(without).national },
    gainers: furthest(-1),
    losers: furthest(1),
  };
}

export function resultOf(scenario: Scenario): ScenarioResult {
  const measures = measure(scenario);
  const occupations = rowsOf(scenario, measures.impacts);
  const { national, series } = measures;
  return {
    ...contextOf(scenario, measures),
    national,
    series,
    occupations,
    retraining: retrainingOf(scenario, occupations),
  };
}

/** From parameters as a user writes them to the result. Throws an `InputError` if they cannot be used. */
export const runScenario = (parameters: Input = ""): ScenarioResult => resultOf(parseScenario(parameters));
