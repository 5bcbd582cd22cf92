// How a result is written out: whole or with chosen fields, as JSON or as CSV.
import { hash } from "../hash.ts";
import { type Cell, recordsCsv } from "../report/csv.ts";
import { type Selection, select, toSelection } from "../report/selection.ts";
import { type Input, takeParameters } from "../scenario/query.ts";
import type { ResultName } from "./choose-fields.ts";
import { SELECTION_FIELDS } from "./fields.ts";

/** The CSV of a result. `rows` is the path of the list that it is made from. */
export interface Csv<Result> {
  rows: string;
  records(result: Result): Record<string, Cell>[];
  /** Columns that are not fields of that list. */
  otherColumns?: string[];
}

/** The CSV that is one of a result's lists as it stands. */
export const listCsv = <List extends string>(rows: List): Csv<Record<List, Record<string, Cell>[]>> => ({
  rows,
  records: (result) => result[rows],
});

/** Reads `fields`, and gives back the other parameters with a function that writes the answer. */
export async function readFormat<Result>(query: Input, result: ResultName, csv?: Csv<Result>) {
  const [{ fields }, parameters] = takeParameters(SELECTION_FIELDS, query);
  let selection: Selection | undefined;
  let columns: string[] | undefined;
  if (fields !== undefined) {
    // Checking the names takes the schemas, which a request for a whole result never loads.
    const { chooseColumns, chooseFields } = await import("./choose-fields.ts");
    columns = csv && chooseColumns(result, csv.rows, fields, csv.otherColumns);
    selection = columns ? toSelection(columns.map((name) => `${csv?.rows}.${name}`)) : chooseFields(result, fields);
  }
  return {
    parameters,
    selection,
    type: csv ? "text/csv" : "application/json",
    extension: csv ? "csv" : "json",
    /** Tells one choice of fields from another, in a cache key. */
    variant: selection ? `?${hash(JSON.stringify(columns ?? selection))}` : "",
    write: (value: Result) =>
      csv ? recordsCsv(csv.records(value), columns) : JSON.stringify(select(value, selection)),
  };
}

export type Asked = Pick<Awaited<ReturnType<typeof readFormat>>, "parameters" | "selection">;
