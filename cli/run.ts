import { Command } from "commander";
import { CHART_FIELDS } from "../../shared/charts/catalog.ts";
import { imputedNote, OCCUPATION_COLUMNS, rate, tableOf } from "../../shared/charts/table.ts";
import { decimal, NEGLIGIBLE, shortTitle } from "../../shared/format.ts";
import { occupationsCsv } from "../../shared/scenario/csv.ts";
import { readQuery } from "../../shared/scenario/query.ts";
import { rankable, top } from "../../shared/scenario/ranking.ts";
import { runScenario } from "../../shared/scenario/result.ts";
import type { Neighbour } from "../../shared/scenario/schemas/profile.ts";
import type { ScenarioResult } from "../../shared/scenario/schemas/scenario.ts";
import { addFlags, formatFlag } from "./flags.ts";
import { columns, printBlocks, printJson } from "./print.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

const RATES = { unemployment: "Unemployment", long_term: "Long-term unemployment", vacancy: "Vacancies" };
const TABLE_FIELDS = { min_jobs: CHART_FIELDS.min_jobs };

export function occupationsBlock(heading: string, rows: Neighbour[]): string {
  const { shown } = tableOf(
    rows.map((row) => ({ ...row, title: shortTitle(row.title) })),
    OCCUPATION_COLUMNS,
  );
  return [`${heading}:`, rows.length > 0 ? columns(shown) : "None.", imputedNote(rows)].filter(Boolean).join("\n");
}

function printTable({ label, national, occupations, notes }: ScenarioResult, minJobs: number) {
  const furthest = (sign: number) =>
    top(rankable(occupations, minJobs), (row) => sign * row.unemployment_change_pct, 10, NEGLIGIBLE);
  const rates = Object.entries(national).map(([name, { before, peak, end }]) => [
    RATES[name as keyof typeof RATES],
    ...[before, peak, end].map(rate),
  ]);
  printBlocks(
    `Scenario: ${label}`,
    columns({ headings: ["Rate", "Before", "Peak", "End"], rows: rates }),
    occupationsBlock(`Unemployment rises most, of occupations with at least ${decimal(minJobs)} US jobs`, furthest(1)),
    occupationsBlock("Unemployment falls most", furthest(-1)),
    notes.join("\n"),
  );
}

export const runCommand = new Command("run")
  .description("Run a scenario. The table shows its extremes; CSV and JSON have all 464 occupations.")
  .addOption(formatFlag("table", "csv", "json"));
const tableFlags = addFlags(runCommand, TABLE_FIELDS, "Options:");
const scenario = addScenarioFlags(runCommand);

runCommand.action(({ format }) => {
  const { min_jobs } = readQuery(TABLE_FIELDS, tableFlags());
  const result = runScenario(scenario());
  if (format === "table") printTable(result, min_jobs);
  else if (format === "json") printJson(result);
  else {
    console.error(
      [`A scenario, not a forecast: ${result.label}.`, result.assumption, result.warning].filter(Boolean).join(" "),
    );
    process.stdout.write(occupationsCsv(result));
  }
});
