// A table that site/client/sorting.ts can sort and filter. A column is sorted by the figure that it shows.
import { type Html, html } from "./html.ts";

export interface Column<R> {
  /** Its name in the address's `sort`. */
  key: string;
  heading: string;
  /** If it is left out, the value is the row's own field named `key`. */
  value?(row: R): number | null | undefined;
  show(value: number, row: R): unknown;
  /** The class that colours a value. */
  tone?(value: number): string;
  /** The order that a first click gives. */
  highestFirst?: boolean;
  /** A phone shows a `roomy` column only while it is sorted, and gives `words` a line of their own. */
  layout?: "roomy" | "words";
  /** Whether it is a relative change, in which small rows run to extremes. */
  relative?: boolean;
  /** The keys of columns that it is sorted in place of, when the table lacks them. */
  standsFor?: string[];
}

interface Sortable<R> {
  name: { key: string; heading: string; text(row: R): string; show(row: R): unknown };
  /** One for which no row has a value is left out. */
  columns: Column<R>[];
  rows: R[];
  /** What else a row is filtered on. A download finds it by its `code`. */
  facts?(row: R): object;
}

type Heading = Pick<Column<never>, "key" | "heading" | "highestFirst" | "relative" | "standsFor">;

const CLASSES = { always: "number", roomy: "number roomy-only", words: "words" };

/** Gives the markup of a row, of a heading between rows, and of the table around them. */
export function sortable<R extends object>({ name, columns: offered, rows, facts }: Sortable<R>) {
  const columns = offered
    .map((column) => ({ value: (row: R) => Reflect.get(row, column.key) as number | null, ...column }))
    .filter(({ value }) => rows.some((row) => value(row) != null));
  const keys = (row: R) => ({
    ...facts?.(row),
    [name.key]: name.text(row),
    ...Object.fromEntries(columns.map(({ key, value }) => [key, value(row) ?? null])),
  });
  const cell = (row: R, { value, show, tone, layout }: (typeof columns)[number]) => {
    const figure = value(row);
    return html`<td class="${CLASSES[layout ?? "always"]} ${figure != null && tone?.(figure)}">${figure == null ? "n/a" : show(figure, row)}</td>`;
  };
  const first = ({ key, highestFirst }: Heading) => (highestFirst ? `-${key}` : key);
  // The script enables the buttons.
  const button = (column: Heading) =>
    html`<button type="button" data-sort="${[column.key, ...(column.standsFor ?? [])].join(" ")}" data-first="${first(column)}"${column.relative && " data-relative"} disabled>${column.heading}</button>`;
  return {
    line: (row: R) =>
      html`<tr data-row="${JSON.stringify(Object.values(keys(row)))}"><th scope="row">${name.show(row)}</th>${columns.map((column) => cell(row, column))}</tr>`,
    divider: (text: string) =>
      html`<tr class="group"><th scope="rowgroup" colspan="${columns.length + 1}">${text}</th></tr>`,
    table: (caption: string, bodies: Html) =>
      html`<div class="control narrow-only needs-script"><label for="sort">Sort by</label><select id="sort"><option value="">The usual order</option>${[name, ...columns].map((column) => html`<option value="${first(column)}">${column.heading}</option>`)}</select></div>
      <p id="shown" class="small" role="status"></p>
      <table class="directory" data-keys="${Object.keys(keys(rows[0])).join()}">
        <caption class="small">${caption}</caption>
        <thead><tr><th scope="col">${button(name)}</th>${columns.map((column) => html`<th scope="col" class="${CLASSES[column.layout ?? "always"]}">${button(column)}</th>`)}</tr></thead>
        ${bodies}
      </table>`,
  };
}
