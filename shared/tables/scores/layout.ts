import { max } from "d3-array";
import { InputError, quote } from "../../errors.ts";
import { type Column, findColumn, nameColumns, soundsLikeKey } from "../columns.ts";
import { checkRows } from "../limits.ts";
import { isNumber } from "../numbers.ts";
import { cellAt, compact, type Row, sampleRows, type Table } from "../table.ts";
import { type Layout, perKey } from "./entries.ts";
import type { UploadOptions } from "./fields.ts";
import { splitHeader } from "./header.ts";
import { chooseKeyColumn, columnBeside, noOccupations } from "./key-column.ts";
import { extractCode, type Keys } from "./keys.ts";
import { refuseRepeats, rowsWhere } from "./long-form.ts";
import { chooseScoreColumn } from "./score-column.ts";
import { namesIsco } from "./systems.ts";

/** A number beyond the header means that a cell was split in two, and that the row's score is not where it seems. */
function checkWidth(rows: Row[], width: number) {
  const wide = rows.find(({ cells }) => cells.slice(width).some(isNumber));
  if (!wide) return;
  throw new InputError(
    `Row ${wide.number} has ${wide.cells.length} cells but the header has ${width}: ${quote(wide.cells.join(" | "))}. ` +
      'If a title or a number holds a comma, put it in quotes ("0,5"); otherwise name the extra column.',
  );
}

/**
 * How much a sheet looks like a table of scores: 2 if it has unmistakable occupations beside numbers, 1 if they are
 * only numbers that could be Census codes or titles that are nearly official, and otherwise 0.
 */
export function holdsScores(table: Table, keys: Keys): number {
  const { names, rows } = splitHeader(table, keys);
  const headed = nameColumns(names, names.length).map(
    (column) =>
      soundsLikeKey(column) &&
      rows.filter((row) => keys.isKnown(cellAt(row, column.index))).length > 0.75 * rows.length,
  );
  const isScore = (cell: string) => isNumber(cell) && extractCode(cell)?.length !== 7;
  const has = (some: Row[], isKey: (cell: string, column: number) => boolean) =>
    some.some(({ cells }) => {
      const at = cells.findIndex(isKey);
      return at >= 0 && cells.some((cell, i) => i !== at && isScore(cell));
    });
  if (has(rows, (cell, i) => keys.isKnown(cell) && (headed[i] || extractCode(cell)?.length !== 4))) return 2;
  const isNear = (cell: string, i: number) => i < 5 && Boolean(keys.nearest(cell)?.confident);
  return Number(has(rows, keys.isKnown) || has(rows.slice(0, 20), isNear));
}

/** Finds the header, the column of occupations and the column of scores. */
export function findLayout(table: Table, options: UploadOptions, keys: Keys): Layout {
  const { names, rows: all } = splitHeader(table, keys);
  checkRows(all.length);
  if (all.length === 0) throw new InputError("The table has no rows. Each needs an occupation and a score.");
  const columns = nameColumns(names, Math.max(names.length, max(all, ({ cells }) => cells.length) ?? 0));
  const rows = rowsWhere(all, options.where, columns);
  const sample = sampleRows(rows, columns.length);
  const without = (taken?: Column) => columns.filter(({ index }) => index !== taken?.index);

  const givenScore = options.column ? findColumn("column", options.column, columns) : undefined;
  const key = options.key
    ? findColumn("key", options.key, columns)
    : chooseKeyColumn(without(givenScore), sample, options.system, keys);
  if (key === givenScore) throw new InputError("key and column must be different columns.", { parameter: "column" });

  const isco = namesIsco(key.name) || options.system === "isco-08";
  const keyedBy = (test: (cell: string) => unknown) => rows.filter((row) => test(cellAt(row, key.index)));
  const named = keyedBy(perKey((cell) => keys.isKey(cell) || (isco && extractCode(cell))));
  const keyed = named.length > 0 ? named : keyedBy(perKey((cell) => cell && !extractCode(cell)));
  if (keyed.length === 0) throw noOccupations(rows);
  if (names.length > 0) checkWidth(keyed, names.length);
  const score =
    givenScore ?? chooseScoreColumn(without(key), sampleRows(keyed, columns.length), names.length > 0, keys);
  const rest = without(key).filter(({ index }) => index !== score.index);
  const beside = columnBeside(key, rest, sample, keys);
  const others = rest.filter(({ index }) => index !== beside?.index);
  refuseRepeats(keyed, key, score, others, options);
  // A panel repeats each code and title many times, and one copy will do.
  const [sharedKey, sharedBeside] = [perKey(String), perKey(String)];
  return {
    keyColumn: key.name,
    scoreColumn: score.name,
    beside: beside?.name,
    decimalPoint: table.decimalPoint,
    entries: rows.map((row) => ({
      row: row.number,
      key: sharedKey(cellAt(row, key.index)),
      beside: beside ? sharedBeside(cellAt(row, beside.index)) : "",
      score: compact(cellAt(row, score.index)),
    })),
  };
}
