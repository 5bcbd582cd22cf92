import { InputError } from "../../errors.ts";
import { checkCells, checkColumns, checkRows } from "./limits.ts";
import { type Table, tidy, toRow } from "./table.ts";

const SHAPES = 'Send records ([{"code": "9130", "score": 0.9}]), pairs ([["9130", 0.9]]) or an object ({"9130": 0.9}).';

/** A title such as "[Draft] AI exposure" above a table is not JSON. */
export const looksLikeJson = (text: string) => /^\s*(\{\s*["'}]|\[\s*[[\]{"])/.test(text);

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;
const isRecord = (value: unknown): value is Record<string, unknown> => isNested(value) && !Array.isArray(value);
const toCell = (value: unknown) => (isNested(value) ? "(nested JSON)" : String(value ?? ""));

/** Replaces tokens, but not inside strings. The closing quote is optional so that a broken file is scanned once. */
const rewrite = (json: string, tokens: Record<string, string>) =>
  json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|[{:}]|NaN/gs, (token) => tokens[token] ?? token);

function parse(json: string): object {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new InputError(`The file starts like JSON, but cannot be parsed (${(error as Error).message}). ${SHAPES}`);
  }
}

function fromLists(lists: unknown[][], names?: string[]): Table {
  const rows = lists.map((list, i) => {
    checkColumns(list.length);
    return toRow(i + 1, Array.from(list, toCell));
  });
  return { rows: rows.filter(({ cells }) => cells.length > 0), names, decimalPoint: true };
}

function fromRecords(records: Record<string, unknown>[]): Table {
  const places = new Map<string, number>();
  const lists = records.map((record) => {
    const list: unknown[] = [];
    for (const [name, value] of Object.entries(record)) {
      const place = places.get(name) ?? places.size;
      checkColumns(places.set(name, place).size);
      checkCells(places.size * records.length);
      list[place] = value;
    }
    return list;
  });
  return fromLists(lists, [...places.keys()].map(tidy));
}

function fromArray(entries: unknown[]): Table {
  checkRows(entries.length - Number(Array.isArray(entries[0])));
  if (entries.every(isRecord)) return fromRecords(entries);
  if (entries.every(Array.isArray)) return fromLists(entries);
  const alike = Array.isArray(entries[0]) ? Array.isArray : isRecord;
  const odd = entries.findIndex((entry) => !alike(entry)) + 1;
  throw new InputError(`Entry ${odd} of the JSON array is not a row, or not one like the first. ${SHAPES}`);
}

/** Reads a flat object as a list, because as an object it would reorder numeric codes and drop repeated ones. */
function fromObject(json: string): Table {
  const flat: unknown[] = JSON.parse(rewrite(json, { "{": "[", ":": ",", "}": "]" }));
  checkRows(flat.length / 2);
  const pairs = Array.from({ length: flat.length / 2 }, (_, i) => flat.slice(2 * i, 2 * i + 2));
  return fromLists(pairs, ["code", "score"]);
}

export function readJson(text: string): Table {
  // Python writes a missing number as NaN.
  const json = rewrite(text.trim(), { NaN: "null" });
  const value = parse(json);
  if (Array.isArray(value)) return fromArray(value);
  const nested = Object.values(value).filter(isNested);
  if (nested.length === 0) return fromObject(json);
  // An envelope, such as {"source": "…", "data": […]}.
  const arrays = nested.filter(Array.isArray).filter((array) => array.some(isNested));
  if (arrays.length === 1) return fromArray(arrays[0]);
  throw new InputError(`The JSON object has nested values, and no single array of rows. ${SHAPES}`);
}
