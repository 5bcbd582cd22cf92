import { InputError } from "../errors.ts";
import { decimal } from "../format.ts";

/** Makes a check that throws if a size is over `most`. */
function limit(most: number, unit: string, fix: string, subject = "table") {
  const amount = unit.startsWith("MB") ? most / 2 ** 20 : decimal(most);
  return (size: number) => {
    if (size <= most) return;
    throw new InputError(`The ${subject} is over the limit of ${amount} ${unit}. ${fix}`, { kind: "too-large" });
  };
}

export const MOST_BYTES = 10 * 2 ** 20;
export const MOST_ROWS = 200_000;
/** Room for a title, notes and a header, which do not count toward the limit on rows. */
export const MOST_ROWS_ABOVE = 100;
export const MOST_COLUMNS = 500;
export const MOST_UNPACKED_BYTES = 20 * 2 ** 20;
/** A workbook is slow to read, so the API takes fewer cells of one than the library does. */
export const MOST_UPLOADED_CELLS = 600_000;
const LESS = "Keep only the columns and rows that you need.";

export const checkBytes = limit(MOST_BYTES, "MB", LESS);
export const checkRows = limit(MOST_ROWS, "rows", LESS);
export const checkColumns = limit(MOST_COLUMNS, "columns", LESS);
/** Looking one up takes far longer than reading a row. */
export const MOST_KEYS = 20_000;
export const checkKeys = limit(MOST_KEYS, "different codes and titles", LESS);
export const checkLists = limit(1000, "different cells with several codes", "Give each code its own row.");

/** An economy's files never reach the Worker, and 5,000 occupations can have a million links. */
export const MOST_LOCAL_BYTES = 200 * 2 ** 20;
export const checkLocalBytes = limit(MOST_LOCAL_BYTES, "MB", LESS);
export const checkLocalRows = limit(2_000_000, "rows", LESS);

// JSON and workbooks take many times their size in memory.
const AS_CSV = `${LESS} Or save the table as CSV.`;

export const checkCells = limit(1_000_000, "cells", AS_CSV);
export const checkUploadedCells = limit(MOST_UPLOADED_CELLS, "cells", AS_CSV, "workbook");
export const checkContainers = limit(25_000, "JSON objects and arrays", AS_CSV);
export const checkValues = limit(150_000, "JSON values", AS_CSV);
export const checkDepth = limit(20, "levels of JSON objects and arrays", AS_CSV);
export const checkSheetRows = limit(20_000, "rows in a sheet", AS_CSV, "workbook");
export const checkUnpacked = limit(MOST_UNPACKED_BYTES, "MB when unpacked", AS_CSV, "workbook");
export const checkParts = limit(2000, "parts", AS_CSV, "workbook");
/** Excel's own limit is 32,767 characters. */
export const checkCellText = limit(250_000, "characters in one cell", AS_CSV, "workbook");
/** Any number of cells can refer to one long string. */
export const checkText = limit(10_000_000, "characters", AS_CSV, "workbook");
