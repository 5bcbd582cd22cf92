import { printable } from "../format.ts";

export interface Row {
  /** As a spreadsheet numbers it: from 1, counting headers and blank rows. In JSON, the place of the entry. */
  number: number;
  /** Tidied, and without the blank ones at the end. */
  cells: string[];
}

/** The rows of a file that are not blank. */
export interface Table {
  rows: Row[];
  /** The columns' names, if the format keeps them apart from the rows. Otherwise one of the rows may hold them. */
  names?: string[];
  /** Whether the format implies that a point in a number is its decimal mark. */
  decimalPoint: boolean;
}

export interface Sheet {
  /** Only a workbook's sheets have names. */
  name?: string;
  hidden?: boolean;
  /** May be called only once. */
  read(): Table;
}

/** Strips invisible characters, stray spaces, and the marks that keep a cell as text: '0010, ="0010". */
export const tidy = (cell: string) =>
  /^(?:[\w.,%-]+(?: [\w.,%-]+)*)?$/.test(cell)
    ? cell
    : printable(cell)
        .replace(/\p{Cf}/gu, "")
        .replace(/\s{2,}|[^\S ]/g, " ")
        .trim()
        .replace(/^="(.*)"$|^'([^']*)'?$/, "$1$2");

/** Strips a trailing footnote mark: "0.72*", "Cashiers (1)", "41-2011²". */
export const withoutFootnote = (cell: string) =>
  /[\w.]/.test(cell.slice(-1))
    ? cell
    : cell.replace(/(?<=\S)(?: ?(?:[*†‡§⁰¹²³⁴-⁹]|[([](?:\d{1,2}|[a-z])[)\]])){1,4}$/i, "");

export function toRow(number: number, raw: string[]): Row {
  const cells = raw.map((cell) => cell && tidy(cell));
  return { number, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
}

/** A part of a text keeps all of it in memory, at two bytes a character if any needs that. This copy does neither. */
export const compact = (text: string): string => JSON.parse(JSON.stringify(text));

export const cellAt = (row: Row, column: number) => row.cells[column] ?? "";

/** Evenly spaced rows, few enough to go over many times. All but the largest tables are their own sample. */
export function sampleRows(rows: Row[], width: number): Row[] {
  const step = Math.ceil((rows.length * Math.max(width, 10)) / 200_000);
  return rows.filter((_, i) => i % step === 0).map(({ number, cells }) => ({ number, cells }));
}
