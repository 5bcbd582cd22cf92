// Sorts and filters a table from site/views/sortable.ts. Its order is `sort` in the address: a column's key, with "-"
// before it for the highest first.
import { decimal } from "../../shared/format.ts";
import { change, followAddress, parameters } from "./address.ts";
import { find, on } from "./dom.ts";

type Keyed<Keys> = Keys & { row: HTMLElement };
type Figures = Record<string, unknown>;

/** The table's rows, in the page's order, each with the values that it is sorted and filtered on. */
export function tableRows<Keys = Figures>(): Keyed<Keys>[] {
  const names = find(".directory").dataset.keys?.split(",") ?? [];
  return [...document.querySelectorAll<HTMLElement>(".directory tbody [data-row]")].map((row) => {
    const values = JSON.parse(row.dataset.row ?? "");
    return { ...(Object.fromEntries(names.map((name, k) => [name, values[k]])) as Keys), row };
  });
}

export function comparing(key: string, descending = false) {
  return (a: Figures, b: Figures) => {
    const [x, y] = [a[key], b[key]];
    if (x === null || y === null) return Number(x === null) - Number(y === null);
    return (descending ? -1 : 1) * (typeof x === "string" ? x.localeCompare(String(y)) : Number(x) - Number(y));
  };
}

const keyOf = (sort = "") => sort.replace(/^-/, "");

/**
 * Marks the sorted column, and returns the order. `key` is empty if no column is sorted. `note` is set if the address
 * asks for a column that this table lacks.
 */
export function currentOrder(defaultSort = "") {
  const buttons = [...document.querySelectorAll<HTMLButtonElement>("[data-sort]")];
  const buttonFor = (sort: string) =>
    buttons.find(({ dataset }) => keyOf(dataset.first) === keyOf(sort)) ??
    buttons.find(({ dataset }) => dataset.sort?.split(" ").includes(keyOf(sort)));
  const asked = parameters().get("sort") ?? "";
  const sort = buttonFor(asked) ? asked : defaultSort;
  const [active, descending] = [buttonFor(sort), sort.startsWith("-")];
  for (const button of buttons) {
    (button.parentElement as HTMLElement).ariaSort =
      button === active ? (descending ? "descending" : "ascending") : null;
    button.disabled = false;
  }
  const column = active ? buttons.indexOf(active) : -1;
  for (const { cells } of find<HTMLTableElement>(".directory").rows)
    for (const cell of cells) cell.classList.toggle("sorted", cell.cellIndex === column);
  find<HTMLSelectElement>("#sort").value = active?.dataset.first ?? "";
  const key = keyOf(active?.dataset.first);
  const instead = active ? `by “${active.textContent}”` : "in the usual order";
  const note = asked && keyOf(asked) !== key ? `The sorted column is not in this table, so it is ${instead}.` : "";
  return { key, descending, relative: active?.hasAttribute("data-relative"), note };
}

/** Calls `arrange` now, and whenever the address changes. Returns it, to call after the table is redrawn. */
export function bindSorting(arrange: () => void) {
  on("click", "[data-sort]", ({ dataset: { first = "" }, parentElement }) => {
    const reversed = { ascending: `-${keyOf(first)}`, descending: keyOf(first) }[parentElement?.ariaSort ?? ""];
    change({ sort: reversed ?? first });
  });
  on("change", "#sort", (menu: HTMLSelectElement) => change({ sort: menu.value }));
  followAddress(arrange);
  return arrange;
}

/** Says how many rows pass the filters, if not all do, and then gives the order's `note`. */
export function showCount(rows: Keyed<object>[], note: string) {
  const shown = rows.filter(({ row }) => !row.hidden).length;
  const counted = shown === 0 ? "Nothing matches." : `Showing ${decimal(shown)} of ${rows.length}.`;
  find("#shown").textContent = `${shown < rows.length ? counted : ""} ${note}`.trim();
}

/** Keeps a table that has one body in order, and hides the rows that do not match. */
export const bindPlainTable = (defaultSort: string, matches = (_row: Figures) => true) =>
  bindSorting(() => {
    const body = document.querySelector(".directory tbody");
    if (!body) return;
    const { key, descending, note } = currentOrder(defaultSort);
    const rows = tableRows().sort(comparing(key, descending));
    body.append(...rows.map(({ row }) => row));
    for (const each of rows) each.row.hidden = !matches(each);
    showCount(rows, note);
  });
