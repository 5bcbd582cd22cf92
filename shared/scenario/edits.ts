// Reads the lists, from text, an array or an object, and checks `set` and `retrain` against an economy.
import type { Economy } from "../economy/economy.ts";
import { describe, InputError, isRecord, mistyped, quote } from "../errors.ts";
import { shortTitle } from "../format.ts";
import { FORMS, type ListName, type Route, routesProblem, type SetLevel, splitList } from "./lists.ts";
import { SCENARIO_FIELDS } from "./parameters.ts";
import { readNumber } from "./query.ts";

interface Item {
  codes: string[];
  value: number;
}

/** What a list's codes stand for. `read` gives a code's own spelling, and `name` its name in a message. */
interface Codes {
  read(text: string): string;
  name(code: string): string;
}

const refuse = (parameter: string, problem: string, remedy?: "search") =>
  new InputError(`${parameter}: ${problem}`, { parameter, remedy });

const isKeyed = (value: unknown): value is object => isRecord(value) || value instanceof Map;
export const keyedEntries = (value: object): [unknown, unknown][] =>
  value instanceof Map ? [...value] : Object.entries(value);

/** Flattens `{ 9130: 0.9 }` or `{ 9130: { 6355: 0.2 } }` into rows such as `["9130", 0.9]`. */
const flatten = (keyed: object, depth: number): unknown[][] =>
  keyedEntries(keyed).flatMap(([key, value]) =>
    depth > 1 && isKeyed(value) ? flatten(value, depth - 1).map((rest) => [key, ...rest]) : [[key, value]],
  );

export function splitItems(name: ListName, given: unknown): unknown[][] {
  const form: readonly string[] = FORMS[name];
  if (typeof given === "string") return splitList(given);
  if (Array.isArray(given))
    return Array.from(given).flatMap((item) => (Array.isArray(item) ? [item] : splitItems(name, item)));
  if (isRecord(given) && form.some((part) => part in given)) return [form.map((part) => given[part])];
  if (isKeyed(given)) return flatten(given, form.length - 1);
  throw mistyped(name, `text such as ${SCENARIO_FIELDS[name].example}, or an array of { ${form.join(", ")} }`, given);
}

const asText = (part: unknown) => (["string", "number"].includes(typeof part) ? String(part).trim() : describe(part));

export function readCode(economy: Economy, parameter: string, given: unknown): number {
  const index = economy.find(asText(given));
  if (index !== undefined) return index;
  throw refuse(
    parameter,
    `${quote(asText(given))} is not one of the economy's own occupation codes.`,
    economy.search && "search",
  );
}

function readItem(name: ListName, parts: unknown[], codes: Codes): Item {
  const form = FORMS[name];
  const written = quote(parts.map(asText).join(":"));
  if (parts.length !== form.length) {
    throw refuse(name, `${written} is not of the form ${form.join(":")}, as in ${SCENARIO_FIELDS[name].example}.`);
  }
  const value = readNumber(asText(parts.at(-1)));
  if (!(value >= 0 && value <= 1)) throw refuse(name, `the ${form.at(-1)} in ${written} must be a number from 0 to 1.`);
  return { codes: parts.slice(0, -1).map((part) => codes.read(asText(part))), value };
}

/** A message names an occupation for those who chose it by its title, and for those who gave its code. */
const occupationCodes = (economy: Economy, list: ListName): Codes => ({
  read: (text) => economy.occupations[readCode(economy, list, text)].code,
  name: (code) => `${quote(shortTitle(economy.occupations[economy.indexOf(code)].title))} (${code})`,
});

/** The items in code order, without repeats. */
export function readItems(name: ListName, given: unknown, codes: Codes): Item[] {
  const items = new Map<string, Item>();
  for (const parts of splitItems(name, given ?? "")) {
    const item = readItem(name, parts, codes);
    const key = item.codes.join("\n");
    if ((items.get(key) ?? item).value !== item.value) {
      throw refuse(name, `${item.codes.map(codes.name).join(" to ")} is given twice, with different values.`);
    }
    items.set(key, item);
  }
  return [...items].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item);
}

export const readSet = (economy: Economy, given: unknown): SetLevel[] =>
  readItems("set", given, occupationCodes(economy, "set")).map(({ codes: [code], value }) => ({ code, level: value }));

export function readRoutes(economy: Economy, given: unknown): Route[] {
  const codes = occupationCodes(economy, "retrain");
  const routes = readItems("retrain", given, codes).map(({ codes: [from, to], value }) => ({ from, to, share: value }));
  const problem = routesProblem(routes, codes.name);
  if (problem) throw refuse("retrain", problem);
  return routes;
}
