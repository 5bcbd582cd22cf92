import { InputError } from "../errors.ts";
import { decimal } from "../format.ts";

/** Makes a check that throws if a size is over `most`. The check's `times` argument multiplies the limit. */
function limit(most: number, unit: string, fix: string, subject = "table") {
  return (size: number, times = 1) => {
    if (size <= times * most) return;
    const advice = times === 1 ? `${unit}. ${fix}` : `${times} times ${unit}.`;
    throw new InputError(`The ${subject} is over the limit of ${advice}`, { kind: "too-large" });
  };
}

export const MOST_BYTES = 2 * 1024 * 1024;
export const MOST_ROWS = 20_000;
/** Room for a title, notes and a header, which do not count toward the limit on rows. */
export const MOST_ROWS_ABOVE = 100;
export const MOST_COLUMNS = 500;
export const MOST_UNPACKED_BYTES = 20 * 1024 * 1024;
const MOST_CELLS = 1_000_000;
const FEWER_COLUMNS = "Keep only the columns of occupations and of scores.";

export const checkBytes = limit(MOST_BYTES, `${MOST_BYTES / 2 ** 20} MB`, FEWER_COLUMNS);
export const checkColumns = limit(MOST_COLUMNS, `${MOST_COLUMNS} columns`, FEWER_COLUMNS);
/** A small file of JSON records that each have keys of their own can stand for a huge table. */
export const checkCells = limit(MOST_CELLS, `${decimal(MOST_CELLS)} cells`, FEWER_COLUMNS);
export const checkRows = limit(MOST_ROWS, `${decimal(MOST_ROWS)} rows`, "Average it to one row for each code.");
/** An empty object or array is two bytes of JSON, but takes about thirty times that once parsed. */
export const checkContainers = limit(100_000, "100,000 JSON objects and arrays", FEWER_COLUMNS);
export const checkDepth = limit(20, "20 levels of JSON objects and arrays", FEWER_COLUMNS);

const ONE_SHEET = "Copy the columns of occupations and of scores to a new workbook, or save them as CSV.";

export const checkUnpacked = limit(
  MOST_UNPACKED_BYTES,
  `${MOST_UNPACKED_BYTES / 2 ** 20} MB when unpacked`,
  ONE_SHEET,
  "workbook",
);
export const checkParts = limit(2000, "2,000 parts", ONE_SHEET, "workbook");
/** Excel's own limit is 32,767 characters. */
export const checkCellText = limit(250_000, "250,000 characters in one cell", ONE_SHEET, "workbook");
/** Any number of cells can refer to one long string. */
export const checkText = limit(10_000_000, "10 million characters", ONE_SHEET, "workbook");
