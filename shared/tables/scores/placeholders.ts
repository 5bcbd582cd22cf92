// Numbers that survey data put where there is no value: -1, -9, -99, 999 and the like.
import { max } from "d3-array";
import { InputError, quote } from "../../errors.ts";
import { count, list } from "../../format.ts";
import { readNumber } from "../../scenario/query.ts";
import { readWritten } from "../numbers.ts";
import type { Entry } from "./entries.ts";
import type { UploadOptions } from "./fields.ts";

const PLACEHOLDER = /^(-[1-9]|-(66|77|88|98|99)|-(7{3,}|8{3,}|9{2,}[789])|99|9{2,}[789])(\.9+)?$/;
/** A placeholder stands at least this many times further from zero than any score. */
const OUTLIER_RATIO = 3;

/** Whether a row's score is one that `blank` lists. */
export function isPlaceholder(blank: string | undefined): (entry: Entry) => boolean {
  if (!blank) return () => false;
  const listed = blank.split(",").map((each) => each.trim().toLowerCase());
  const numbers = listed.map(readNumber).filter(Number.isFinite);
  return ({ score }) => {
    const { point, comma = Number.NaN } = readWritten(score)?.values ?? {};
    return listed.includes(score.toLowerCase()) || numbers.includes(point ?? comma);
  };
}

/** The numbers that look like placeholders. */
function suspectValues(values: number[], scale: UploadOptions["scale"]) {
  const real = values.filter((value) => !PLACEHOLDER.test(String(value)));
  const usual = values.filter((value) => PLACEHOLDER.test(String(value)));
  const distinct = [...new Set(usual)].sort((a, b) => a - b);
  const largest = Math.max(1, max(real, (value) => Math.abs(value)) ?? 0);
  const negatives = distinct.filter((value) => value < 0);
  // Scores from -3 to 3 are a scale, and not three placeholders.
  const signed = real.some((value) => value < 0) || (negatives.filter((value) => value > -7).length > 1 && largest < 7);
  return distinct.filter((value) => {
    const repeated = usual.indexOf(value) !== usual.lastIndexOf(value);
    const isOutlier = Math.abs(value) > OUTLIER_RATIO * largest;
    if (real.length === 0) return false;
    if (value < 0) return !signed || isOutlier;
    if (value < 100) return largest <= 10 && repeated && scale !== "percent";
    return isOutlier && (repeated || largest <= 100);
  });
}

/** Throws if scores look like placeholders, unless `blank` says how to treat them. */
export function checkPlaceholders(entries: Entry[], values: number[], { blank, scale }: UploadOptions) {
  // "none", alone or after some numbers, says that there are no others.
  if (/(^|,)\s*none$/i.test(blank ?? "")) return;
  const numbers = suspectValues(values, scale).map(String);
  if (numbers.length === 0) return;
  const rows = entries.filter((_, i) => numbers.includes(String(values[i])));
  const settled = blank ? [blank] : [];
  const answer = [...settled, ...numbers].join();
  const message =
    `${count(rows.length, "row has", "rows have")} ${list(numbers)} as the score, starting with ` +
    `${quote(rows[0].key)} in row ${rows[0].row}. That looks like a code for "no score". Skip such rows with ` +
    `blank=${answer}, or keep them as scores with blank=${[...settled, "none"].join()}.`;
  throw new InputError(message, { parameter: "blank", options: [answer] });
}
