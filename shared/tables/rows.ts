import type { UserFile } from "./decode.ts";
import type { Hints } from "./delimited.ts";
import { chooseSheet, sheetsOf } from "./sheets.ts";
import type { Table } from "./table.ts";
import { openWorkbook } from "./workbook/index.ts";

/**
 * Any user's file as rows of cells: CSV and its kin, JSON or a workbook. Of a workbook it reads `sheet`, by name or
 * number, or else the only sheet that has a table, with an `expected` cell if that is given.
 */
export function readRows(file: UserFile, { sheet, ...hints }: Hints & { sheet?: string } = {}): Table {
  const { expected = () => true } = hints;
  const suits = ({ rows }: Table) => Number(rows.some(({ cells }) => cells.length > 1 && cells.some(expected)));
  return chooseSheet(sheetsOf(file, openWorkbook, hints), sheet, suits);
}
