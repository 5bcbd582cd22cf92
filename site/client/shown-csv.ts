// The CSV of a sortable table as the reader has filtered and ordered it.
import { endYear } from "../../shared/economy/past.ts";
import { type Cell, toCsv } from "../../shared/report/csv.ts";
import type { Context } from "../../shared/report/schemas/scenario.ts";
import { tableRows } from "./sorting.ts";

/** The link's `data-list` names the result's rows, and its `data-code` the field that is each row's `code`. */
export function shownCsv(result: Context, { href, dataset: { list = "", code = "" } }: HTMLAnchorElement): Blob {
  const records: Record<string, Cell>[] = Reflect.get(result, list);
  const byCode = new Map(records.map((record) => [record[code], record]));
  const columns = new URL(href).searchParams.get("fields")?.split(",") ?? Object.keys(records[0]);
  const about = {
    place: result.place.name,
    ...(result.kind === "headcount" && { end_year: endYear(result.parameters) }),
    scenario: `A scenario, not a forecast: ${result.label}`,
    query: result.query,
    source: result.source,
  };
  const lines = tableRows<{ code: string }>()
    .filter(({ row }) => !row.hidden)
    .map(({ code }) => [...columns.map((name) => byCode.get(code)?.[name]), ...Object.values(about)]);
  return new Blob([toCsv([...columns, ...Object.keys(about)], lines)], { type: "text/csv" });
}
