import { readNumber } from "../query.ts";
import type { UploadOptions } from "./fields.ts";

export type Mark = NonNullable<UploadOptions["decimal"]>;

/** A number as it is written. "1,234" has a value under each decimal mark; "0,5" has one only under the comma. */
export interface Written {
  values: Partial<Record<Mark, number>>;
  percent: boolean;
}

const LONGEST = 40;
/** Keeps sums and differences of scores finite. */
const LARGEST = 1e100;

const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?$/,
};

function valueUnder(mark: Mark, text: string): number | undefined {
  const [decimal, other] = mark === "point" ? ".," : ",.";
  const grouped = GROUPED[mark].test(text);
  if (!grouped && text.includes(other)) return undefined;
  const digits = grouped ? text.replaceAll(other, "").replace(/[ '’]/g, "") : text;
  const value = readNumber(digits.replace(decimal, "."));
  return Math.abs(value) < LARGEST ? value : undefined;
}

export function readWritten(cell: string): Written | undefined {
  if (cell.length > LONGEST || !/\d/.test(cell)) return undefined;
  const text = cell.replace(/ ?%$/, "").replace(/^[−–]/, "-");
  const values = { point: valueUnder("point", text), comma: valueUnder("comma", text) };
  return (values.point ?? values.comma) === undefined ? undefined : { values, percent: cell.endsWith("%") };
}

export const isNumber = (cell: string) => readWritten(cell) !== undefined;

/** Blank, or one of the ways in which spreadsheets and statistics packages write "no value". */
export const isMissing = (cell: string) => /^(|#?n\/?a|n\.a\.|<na>|nan|null|none|\\n|[-–—.*]{1,3})$/i.test(cell);
