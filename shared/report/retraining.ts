// Who gains and who loses from a scenario's retraining routes.
import { sum } from "d3-array";
import { scenarioQuery } from "../scenario/canonical.ts";
import { withoutRetraining } from "../scenario/measure.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { COMPARED_MEASURES } from "./measures.ts";
import { rankable, top } from "./ranking.ts";
import { buildRows } from "./rows.ts";
import type { HeadcountRow, Retraining, Row } from "./schemas/scenario.ts";

const LISTED = 8;

/** By the relative change in unemployment. The occupations on a route are ranked however small they are. */
function byRate(rows: Row[], onRoute: Row[]) {
  const candidates = [...new Set([...rankable(rows), ...onRoute])];
  const furthest = (sign: number) =>
    top(candidates, (row) => sign * (row.retrain_unemployment_effect ?? 0), LISTED, 0.05);
  return { gainers: furthest(-1), losers: furthest(1) };
}

/** By the number of people out of work. */
function byPeople(rows: HeadcountRow[], without: HeadcountRow[]) {
  const added = new Map(rows.map((row, i) => [row, row.unemployed_added - without[i].unemployed_added]));
  const furthest = (sign: number) => top(rows, (row) => sign * (added.get(row) ?? 0), LISTED);
  const total = (sign: number) => sum(added.values(), (people) => Math.max(0, sign * people));
  return { gainers: furthest(-1), losers: furthest(1), fewer_unemployed: total(-1), more_unemployed: total(1) };
}

export function retrainingEffects(scenario: Scenario, rows: Row[]): Retraining | undefined {
  if (scenario.retrain.length === 0) return undefined;
  const without = withoutRetraining(scenario);
  const occupations = buildRows(without, COMPARED_MEASURES);
  const codes = new Set(scenario.retrain.flatMap(({ from, to }) => [from, to]));
  const onRoute = [...codes].map((code) => rows[scenario.economy.indexOf(code)]);
  return {
    without: { query: scenarioQuery(without.scenario), national: without.national, occupations },
    on_route: onRoute,
    ...(without.kind === "paper"
      ? byRate(rows, onRoute)
      : byPeople(rows as HeadcountRow[], occupations as HeadcountRow[])),
  };
}
