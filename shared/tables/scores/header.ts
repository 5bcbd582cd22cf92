import { greatest } from "d3-array";
import { isMissing, isNumber } from "../numbers.ts";
import type { Row, Table } from "../table.ts";
import type { Keys } from "./keys.ts";

export const filled = ({ cells }: Row) => cells.filter(Boolean).length;
export const isYear = (cell: string) => /^(19|20|21)\d\d$/.test(cell);

/** A header has only words, though cells after the first may be years: "code, 2020, 2030". */
export function couldBeHeader({ cells }: Row, keys: Keys): boolean {
  const isName = (cell: string, i: number) =>
    !cell || (i > 0 && isYear(cell)) || !(isNumber(cell) || isMissing(cell) || keys.looksLikeKey(cell));
  return cells.length > 1 && cells.every(isName);
}

/** A repeated name takes the heading above it, as "2030" does under "Exposure" and under "Employment". */
function headerNames({ number, cells }: Row, above: Row[]): string[] {
  const headings = above.find((row) => row.number === number - 1)?.cells ?? [];
  const repeats = (name: string) => name && cells.indexOf(name) !== cells.lastIndexOf(name);
  return cells.map((name, i) => (repeats(name) && headings[i] ? `${headings[i]} ${name}` : name));
}

/** The columns' names, if any, and the rows under them. Titles and notes above the header are dropped. */
export function splitHeader({ rows, names }: Table, keys: Keys): { names: string[]; rows: Row[] } {
  if (names) return { names, rows };
  const firstRow = (isKey: (cell: string) => boolean) =>
    rows.slice(0, 1000).findIndex((row) => filled(row) > 1 && row.cells.some(isKey) && !couldBeHeader(row, keys));
  const known = firstRow(keys.isKnown);
  const first = known < 0 ? firstRow(keys.looksLikeKey) : known;
  const above = rows.slice(0, first < 0 ? 1 : first).filter((row) => couldBeHeader(row, keys));
  // Notes such as "Source, BLS" and rows with no score can pass for a header too, but they leave columns unnamed.
  const body = rows.slice(first, first + 20).map(({ cells }) => cells);
  const named = ({ cells }: Row) =>
    cells.filter((name, i) => name && i > 0 && body.some((row) => isNumber(row[i] ?? "")));
  const rating = (row: Row) => 2 * named(row).length + Number(row.cells.length >= body[0]?.length);
  const header = greatest(above.toReversed(), rating);
  if (header) return { names: headerNames(header, above), rows: rows.slice(rows.indexOf(header) + 1) };
  const start = rows.findIndex(({ cells }) => cells.length > 1 || keys.looksLikeKey(cells[0]));
  return { names: [], rows: rows.slice(Math.max(start, 0)) };
}
