import { checkColumns, checkLocalRows, checkRows, MOST_COLUMNS, MOST_ROWS_ABOVE } from "./limits.ts";
import { isNumber } from "./numbers.ts";
import { type Row, type Table, tidy, toRow } from "./table.ts";

/** The comma is last because it also turns up in titles and in decimals. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 32_000;
const LONGEST_CELL = 10_000;

/**
 * Parses RFC 4180, plus hand-editing faults that Papa Parse misreads: mixed line endings, spaces before a quoted
 * cell, and a stray opening quote, which is ordinary text here and does not swallow the rows below.
 */
function* toRows(text: string, delimiter: string, keepCells = true): Generator<Row> {
  const quoted = ` *"([^"]*(?:""[^"]*){0,${LONGEST_CELL}})" *`;
  const cell = new RegExp(`(?:${quoted}|([^${delimiter}\r\n]*))([${delimiter}]|\r?\n|\r|$)`, "y");
  let last = { start: -1, end: 0, cells: [] as string[] };

  function parseAt(start: number) {
    if (start === last.start) return last;
    const cells: string[] = [];
    cell.lastIndex = start;
    for (let end = delimiter; end === delimiter; ) {
      const [, inQuotes, plain, after] = cell.exec(text) as RegExpExecArray;
      const value = (plain ?? inQuotes.replaceAll('""', '"')).slice(0, LONGEST_CELL);
      // One cell past the limit is enough to show that a row is too wide.
      if (cells.length < MOST_COLUMNS || (cells.length === MOST_COLUMNS && tidy(value))) cells.push(value);
      end = after;
    }
    last = { start, end: cell.lastIndex, cells: toRow(0, cells).cells };
    return last;
  }

  /** Parsed each time that it is read, since the cells of a large upload would not fit in a Worker's memory. */
  class UnparsedRow {
    constructor(
      readonly number: number,
      readonly start: number,
    ) {}
    get cells() {
      return parseAt(this.start).cells;
    }
  }

  for (let number = 1, start = 0; start < text.length; number++) {
    const { cells, end } = parseAt(start);
    if (cells.length > 0) yield keepCells ? { number, cells } : new UnparsedRow(number, start);
    start = end;
  }
}

export interface Hints {
  /** Whether the file never reaches the Worker, and so has higher limits. */
  local?: boolean;
  /** Whether a cell is one that the table is expected to hold, such as an occupation's code. */
  expected?(cell: string): boolean;
}

/** Picks the first delimiter that splits at least half as many rows as the best, favouring an expected cell and a number. */
function guessDelimiter(text: string, { expected = () => false }: Hints): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const splits = DELIMITERS.map((delimiter) => [...toRows(sample, delimiter)].filter(({ cells }) => cells.length > 1));
  const hasScore = ({ cells }: Row) => cells.toSpliced(cells.findIndex(expected), 1).some(isNumber);
  const keyed = splits.map((rows) => rows.filter(({ cells }) => cells.some(expected)));
  const scored = keyed.map((rows) => rows.filter(hasScore));
  const counts = ([scored, keyed].find((all) => all.flat().length > 0) ?? splits).map((rows) => rows.length);
  return DELIMITERS.find((_, i) => counts[i] > 0 && counts[i] >= Math.max(...counts) / 2) ?? ",";
}

export function readDelimited(file: string, hints: Hints = {}): Table {
  // Excel obeys a first line such as "sep=;", and does not show it as a row.
  const [hint = "", declared] = /^"?sep=([\t;|,])"?\r?\n/i.exec(file) ?? [];
  const text = file.slice(hint.length);
  const delimiter = declared ?? guessDelimiter(text, hints);
  const rows: Row[] = [];
  for (const row of toRows(text, delimiter, Boolean(hints.local))) {
    checkColumns(row.cells.length);
    (hints.local ? checkLocalRows : checkRows)(rows.push(row) - MOST_ROWS_ABOVE);
  }
  return { rows, decimalPoint: delimiter === "," };
}
