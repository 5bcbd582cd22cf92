// Tables whose order is `sort` in the address: a column's key, with "-" before it for the highest first.
import { change, parameters } from "./address.ts";
import { on } from "./dom.ts";

export function comparing<Keys>(key: keyof Keys, descending: boolean) {
  return (a: Keys, b: Keys) => {
    const [x, y] = [a[key], b[key]];
    if (x === null || y === null) return Number(x === null) - Number(y === null);
    return (descending ? -1 : 1) * (typeof x === "string" ? x.localeCompare(String(y)) : Number(x) - Number(y));
  };
}

/** Marks the heading that the table is sorted by, and returns that order. It has no key if there is no such heading. */
export function currentOrder(usual = ""): { key?: string; descending: boolean } {
  const sort = parameters().get("sort") ?? usual;
  const descending = sort.startsWith("-");
  let key: string | undefined;
  for (const button of document.querySelectorAll<HTMLElement>("[data-sort]")) {
    const active = button.dataset.sort === sort.replace(/^-/, "");
    if (active) key = button.dataset.sort;
    (button.parentElement as HTMLElement).ariaSort = active ? (descending ? "descending" : "ascending") : null;
  }
  return { key, descending };
}

export function bindSorting(usual = "") {
  on("click", "[data-sort]", ({ dataset: { first = "" } }) => {
    const reversed = first.startsWith("-") ? first.slice(1) : `-${first}`;
    change({ sort: (parameters().get("sort") ?? usual) === first ? reversed : first });
  });
}
