// The table of all occupations, or of all jobs. Its filters and order live in the address too.
import { type Education, educationRank } from "../../../shared/economy/education.ts";
import type { JobsResult } from "../../../shared/report/schemas/jobs.ts";
import type { ScenarioResult } from "../../../shared/report/schemas/scenario.ts";
import type { facts } from "../../views/directory.ts";
import { change, followAddress, parameters } from "../address.ts";
import { ask } from "../api.ts";
import { find, latestOnly, on } from "../dom.ts";
import { keepLive } from "../live.ts";
import { type Found, searchFor } from "../search.ts";
import { bindSorting, comparing, currentOrder, showCount, tableRows } from "../sorting.ts";

type Keys = ReturnType<typeof facts> & { title: string; pay: number | null; education?: number };

const MAX_MATCHES = 8;

/** The search API's matches for the filter's text. They let the filter match everyday job titles too. */
let found = { q: "", results: [] as Found[] };

const isFound = (row: Keys) =>
  found.results.some(({ code, job }) =>
    job && row.occupation ? job.soc === row.code : code === (row.occupation ?? row.code),
  );

const FILTERS = ["group", "education", "min_pay", "growing", "min_jobs"];
const educationNeeded: Record<string, number> = JSON.parse(find("#groups").dataset.needs ?? "");

function passesFilters(row: Keys, given: URLSearchParams): boolean {
  const [group, education, minPay, growing] = FILTERS.map((name) => given.get(name)?.trim().toLowerCase());
  const most = educationRank(education as Education);
  return (
    (!group || row.group === group) &&
    (most < 0 || (row.education ?? educationNeeded[row.code]) <= most) &&
    !(Number(minPay) > (row.pay ?? 0)) &&
    (row.growing || !growing || ["0", "false"].includes(growing))
  );
}

function arrange() {
  const given = parameters();
  const q = given.get("q") ?? "";
  const words = q.toLowerCase().split(/\s+/);
  const { key, descending, relative, note } = currentOrder();
  const rows = tableRows<Keys>().sort(comparing("code"));
  if (key) rows.sort(comparing(key, descending));
  for (const each of rows) {
    const text = `${each.title} ${each.code}`.toLowerCase();
    const matches = words.every((word) => text.includes(word)) || (found.q === q && isFound(each));
    each.row.hidden = !matches || !passesFilters(each, given);
  }

  // Unsorted, each row is under its group's heading. Sorted, they are in one list, or two if small ones rank apart.
  const smallApart = relative && given.get("min_jobs") !== "0";
  const partOf = ({ group, small }: Keys) => (key ? (smallApart && small ? "small" : "sorted") : group);
  for (const body of document.querySelectorAll<HTMLElement>(".directory tbody")) {
    const own = rows.filter((each) => partOf(each) === body.dataset.part);
    if (own.some(({ row }, k) => body.children[k + Number(body.dataset.part !== "sorted")] !== row))
      body.append(...own.map(({ row }) => row));
    body.hidden = own.every(({ row }) => row.hidden);
  }
  showCount(rows, note);
}

const nextSignal = latestOnly();

async function searchTitles() {
  const q = parameters().get("q") ?? "";
  const signal = nextSignal();
  if (!q.trim() || q === found.q) return;
  const { results } = await searchFor(q, MAX_MATCHES, signal);
  const sure = results.filter(({ confident }) => confident);
  found = { q, results: sure.length > 0 ? sure : results };
  arrange();
}

const groups = Object.fromEntries(
  [...find<HTMLSelectElement>('[data-parameter="group"]').options].map(({ value, text }) => [value, text.trim()]),
);

const own = {
  list: { kind: "choice", label: "List", help: "", choices: { occupations: "Occupations", jobs: "Jobs" } },
} as const;

keepLive<ScenarioResult | JobsResult, typeof own>({
  own,
  load: (query, init, { list }) => ask(list === "jobs" ? "/jobs" : "/scenario", query, init),
  async view() {
    const { directoryView } = await import("../../views/directory.ts");
    return (result) => directoryView(result, groups);
  },
  drawn: bindSorting(arrange),
});

followAddress(() => {
  if (location.hash === "#groups" || FILTERS.some((name) => parameters().has(name)))
    find<HTMLDetailsElement>("#filters").open = true;
  // If the search fails, the filter still matches official titles.
  searchTitles().catch(() => {});
});

/** Scrolls a filter to the top if its result starts in the lower half of the screen, which a phone's keyboard covers. */
function revealResult(filter: HTMLElement) {
  if (find(".directory thead").getBoundingClientRect().bottom > innerHeight / 2)
    filter.closest(".control")?.scrollIntoView();
}

on("input", '[data-parameter="q"]', (input: HTMLInputElement) => {
  change({ q: input.value }, { replace: true });
  revealResult(input);
});
on("change", "#filters [data-parameter]", revealResult);
