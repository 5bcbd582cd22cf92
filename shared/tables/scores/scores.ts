// From the cells of the score column to levels from 0 to 1.
import { InputError, quote } from "../../errors.ts";
import { list } from "../../format.ts";
import { type Mark, readWritten, type Written } from "../numbers.ts";
import type { Entry } from "./entries.ts";
import { type Scale, UPLOAD_FIELDS } from "./fields.ts";

const MARKS = Object.keys(UPLOAD_FIELDS.decimal.choices) as Mark[];
const SCALES = Object.keys(UPLOAD_FIELDS.scale.choices) as Scale[];

/** Rounding in whatever program wrote the file can leave a score just outside its range. */
const SLACK = 1e-9;

export interface Score extends Entry {
  value: number;
  /** Whether it has a percent sign. */
  percent: boolean;
}

/** Parses scores. For "1,234", the decimal mark comes from `given`, else the other scores, else the file format. */
export function readScores(entries: Entry[], given: Mark | undefined, decimalPoint: boolean): Score[] {
  const written = entries.map(({ row, score }): Written => {
    const number = readWritten(score);
    if (number) return number;
    throw new InputError(`Row ${row}: ${quote(score)} is not a number. Give a score such as 0.72, or leave it blank.`);
  });
  const possible = MARKS.filter((mark) => written.every(({ values }) => values[mark] !== undefined));
  const mark = given ?? (possible.length === 1 ? possible[0] : undefined);

  return entries.map((entry, i) => {
    const { values, percent } = written[i];
    const { point = values.comma, comma = values.point } = values;
    const settled = point === comma || (decimalPoint && entry.score.includes("."));
    const value = mark ? { point, comma }[mark] : settled ? point : undefined;
    if (value !== undefined) return { ...entry, value, percent };
    throw new InputError(
      `Row ${entry.row}: ${quote(entry.score)} could be ${point} or ${comma}. Say which is the decimal mark, with ` +
        "decimal=point or decimal=comma.",
      { parameter: "decimal", options: MARKS },
    );
  });
}

/** The scores that stand for levels 0 and 1. */
function scaleEnds(scale: Scale, values: number[]): [zero: number, one: number] {
  if (scale === "min-max") return [Math.min(...values), Math.max(...values)];
  if (scale === "max") return [0, Math.max(...values)];
  return [0, { unit: 1, percent: 100, "out-of-10": 10, "out-of-5": 5 }[scale]];
}

function rescale(scores: Score[], scale: Scale) {
  // "72%" is 0.72, and must not be divided by 100 twice.
  const values = scores.map(({ value, percent }) => (percent && scale !== "percent" ? value / 100 : value));
  const [zero, one] = scaleEnds(scale, values);
  const levels = values.map((value) => (one > zero ? (value - zero) / (one - zero) : Number.NaN));
  return { zero, one, levels, misfit: levels.findIndex((level) => !(level >= -SLACK && level <= 1 + SLACK)) };
}

/** Each score's level, and the scores that stand for 0 and 1. */
export function toLevels(scores: Score[], scale: Scale): { levels: number[]; zero: number; one: number } {
  const { levels, zero, one, misfit } = rescale(scores, scale);
  if (misfit < 0) return { levels: levels.map((level) => Math.min(1, Math.max(0, level))), zero, one };

  const { row, score } = scores[misfit];
  const problem =
    one > zero
      ? `Row ${row}: ${quote(score)} is outside ${zero} to ${one}.`
      : `That scale needs a score above ${zero}, and there is none.`;
  const options = SCALES.filter((other) => rescale(scores, other).misfit < 0);
  if (options.length === 0) throw new InputError(`${problem} No scale fits these scores: give levels from 0 to 1.`);
  const fits = list(options.map((other) => `${other} (${UPLOAD_FIELDS.scale.choices[other].toLowerCase()})`));
  throw new InputError(`${problem} Correct it, or say what the scores mean with scale=. These scales fit: ${fits}.`, {
    parameter: "scale",
    options,
  });
}
