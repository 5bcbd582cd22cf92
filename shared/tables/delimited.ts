import { looksLikeKey } from "./keys.ts";
import { checkColumns, checkRows } from "./limits.ts";
import { type Row, type Table, toRow } from "./table.ts";

/** The comma is last because it also turns up in titles and in decimals. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 32_000;
/** Room for a title, notes and a header, which do not count toward the limit on rows. */
const MOST_ROWS_ABOVE = 100;

/**
 * RFC 4180, and what hand-edited files do to it that Papa Parse misreads: mixed line endings, spaces before a quoted
 * cell, and a stray opening quote, which is ordinary text here and does not swallow the rows below.
 */
function* rowsOf(text: string, delimiter: string): Generator<Row> {
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${delimiter}\r\n]*))([${delimiter}]|\r?\n|\r|$)`, "y");
  for (let number = 1; cell.lastIndex < text.length; number++) {
    const cells: string[] = [];
    for (let end = delimiter; end === delimiter; ) {
      const [, quoted, plain, after] = cell.exec(text) as RegExpExecArray;
      cells.push(plain ?? quoted.replaceAll('""', '"'));
      end = after;
    }
    const row = toRow(number, cells);
    if (row.cells.length > 0) yield row;
  }
}

/** The first delimiter that often sets an occupation apart from something else. */
function delimiterOf(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const splits = DELIMITERS.map((delimiter) => [...rowsOf(sample, delimiter)].filter(({ cells }) => cells.length > 1));
  const keyed = splits.map((rows) => rows.filter(({ cells }) => cells.some(looksLikeKey)).length);
  const counts = keyed.some(Boolean) ? keyed : splits.map((rows) => rows.length);
  return DELIMITERS.find((_, i) => counts[i] > 0 && counts[i] >= Math.max(...counts) / 2) ?? ",";
}

export function readDelimited(file: string, forced?: string): Table {
  // Excel obeys a first line such as "sep=;", and does not show it as a row.
  const [hint = "", declared] = /^"?sep=([\t;|,])"?\r?\n/i.exec(file) ?? [];
  const text = file.slice(hint.length);
  const delimiter = declared ?? forced ?? delimiterOf(text);
  const rows: Row[] = [];
  for (const row of rowsOf(text, delimiter)) {
    checkColumns(row.cells.length);
    checkRows(rows.push(row) - MOST_ROWS_ABOVE);
  }
  return { rows, decimalPoint: delimiter === "," };
}
