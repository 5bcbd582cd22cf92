import type { Month } from "../../economy/types.ts";
import { InputError, quote } from "../../errors.ts";
import { lazy } from "../../lazy.ts";
import type { UserFile } from "../decode.ts";
import { isMissing, isNumber, isRate, readWritten } from "../numbers.ts";
import { openSheets } from "../sheets.ts";
import { cellAt, type Row, type Table } from "../table.ts";
import { findColumns, findHeader, RATES, type Rate, refuse } from "./header.ts";
import { monthReader } from "./months.ts";

/** One rate, by month. */
interface Column {
  name: Rate;
  values: Map<string, number>;
}

const FRED = { unemployment: "UNRATE", vacancy: "JTSJOR" };

/** A row that sums up others. The BLS's M13 is a year's mean. */
const SUMMARY = /^(total|average|mean)$| (M13|annual)$/i;

const seriesError = (message: string) => new InputError(message, { parameter: "series" });

function readRate(row: Row, column: number, name: Rate): number | undefined {
  const cell = cellAt(row, column);
  if (isMissing(cell)) return undefined;
  // "4,125" could be thousands, but not as a percentage.
  const rate = Object.values(readWritten(cell)?.values ?? {}).find((value) => value !== undefined && isRate(value));
  if (rate !== undefined) return rate;
  throw refuse(row, `has ${quote(cell)} as its ${name} rate. It must be a percentage from 0 to 100, or blank.`);
}

function readColumns([header, ...rows]: Row[], names: readonly Rate[]): Column[] {
  const { dateOf, rates } = findColumns(header, rows[0], names);
  // Skip rows with no numbers: notes, repeated headers and months not yet published.
  const body = rows.filter((row) => row.cells.some(isNumber) && !SUMMARY.test(dateOf(row)));
  const readMonth = monthReader(body.map(dateOf));
  const columns = rates.map((rate) => ({ ...rate, values: new Map<string, number>() }));

  const seen = new Map<string, Row>();
  for (const row of body) {
    if (row.cells.slice(header.cells.length).some(isNumber)) {
      throw refuse(
        row,
        "has more numbers than the header has names. With decimal commas, separate cells by semicolons.",
      );
    }
    const month = readMonth(dateOf(row));
    if (!month) throw refuse(row, `has ${quote(dateOf(row))} as its month. Write months as YYYY-MM, such as 2007-12.`);
    const earlier = seen.get(month);
    if (earlier) throw refuse(row, `repeats the month ${month} of row ${earlier.number}. Give each month once.`);
    seen.set(month, row);
    for (const { name, column, values } of columns) {
      const rate = readRate(row, column, name);
      if (rate !== undefined) values.set(month, rate);
    }
  }
  const empty = columns.find(({ values }) => values.size === 0);
  if (empty) throw refuse(header, `is the header, but no row under it has the ${empty.name} rate.`);
  return columns;
}

const withHeaderRow = ({ names, rows }: Table) => (names ? [{ number: 0, cells: names }, ...rows] : rows);

/** Reads both rates from one table, or else each from its own sheet. */
function readFile(file: UserFile): Column[] {
  const expected = (cell: string) => /^\d{4}$/.test(cell) || monthReader([cell])(cell) !== undefined;
  const tables = openSheets(file, { expected }).map(({ read }) => lazy(() => withHeaderRow(read())));

  function find(names: readonly Rate[]): Column[] | undefined {
    for (const getRows of tables) {
      const start = findHeader(getRows(), names);
      if (start >= 0) return readColumns(getRows().slice(start), names);
    }
    return undefined;
  }
  const columns = find(RATES) ?? RATES.flatMap((name) => find([name]) ?? []);
  if (columns.length > 0) return columns;
  throw seriesError('No row names all three columns. Start the table with "month,unemployment,vacancy".');
}

function readFiles(files: readonly UserFile[]): Column[] {
  return files.flatMap((file, k) => {
    try {
      return readFile(file);
    } catch (error) {
      if (files.length === 1 || !(error instanceof InputError)) throw error;
      throw new InputError(`File ${k + 1}: ${error.message}`, error);
    }
  });
}

/**
 * Reads a table with columns for the month and for the unemployment and vacancy rates in percent, or a list of tables
 * that have one rate each. The result is in order of time, without the months that lack a rate.
 */
export function readSeries(file: UserFile | readonly UserFile[]): Month[] {
  const columns = readFiles(Array.isArray(file) ? file : [file]);
  const [unemployment, vacancy] = RATES.map((name) => {
    const [first, second] = columns.filter((column) => column.name === name);
    if (second) throw seriesError(`More than one file has the ${name} rate. Give each rate once.`);
    if (first) return first.values;
    throw seriesError(
      `The ${name} rate is missing. Add a column "${name}", or give a second file, such as FRED's ${FRED[name]}.`,
    );
  });
  const series = [...unemployment].flatMap(([month, rate]) => {
    const other = vacancy.get(month);
    return other === undefined ? [] : { month, unemployment: rate, vacancy: other };
  });
  if (series.length === 0) throw seriesError("No month has both an unemployment rate and a vacancy rate.");
  return series.sort((a, b) => a.month.localeCompare(b.month));
}
