import { bisector } from "d3-array";
import { checkCellText, checkColumns, checkSheetRows, checkText, MOST_COLUMNS, MOST_ROWS_ABOVE } from "../limits.ts";
import { cellAt, type Row, type Table, toRow } from "../table.ts";
import { type Archive, type Attributes, damaged } from "./archive.ts";
import { type Format, numberText } from "./formats.ts";
import { stringReader } from "./strings.ts";

/** What a workbook's sheets have in common. */
export interface Shared {
  strings: string[];
  formats: Format[];
  epoch: number;
  /** Running totals over all sheets, checked against the size limits. */
  size: { cells: number; text: number };
  checkCells(cells: number): void;
}

/** "C7" is in column 2. */
function columnIndex(address: string): number {
  const [letters] = /^[A-Z]{1,3}/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw damaged();
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
}

function addToSize({ size, checkCells }: Shared, cells: number, characters: number) {
  size.cells += cells;
  size.text += characters;
  checkCells(size.cells);
  checkText(size.text);
}

function setCell(cells: string[], column: number, text: string) {
  while (cells.length < column) cells.push("");
  cells[column] = text;
}

function cellText(
  { t: type = "n", s: style }: Attributes,
  stored: string,
  { strings, formats, epoch }: Shared,
): string {
  if (type === "n") return numberText(stored, formats[Number(style ?? 0)] ?? "number", epoch);
  if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
  if (type !== "s") return stored;
  const text = strings[Number(stored)];
  if (text === undefined) throw damaged();
  return text;
}

const rowNumbers = bisector(({ number }: Row) => number);

/** Copies a merged cell to those that it covers, in `columns`. A title that is alone in its row stays one cell. */
function fillMerged(rows: Row[], range: string, columns: Set<number>, shared: Shared) {
  const [from, to = from] = range.split(":");
  const [top, bottom] = [from, to].map((address) => Number(address.replace(/\D/g, "")));
  const covered = rows.slice(rowNumbers.left(rows, top), rowNumbers.right(rows, bottom));
  const left = columnIndex(from);
  const text = covered[0]?.number === top ? cellAt(covered[0], left) : "";
  const isTitle = covered[0]?.cells.filter(Boolean).length === 1;
  const right = Math.min(isTitle ? left : columnIndex(to), MOST_COLUMNS);
  const count = covered.length * Math.max(1, right - left + 1);
  addToSize(shared, count, count * text.length);
  for (const { cells } of text ? covered : []) {
    for (let column = left; column <= right; column++) if (columns.has(column)) setCell(cells, column, text);
  }
}

export function readSheet(archive: Archive, path: string, shared: Shared): Table {
  const rows: Row[] = [];
  /** The columns with cells of their own. Any other only widens its neighbour. */
  const used = new Set<number>();
  const inline = stringReader();
  let cells: string[] = [];
  let cell: Attributes = {};
  let [number, column] = [0, -1];
  let [within, stored, formula] = ["", "", ""];

  function endCell() {
    // A program that writes a formula may leave its result for a spreadsheet to work out.
    const uncomputed = formula && cell.t !== "str" ? `=${formula}` : "";
    const text = stored ? cellText(cell, stored, shared) : inline.take() || uncomputed;
    addToSize(shared, 0, text.length);
    if (!text.trim()) return;
    checkColumns(column + 1);
    setCell(cells, column, text);
    used.add(column);
  }

  function endRow() {
    addToSize(shared, cells.length, 0);
    const row = toRow(number, cells);
    if (row.cells.length > 0) checkSheetRows(rows.push(row) - MOST_ROWS_ABOVE);
  }

  archive.read(path, {
    open(name, attributes) {
      within = name;
      if (name === "row") {
        number = Number.parseInt(attributes().r ?? "", 10) || number + 1;
        cells = [];
        column = -1;
      } else if (name === "c") {
        cell = attributes();
        column = cell.r ? columnIndex(cell.r) : column + 1;
        stored = "";
        formula = "";
      } else if (name === "mergeCell") fillMerged(rows, attributes().ref ?? "A1", used, shared);
      else inline.open(name, attributes);
    },
    text(text) {
      if (within === "v") stored += text;
      else if (within === "f") formula = text;
      else inline.text(text);
      checkCellText(stored.length);
    },
    close(name) {
      within = "";
      if (name === "c") endCell();
      else if (name === "row") endRow();
      else inline.close(name);
    },
  });
  return { rows, decimalPoint: true };
}
