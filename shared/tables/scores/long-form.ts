// A long table gives each occupation a row for each measure, year or scenario. Their mean is seldom what is meant.

import { InputError, MOST_OPTIONS, quote, quoteFew } from "../../errors.ts";
import { type Column, listed } from "../columns.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { cellAt, type Row, sampleRows, tidy } from "../table.ts";
import type { UploadOptions } from "./fields.ts";

const soundsLikeDimension = ({ name }: Column) =>
  /measure|variable|indicator|metric|statistic|scenario|\b(year|model|scale|element)\b/i.test(
    name.replaceAll("_", " "),
  );

const isMeasured = (cell: string) => isNumber(cell) && !/^\d+$/.test(cell);
const distinctValues = (rows: Row[], { index }: Column) => [...new Set(rows.map((row) => cellAt(row, index)))];

/** "all", alone or after some tests, averages whatever rows are left. */
const ALL = /(^|;)\s*all$/i;

export const whereConditions = (where = "") => where.replace(ALL, "");

/** The rows that pass `where`, which is "measure=exposure", or several such tests with semicolons between them. */
export function rowsWhere(rows: Row[], where: string | undefined, columns: Column[]): Row[] {
  if (!whereConditions(where)) return rows;
  const testedColumn = (test: string) =>
    columns.find(({ name }) => test.trim().toLowerCase().startsWith(`${name.toLowerCase()}=`));
  // A semicolon that no column's name follows is part of a value.
  const tests: string[] = [];
  for (const piece of whereConditions(where).split(";"))
    tests.push(tests.length === 0 || testedColumn(piece) ? piece : `${tests.pop()};${piece}`);

  return tests.reduce((kept, test, k) => {
    const column = testedColumn(test);
    if (!column) {
      const message = `where must be a column's name, "=" and a value; got ${quote(test)}. The columns are ${listed(columns)}.`;
      throw new InputError(message, { parameter: "where" });
    }
    const wanted = tidy(test.trim().slice(column.name.length + 1));
    const passing = kept.filter((row) => cellAt(row, column.index).toLowerCase() === wanted.toLowerCase());
    if (passing.length > 0) return passing;
    throw askWhich(`No row has ${quote(wanted)} in ${quote(column.name)}.`, kept, column, tests.slice(0, k));
  }, rows);
}

function askWhich(problem: string, rows: Row[], column: Column, settled: string[]): InputError {
  const values = distinctValues(rows, column).slice(0, MOST_OPTIONS);
  return new InputError(
    `${problem} That column holds ${quoteFew(values)}. Choose one with where=, or average them with where=${[...settled, "all"].join(";")}.`,
    { parameter: "where", options: values.map((value) => [...settled, `${column.name}=${value}`].join(";")) },
  );
}

/** Throws, asking for `where`, if one code or title has different scores. Only a table of tasks is averaged unasked. */
export function refuseRepeats(rows: Row[], key: Column, score: Column, others: Column[], options: UploadOptions) {
  const { where, table } = options;
  if (ALL.test(where ?? "")) return;
  // O*NET's 11-1011.00 and 11-1011.03 are different codes.
  const keyOf = (row: Row) => cellAt(row, key.index).replace(/^0+|\.0+$/g, "");
  const firstScores = new Map<string, string>();
  const clash = rows.find((row) => {
    const [name, cell] = [keyOf(row).toLowerCase(), cellAt(row, score.index)];
    return !isMissing(cell) && firstScores.set(name, firstScores.get(name) ?? cell).get(name) !== cell;
  });
  if (!clash) return;
  const same = rows.filter((row) => keyOf(row).toLowerCase() === keyOf(clash).toLowerCase());
  const sample = sampleRows(same, others.length);
  const differing = others.filter((column) => {
    const values = distinctValues(sample, column);
    return values.length > 1 && (values.length <= sample.length / 2 || !values.some(isMeasured));
  });
  const settled = where ? [where] : [];
  const dimension = differing.find(soundsLikeDimension);
  if (!dimension && (table === "all" || differing.some(({ name }) => /task/i.test(name)))) return;
  const column = dimension ?? differing.at(0);
  if (
    column &&
    distinctValues(rows, column).length <= Math.min(MOST_OPTIONS, dimension ? rows.length : rows.length / 2)
  )
    throw askWhich(`An occupation has a row for each ${quote(column.name)}.`, rows, column, settled);
  const all = [...settled, "all"].join(";");
  throw new InputError(
    `${quote(cellAt(clash, key.index))} has different scores, in rows ${same[0].number} and ${clash.number}. ` +
      `Keep one row for each code. Or average them with where=${all}.`,
    { parameter: "where", options: [all] },
  );
}
