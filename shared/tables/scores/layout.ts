import { InputError, quote } from "../../errors.ts";
import { type Column, columnsOf, findColumn } from "./columns.ts";
import type { UploadOptions } from "./fields.ts";
import { splitHeader } from "./header.ts";
import { chooseKeyColumn, noOccupations } from "./key-column.ts";
import { isKey } from "./keys.ts";
import { checkRows } from "./limits.ts";
import { isNumber } from "./numbers.ts";
import { chooseScoreColumn } from "./score-column.ts";
import { cellOf, type Row, type Table } from "./table.ts";

/** The two cells of a row that matter. */
export interface Entry {
  row: number;
  key: string;
  score: string;
}

export interface Layout {
  keyColumn: string;
  scoreColumn: string;
  entries: Entry[];
  decimalPoint: boolean;
}

/** A number beyond the header means that a cell was split in two, and that the row's score is not where it seems. */
function checkWidth(rows: Row[], width: number) {
  const wide = rows.find(({ cells }) => cells.slice(width).some(isNumber));
  if (!wide) return;
  throw new InputError(
    `Row ${wide.number} has ${wide.cells.length} cells but the header has ${width}: ${quote(wide.cells.join(" | "))}. ` +
      'If a title or a number holds a comma, put it in quotes ("0,5"); otherwise name the extra column.',
  );
}

/** Finds the header, the column of occupations and the column of scores. */
export function layoutOf(table: Table, options: UploadOptions): Layout {
  const { names, rows } = splitHeader(table);
  checkRows(rows.length);
  if (rows.length === 0) throw new InputError("The table has no rows. Each needs an occupation and a score.");
  const columns = columnsOf(names, Math.max(names.length, ...rows.map(({ cells }) => cells.length)));
  const without = (taken?: Column) => columns.filter(({ index }) => index !== taken?.index);

  const givenScore = options.column ? findColumn("column", options.column, columns) : undefined;
  const key = options.key
    ? findColumn("key", options.key, columns)
    : chooseKeyColumn(without(givenScore), rows, options.system);
  if (key === givenScore) throw new InputError("key and column must be different columns.", { parameter: "column" });

  const keyed = rows.filter((row) => isKey(cellOf(row, key.index)));
  if (keyed.length === 0) throw noOccupations(rows);
  if (names.length > 0) checkWidth(keyed, names.length);
  const score = givenScore ?? chooseScoreColumn(without(key), keyed, names.length > 0);
  return {
    keyColumn: key.name,
    scoreColumn: score.name,
    decimalPoint: table.decimalPoint,
    entries: rows.map((row) => ({ row: row.number, key: cellOf(row, key.index), score: cellOf(row, score.index) })),
  };
}
