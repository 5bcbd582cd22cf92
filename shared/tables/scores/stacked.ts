// Tables one under another, such as one for each scenario. Their mean is seldom what is meant.

import { InputError, MOST_OPTIONS, quote } from "../../errors.ts";
import { nameColumns, soundsLikeKey } from "../columns.ts";
import { isNumber } from "../numbers.ts";
import type { Row, Table } from "../table.ts";
import { couldBeHeader, filled, splitHeader } from "./header.ts";
import type { Keys } from "./keys.ts";

/** Splits rows at each header or, if there is only one, at each title. */
function splitTables(rows: Row[], names: string[], keys: Keys) {
  const headings = new Set(names.filter(Boolean));
  const isTitle = (row?: Row) => row !== undefined && filled(row) === 1 && !row.cells.some(keys.looksLikeKey);
  // A header may have two rows, of which only the first starts a table.
  const isHeader = (row: Row, k: number) => {
    const afterGap = k === 0 || rows[k - 1].number < row.number - 1;
    const repeats = () => row.cells.some((cell) => headings.has(cell)) && !couldBeHeader(rows[k - 1], keys);
    return (afterGap || repeats()) && couldBeHeader(row, keys);
  };
  const headers = rows.flatMap((row, k) => (isHeader(row, k) ? k - Number(isTitle(rows[k - 1])) : []));
  const starts = headers.length > 1 ? headers : rows.flatMap((row, k) => (isTitle(row) ? k : []));
  if (starts.length === 0) return [rows];
  return [0, ...starts]
    .map((start, k) => rows.slice(start, starts[k]))
    .filter((part) => part.some((row) => row.cells.some(keys.looksLikeKey) && !couldBeHeader(row, keys)));
}

/** Whether two tables give one occupation different figures. Pages that repeat a header do not. */
function overlap(parts: Row[][], names: string[], keys: Keys): boolean {
  // A whole number may be a score, so it names the occupation only in the column of codes.
  const codes = nameColumns(names, names.length).find(soundsLikeKey)?.index ?? 0;
  const occupation = ({ cells }: Row) =>
    cells.find((cell, i) => (i === codes || !isNumber(cell)) && keys.looksLikeKey(cell) && !keys.isWide(cell)) ?? "";
  const earlier = new Map<string, Row>();
  return parts.some((part) => {
    const differs = (row: Row) => (earlier.get(occupation(row)) ?? row).cells.join() !== row.cells.join();
    if (earlier.size > 0 && part.some(differs)) return true;
    for (const row of part) earlier.set(occupation(row), row);
    earlier.delete("");
    return false;
  });
}

/** The table with the number that is `wanted`, or else all rows as one table if they do not overlap. */
export function chooseTable(table: Table, wanted: string | undefined, keys: Keys): Table {
  if (wanted === "all") return table;
  const { names } = splitHeader(table, keys);
  const parts = table.names ? [table.rows] : splitTables(table.rows, names, keys);
  const rows = parts[Number.parseInt(wanted ?? "", 10) - 1];
  if (rows)
    return { ...table, rows, names: splitHeader({ ...table, rows }, keys).names.length > 0 ? table.names : names };
  if (!wanted && (parts.length < 2 || !overlap(parts, names, keys))) return table;
  const options = parts.slice(0, MOST_OPTIONS).map(([{ number, cells }], k) => {
    return `${k + 1}: ${quote(cells.filter(Boolean).join(", ")).slice(1, -1)} (row ${number})`;
  });
  const problem = wanted ? `There is no table ${quote(wanted)}.` : `${parts.length} tables score the same occupations.`;
  throw new InputError(`${problem} Choose one by its number with table=, or average them with table=all.`, {
    parameter: "table",
    options,
  });
}
