import { checkColumns, checkLocalRows, checkRows, MOST_COLUMNS, MOST_ROWS_ABOVE } from "./limits.ts";
import { isNumber } from "./numbers.ts";
import { compact, type Row, type Table, tidy, toRow } from "./table.ts";

/** The comma is last because it also turns up in titles and in decimals. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 32_000;
const LONGEST_CELL = 10_000;

/**
 * Parses RFC 4180, plus hand-editing faults that Papa Parse misreads: mixed line endings, spaces before a quoted
 * cell, and a stray opening quote, which is ordinary text here and does not swallow the rows below.
 */
function* toRows(text: string, delimiter: string): Generator<Row> {
  const quoted = ` *"([^"]*(?:""[^"]*){0,${LONGEST_CELL}})" *`;
  const cell = new RegExp(`(?:${quoted}|([^${delimiter}\r\n]*))([${delimiter}]|\r?\n|\r|$)`, "y");
  for (let number = 1; cell.lastIndex < text.length; number++) {
    const cells: string[] = [];
    for (let end = delimiter; end === delimiter; ) {
      const [, inQuotes, plain, after] = cell.exec(text) as RegExpExecArray;
      const value = (plain ?? inQuotes.replaceAll('""', '"')).slice(0, LONGEST_CELL);
      // One cell past the limit is enough to show that a row is too wide.
      if (cells.length < MOST_COLUMNS || (cells.length === MOST_COLUMNS && tidy(value))) cells.push(value);
      end = after;
    }
    if (cells.some(tidy)) yield toRow(number, cells);
  }
}

let unpacked = { line: "", cells: [""] };

/** A row kept as one text, since the cells of a large upload would not fit in a Worker's memory. No tidy cell has a tab. */
class PackedRow {
  constructor(
    readonly number: number,
    readonly line: string,
  ) {}
  get cells() {
    if (unpacked.line !== this.line) unpacked = { line: this.line, cells: this.line.split("\t") };
    return unpacked.cells;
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
  for (const { number, cells } of toRows(text, delimiter)) {
    checkColumns(cells.length);
    rows.push(hints.local ? { number, cells } : new PackedRow(number, compact(cells.join("\t"))));
    (hints.local ? checkLocalRows : checkRows)(rows.length - MOST_ROWS_ABOVE);
  }
  return { rows, decimalPoint: delimiter === "," };
}
