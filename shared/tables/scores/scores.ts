// From the cells of the score column to levels from 0 to 1.
import { extent } from "d3-array";
import { InputError, quote } from "../../errors.ts";
import { list } from "../../format.ts";
import { type Mark, readWritten, type Written } from "../numbers.ts";
import type { Entry } from "./entries.ts";
import { type Scale, UPLOAD_FIELDS } from "./fields.ts";

const MARKS = Object.keys(UPLOAD_FIELDS.decimal.choices) as Mark[];
const SCALES = Object.keys(UPLOAD_FIELDS.scale.choices) as Scale[];

/** Rounding in whatever program wrote the file can leave a score just outside its range. */
const SLACK = 1e-9;

function written({ row, score }: Entry): Written {
  const number = readWritten(score);
  if (number) return number;
  throw new InputError(`Row ${row}: ${quote(score)} is not a number. Give a score such as 0.72, or leave it blank.`);
}

/** Parses scores. For "1,234", the decimal mark comes from `given`, else the other scores, else the file format. */
export function readScores(entries: Entry[], given: Mark | undefined, decimalPoint: boolean): number[] {
  const under: Record<Mark, (number | undefined)[]> = { point: [], comma: [] };
  for (const entry of entries) {
    const { values } = written(entry);
    for (const mark of MARKS) under[mark].push(values[mark]);
  }
  const possible = MARKS.filter((mark) => !under[mark].includes(undefined));
  const mark = given ?? (possible.length === 1 ? possible[0] : undefined);

  return entries.map((entry, i) => {
    const [point, comma] = [under.point[i] ?? under.comma[i], under.comma[i] ?? under.point[i]];
    const settled = point === comma || (decimalPoint && entry.score.includes("."));
    const value = mark ? { point, comma }[mark] : settled ? point : undefined;
    if (value !== undefined) return value;
    throw new InputError(
      `Row ${entry.row}: ${quote(entry.score)} could be ${point} or ${comma}. Say which is the decimal mark, with ` +
        "decimal=point or decimal=comma.",
      { parameter: "decimal", options: MARKS },
    );
  });
}

export const isPercent = ({ score }: Entry) => /[%％]/.test(score);

/** Throws if some scores are percentages, and others that have no sign could be out of 1. */
function refuseMixedScales(entries: Entry[], scores: number[], scale: Scale) {
  const bare = (test: (score: number) => boolean) => entries.find((entry, i) => !isPercent(entry) && test(scores[i]));
  const [signed, small, large] = [entries.find(isPercent), bare((x) => x > 0 && x < 1), bare((x) => x > 1)];
  // With no sign to go by, 0.35 stands out only among whole percentages.
  const amongWhole = scale === "percent" && large && !bare((x) => x > 1 && x % 1 > 0);
  const mixed = signed
    ? (small && (large || scale === "percent")) || (large && !["percent", "unit"].includes(scale))
    : small && amongWhole;
  if (!mixed) return;
  const rows = [signed, small, large].flatMap((entry) => (entry ? `${quote(entry.score)} in row ${entry.row}` : []));
  throw new InputError(`The column mixes scales: ${list(rows)}. Write every score from 0 to 1, or every one with %.`);
}

function rescale(entries: Entry[], scores: number[], scale: Scale) {
  // "72%" is 0.72, and must not be divided by 100 twice.
  const values = scores.map((score, i) => (isPercent(entries[i]) && scale !== "percent" ? score / 100 : score));
  const [lowest = 0, highest = 0] = extent(values);
  const zero = scale === "min-max" ? lowest : 0;
  const one = { unit: 1, percent: 100, "out-of-10": 10, "out-of-5": 5, max: highest, "min-max": highest }[scale];
  const levels = values.map((value) => (one > zero ? (value - zero) / (one - zero) : Number.NaN));
  return { zero, one, levels, misfit: levels.findIndex((level) => !(level >= -SLACK && level <= 1 + SLACK)) };
}

/** Each score's level, and the scores that stand for 0 and 1. */
export function toLevels(entries: Entry[], scores: number[], scale: Scale) {
  refuseMixedScales(entries, scores, scale);
  const { levels, zero, one, misfit } = rescale(entries, scores, scale);
  if (misfit < 0) return { levels: levels.map((level) => Math.min(1, Math.max(0, level))), zero, one };

  const { row, score } = entries[misfit];
  const problem =
    one > zero
      ? `Row ${row}: ${quote(score)} is outside ${zero} to ${one}.`
      : `That scale needs a score above ${zero}, and there is none.`;
  const options = SCALES.filter((other) => rescale(entries, scores, other).misfit < 0);
  if (options.length === 0) throw new InputError(`${problem} No scale fits these scores: give levels from 0 to 1.`);
  const fits = list(options.map((other) => `${other} (${UPLOAD_FIELDS.scale.choices[other].toLowerCase()})`));
  throw new InputError(`${problem} Correct it, or say what the scores mean with scale=. These scales fit: ${fits}.`, {
    parameter: "scale",
    options,
  });
}
