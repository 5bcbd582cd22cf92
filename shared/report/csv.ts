import Papa from "papaparse";
import { InputError, quote } from "../errors.ts";
import type { ScenarioResult } from "./schemas/scenario.ts";

export type Cell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers, negative or not, do not. */
export function toCsv(columns: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return `${Papa.unparse([columns, ...rows] as Cell[][], { newline: "\n", escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`;
}

/** Every column, or just those given. A column that the records lack is the caller's error. */
export function recordsCsv(records: readonly Record<string, Cell>[], columns = Object.keys(records[0])): string {
  const missing = columns.find((name) => !(name in records[0]));
  if (missing)
    throw new InputError(`This result has no column ${quote(missing)}: it comes only with some scenarios.`, {
      parameter: "fields",
    });
  const cells = (record: Record<string, Cell>) => columns.map((name) => record[name]);
  return toCsv(columns, records.map(cells));
}

/** A chart's data. */
export const tableCsv = ({ columns, rows }: { columns: { name: string }[]; rows: Cell[][] }) =>
  toCsv(
    columns.map(({ name }) => name),
    rows,
  );

export const seriesRecords = ({ series }: ScenarioResult) =>
  series.year.map((_, t) => Object.fromEntries(Object.entries(series).map(([name, values]) => [name, values[t]])));
