import { Command } from "commander";
import { listCsv } from "../shared/api/format.ts";
import { CHART_FIELDS } from "../shared/charts/catalog.ts";
import {
  buildTable,
  type Column,
  footnotes,
  LOST_WORK_COLUMNS,
  measureColumn,
  NAME_COLUMNS,
  OCCUPATION_COLUMNS,
  PEOPLE_COLUMNS,
  rate,
} from "../shared/charts/table.ts";
import { decimal, NEGLIGIBLE, shortTitle, signed, signedPercent } from "../shared/format.ts";
import { lostWork } from "../shared/report/lost-work.ts";
import { netSentence, totalsSentence } from "../shared/report/people.ts";
import { RANKED_JOBS, rankable, top } from "../shared/report/ranking.ts";
import { reportScenario } from "../shared/report/result.ts";
import type { Neighbour } from "../shared/report/schemas/profile.ts";
import type {
  HeadcountResult,
  HeadcountRow,
  PaperResult,
  ScenarioResult,
  ScenarioTotals,
} from "../shared/report/schemas/scenario.ts";
import { parseScenario } from "../shared/scenario/canonical.ts";
import { readGiven } from "../shared/scenario/query.ts";
import { addEconomyFlag } from "./economy.ts";
import { addFlags } from "./flags.ts";
import { addOutput } from "./output.ts";
import { columns, printBlocks, scenarioCaveat } from "./print.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

const RATES = { unemployment: "Unemployment", long_term: "Long-term unemployment", vacancy: "Vacancies" };
const TABLE_FIELDS = { min_jobs: CHART_FIELDS.min_jobs };

function block<R extends Neighbour>(heading: string, rows: R[], shownColumns: Column<R>[]): string {
  const table = buildTable(
    rows.map((row) => ({ ...row, title: shortTitle(row.title) })),
    shownColumns,
  );
  return [`${heading}:`, rows.length > 0 ? columns(table.shown) : "None.", ...footnotes(table)].join("\n");
}

export const occupationsBlock = (heading: string, rows: Neighbour[]) => block(heading, rows, OCCUPATION_COLUMNS);

/** How the lot of some workers changes, as the end of a sentence. */
export const careerChanges = ({
  earnings_change_pct: earnings,
  weeks_out_added: weeks,
}: Pick<ScenarioTotals, "earnings_change_pct" | "weeks_out_added">) =>
  `${earnings === null ? "" : `earnings ${signedPercent(earnings)} at today's pay, and `}weeks out of work ${signed(weeks, 1)}`;

const CAREER_COLUMNS: Column<HeadcountRow>[] = [
  ...NAME_COLUMNS,
  ...(["employment_change_pct", "earnings_change_pct", "weeks_out_added"] as const).map((name) => measureColumn(name)),
];

function mostJobs(result: HeadcountResult, minJobs = 0): string[] {
  const { occupations, totals } = result;
  const topTen = (sign: number) => top(rankable(occupations, minJobs), (row) => sign * row.jobs_change, 10);
  const poorer = top(rankable(occupations, minJobs), (row) => -(row.earnings_change_pct ?? 0), 10, 0.05);
  return [
    `${totalsSentence(totals)}. ${netSentence(result)}\nThe average worker, over the run: ${careerChanges(totals)}.`,
    ...(poorer.length > 0 ? [block("Today's workers who lose most earnings", poorer, CAREER_COLUMNS)] : []),
    block("Most jobs lost", topTen(-1), PEOPLE_COLUMNS),
    block("Most jobs gained", topTen(1), PEOPLE_COLUMNS),
  ];
}

function mostUnemployment({ occupations }: PaperResult, minJobs = RANKED_JOBS): string[] {
  const topTen = (sign: number) =>
    top(rankable(occupations, minJobs), (row) => sign * row.unemployment_change_pct, 10, NEGLIGIBLE);
  return [
    occupationsBlock(`Unemployment rises most, of occupations with at least ${decimal(minJobs)} US jobs`, topTen(1)),
    occupationsBlock("Unemployment falls most", topTen(-1)),
  ];
}

function printTable(result: ScenarioResult, minJobs?: number) {
  const { label, national, notes } = result;
  const rates = Object.entries(national).map(([name, { before, peak, end }]) => [
    RATES[name as keyof typeof RATES],
    ...[before, peak, end].map(rate),
  ]);
  const lost = lostWork(result);
  printBlocks(
    `Scenario: ${label}`,
    lost && `${lost.sentence}\n${block("Who holds it", lost.holders, LOST_WORK_COLUMNS)}\n${lost.note}`,
    columns({ headings: ["Rate", "Before", "Peak", "End"], rows: rates }),
    ...(result.kind === "paper" ? mostUnemployment(result, minJobs) : mostJobs(result, minJobs)),
    notes.join("\n"),
  );
}

export const runCommand = new Command("run").description(
  "Run a scenario. The table shows its extremes; CSV and JSON have every occupation.",
);
const print = addOutput<ScenarioResult>(runCommand, "scenario", {
  printTable: (result) => printTable(result, readGiven(TABLE_FIELDS, tableFlags()).min_jobs),
  csv: listCsv("occupations"),
  caveat: scenarioCaveat,
});
const tableFlags = addFlags(runCommand, TABLE_FIELDS, "Options:");
const scenario = addScenarioFlags(runCommand);
const economy = addEconomyFlag(runCommand);

runCommand.action(() => print(() => reportScenario(parseScenario(scenario(), economy()))));
