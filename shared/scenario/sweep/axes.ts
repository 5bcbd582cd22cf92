// Reads and writes `vary`: the parameters that a sweep varies, each with its values.
import { InputError, isRecord, mistyped, quote } from "../../errors.ts";
import { decimal } from "../../format.ts";
import { round } from "../../round.ts";
import type { Given } from "../canonical.ts";
import type { Field, Fields } from "../fields.ts";
import { readGiven, readNumber, suggestion } from "../query.ts";
import { SWEEP_FIELDS } from "./fields.ts";

export interface Axis {
  parameter: keyof Given;
  values: (string | number)[];
}

const FORMS = "name:from:to:count or name:value,value, as in intensity:0.1:1:10 or shock:llm,sml";

export const refuseVary = (problem: string) => new InputError(`vary: ${problem}`, { parameter: "vary" });

/** Rounded, so that 0.1 to 1 has 0.3 and not 0.30000000000000004. The ends stay as given. */
const evenlySpaced = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, k) =>
    k === 0 ? from : k === count - 1 ? to : Number(round(from + ((to - from) * k) / (count - 1), 10).toPrecision(15)),
  );

const canVary = (field: Field) => field.kind !== "text" || !field.structured;

function findParameter(fields: Fields, text: string) {
  const name = text.trim().toLowerCase();
  const names = Object.keys(fields).filter((each) => canVary(fields[each]));
  if (names.includes(name)) return name as keyof Given;
  const help = suggestion(name, names) || ` These can: ${names.join(", ")}.`;
  throw refuseVary(`${quote(text)} is not a parameter that can vary.${help}`);
}

function readValue(fields: Fields, parameter: string, raw: unknown) {
  try {
    return readGiven(fields, [[parameter, raw ?? ""]])[parameter] as string | number;
  } catch (error) {
    throw error instanceof InputError ? refuseVary(error.message) : error;
  }
}

function listedAxis(fields: Fields, name: string, values: unknown): Axis {
  const parameter = findParameter(fields, name);
  if (!Array.isArray(values) || values.length === 0)
    throw refuseVary(`${parameter} needs an array of one value or more.`);
  return { parameter, values: Array.from(values, (raw) => readValue(fields, parameter, raw)) };
}

function textAxis(fields: Fields, text: string, longestRange: number): Axis {
  const [name, ...parts] = text.split(":");
  if (parts.length === 1) return listedAxis(fields, name, parts[0].split(","));
  if (parts.length !== 3) throw refuseVary(`${quote(text)} is not of the form ${FORMS}.`);
  const parameter = findParameter(fields, name);
  if (fields[parameter].kind !== "number")
    throw refuseVary(`${parameter} is not a number. List its values, with commas between.`);
  const [from, to] = parts.slice(0, 2).map((end) => readValue(fields, parameter, end) as number);
  const count = readNumber(parts[2].trim());
  if (!Number.isInteger(count) || count < 2 || count > longestRange)
    throw refuseVary(
      `the last part of ${quote(text)} is a count, not a step: a whole number from 2 to ${decimal(longestRange)}.`,
    );
  return { parameter, values: evenlySpaced(from, to, count).map((value) => readValue(fields, parameter, value)) };
}

/** Each item is text, or in the library an object such as `{ intensity: [0.25, 1] }`. */
export function readAxes(fields: Fields, items: unknown[] | undefined, longestRange: number): Axis[] {
  const most = SWEEP_FIELDS.vary.repeats;
  // One axis too many is enough to refuse them.
  const axes = (items ?? []).slice(0, most + 1).flatMap((item) => {
    if (typeof item === "string") return [textAxis(fields, item, longestRange)];
    if (isRecord(item)) return Object.entries(item).map(([name, values]) => listedAxis(fields, name, values));
    throw mistyped("vary", "text, or an object with an array of values for each parameter", item);
  });
  if (axes.length === 0) throw refuseVary(`a sweep needs a parameter to vary. Give ${FORMS}.`);
  if (axes.length > most) throw refuseVary(`at most ${most} parameters can vary.`);
  const twice = firstRepeat(axes.map(({ parameter }) => parameter));
  if (twice) throw refuseVary(`${twice} is varied twice. Give all its values at once.`);
  return axes;
}

export function firstRepeat<T>(values: T[]): T | undefined {
  const seen = new Set<T>();
  return values.find((value) => seen.size === seen.add(value).size);
}

/** The shorter of an axis's spellings. */
export function writeAxis({ parameter, values }: Axis): string {
  const [from, to, count] = [values[0], values[values.length - 1], values.length];
  const [list, range] = [values.join(), `${from}:${to}:${count}`];
  const even =
    typeof from === "number" &&
    typeof to === "number" &&
    evenlySpaced(from, to, count).every((value, k) => value === values[k]);
  return `${parameter}:${even && range.length < list.length ? range : list}`;
}

/** Every combination of the axes' values. The last axis changes fastest. */
export function* combinations([axis, ...others]: Axis[]): Generator<Given> {
  if (!axis) yield {};
  else
    for (const value of axis.values)
      for (const rest of combinations(others)) yield { [axis.parameter]: value, ...rest };
}
