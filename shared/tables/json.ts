import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../errors.ts";
import { checkCells, checkColumns, checkContainers, checkDepth, checkValues } from "./limits.ts";
import { isNumber } from "./numbers.ts";
import { type Table, tidy, toRow } from "./table.ts";

const SHAPES = 'Send records ([{"code": "9130", "score": 0.9}]), pairs ([["9130", 0.9]]) or an object ({"9130": 0.9}).';

/** A longer list is data of its own, such as an embedding, and not a few scores. */
const LONGEST_LIST = 20;

/** A title such as "[Draft] AI exposure" above a table is not JSON, but a comment may come first. */
export const looksLikeJson = (text: string) => /^(\s*\/\/.*\n){0,100}\s*(\{\s*["'}]|\[\s*[[\]{"])/.test(text);

/** An array, or with `names`, an object. A real object would reorder numeric codes and drop repeated ones. */
interface Nested {
  names?: string[];
  values: (string | Nested)[];
}

const isNested = (value: string | Nested) => typeof value !== "string";
const toCell = (value: string | Nested = "") => (isNested(value) ? "(nested JSON)" : value);

/** Parsing takes many times a text's size in memory, so the limits are checked along the way. */
function parse(json: string): Nested {
  const open: Nested[] = [{ values: [] }];
  let [values, containers, afterNaN] = [0, 0, false];
  function add(value: string | Nested) {
    checkValues(++values);
    open[open.length - 1].values.push(value);
    if (!isNested(value)) return;
    checkContainers(++containers);
    checkDepth(open.push(value));
  }
  visit(json, {
    onObjectBegin: () => add({ names: [], values: [] }),
    onArrayBegin: () => add({ values: [] }),
    onObjectProperty: (name) => void open.at(-1)?.names?.push(name),
    onLiteralValue: (value) => add(String(value ?? "")),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onError(code, offset, length, line) {
      // Python writes a missing number as NaN. The parser reports that word, and then the lack of a value.
      const excused = afterNaN && printParseErrorCode(code) === "ValueExpected";
      afterNaN = json.slice(offset, offset + length) === "NaN";
      if (afterNaN) add("");
      else if (!excused)
        throw new InputError(
          `The file starts like JSON, but cannot be parsed (${printParseErrorCode(code)} on line ${line + 1}). ${SHAPES}`,
        );
    },
  });
  return open[0].values[0] as Nested;
}

function fromLists(lists: Nested["values"][], names?: string[]): Table {
  const rows = lists.map((list, i) => {
    checkColumns(list.length);
    return toRow(i + 1, Array.from(list, toCell));
  });
  return { rows: rows.filter(({ cells }) => cells.length > 0), names, decimalPoint: true };
}

/** A record's fields, with each nested number as a field of its own: "exposure.model_a". */
function* fields({ names, values }: Nested, path = ""): Generator<[name: string, cell: string]> {
  for (const [k, value] of values.entries()) {
    const name = path + (names?.[k].slice(0, 100) ?? k);
    if (isNested(value) && (value.names || value.values.length <= LONGEST_LIST)) yield* fields(value, `${name}.`);
    else if (!path || isNumber(toCell(value))) yield [name, toCell(value)];
  }
}

function fromRecords(records: Nested[]): Table {
  const places = new Map<string, number>();
  const lists = records.map((record) => {
    const list: string[] = [];
    for (const [name, cell] of fields(record)) {
      const place = places.get(name) ?? places.size;
      checkColumns(places.set(name, place).size);
      checkCells(places.size * records.length);
      list[place] = cell;
    }
    return list;
  });
  return fromLists(lists, [...places.keys()].map(tidy));
}

function fromArray({ values }: Nested): Table {
  const rows = values.filter(isNested);
  const odd = values.findIndex((entry) => !isNested(entry) || !entry.names !== !rows[0].names) + 1;
  if (odd) throw new InputError(`Entry ${odd} of the JSON array is not a row, or not one like the first. ${SHAPES}`);
  return rows[0]?.names ? fromRecords(rows) : fromLists(rows.map((row) => row.values));
}

export function readJson(text: string): Table {
  const { names, values } = parse(text);
  if (!names) return fromArray({ values });
  if (!values.some(isNested)) {
    checkContainers(values.length);
    const pairs = values.map((value, k) => [names[k], value]);
    return fromLists(pairs, ["code", "score"]);
  }
  // An envelope, such as {"source": "…", "data": […]}.
  const arrays = values.filter(isNested).filter((each) => !each.names && each.values.some(isNested));
  if (arrays.length === 1) return fromArray(arrays[0]);
  throw new InputError(`The JSON object has nested values, and no single array of rows. ${SHAPES}`);
}
