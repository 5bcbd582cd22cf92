// Reads `set` and `retrain`, from text, an array or an object, and checks them against an economy.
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

function splitItems(name: ListName, given: unknown): unknown[][] {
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

function readItem(economy: Economy, name: ListName, parts: unknown[]): Item {
  const form = FORMS[name];
  const written = quote(parts.map(asText).join(":"));
  if (parts.length !== form.length) {
    throw refuse(name, `${written} is not of the form ${form.join(":")}, as in ${SCENARIO_FIELDS[name].example}.`);
  }
  const value = readNumber(asText(parts.at(-1)));
  if (!(value >= 0 && value <= 1)) throw refuse(name, `the ${form.at(-1)} in ${written} must be a number from 0 to 1.`);
  return { codes: parts.slice(0, -1).map((part) => economy.occupations[readCode(economy, name, part)].code), value };
}

/** Names an occupation in a message, for those who chose it by its title and those who gave its code. */
const namer =
  ({ occupations, indexOf }: Economy) =>
  (code: string) =>
    `${quote(shortTitle(occupations[indexOf(code)].title))} (${code})`;

/** The items in code order, without repeats. */
function readItems(economy: Economy, name: ListName, given: unknown): Item[] {
  const items = new Map<string, Item>();
  for (const parts of splitItems(name, given ?? "")) {
    const item = readItem(economy, name, parts);
    const key = item.codes.join("\n");
    if ((items.get(key) ?? item).value !== item.value) {
      throw refuse(name, `${item.codes.map(namer(economy)).join(" to ")} is given twice, with different values.`);
    }
    items.set(key, item);
  }
  return [...items].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item);
}

export const readSet = (economy: Economy, given: unknown): SetLevel[] =>
  readItems(economy, "set", given).map(({ codes: [code], value }) => ({ code, level: value }));

export function readRoutes(economy: Economy, given: unknown): Route[] {
  const routes = readItems(economy, "retrain", given).map(({ codes: [from, to], value }) => ({
    from,
    to,
    share: value,
  }));
  const problem = routesProblem(routes, namer(economy));
  if (problem) throw refuse("retrain", problem);
  return routes;
}
