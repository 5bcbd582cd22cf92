import Papa from "papaparse";
import type { ScenarioResult } from "./schemas/scenario.ts";

export type Cell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers, negative or not, do not. */
export function toCsv(columns: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return `${Papa.unparse([columns, ...rows] as Cell[][], { newline: "\n", escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`;
}

export const recordsCsv = (records: readonly Record<string, Cell>[]) =>
  toCsv(Object.keys(records[0]), records.map(Object.values));

function columnsCsv(series: Record<string, Cell[]>): string {
  const columns = Object.values(series);
  return toCsv(
    Object.keys(series),
    columns[0].map((_, t) => columns.map((column) => column[t])),
  );
}

/** A chart's data. */
export const tableCsv = ({ columns, rows }: { columns: { name: string }[]; rows: Cell[][] }) =>
  toCsv(
    columns.map(({ name }) => name),
    rows,
  );

export const occupationsCsv = (result: ScenarioResult) => recordsCsv(result.occupations);
export const seriesCsv = (result: ScenarioResult) => columnsCsv(result.series);
