// An ARIA combobox whose options come from the API. site/components/Combobox.astro is its markup.
import { type Html, html } from "../views/html.ts";
import { asFailure } from "./api.ts";
import { find, latestOnly, pause } from "./dom.ts";

/** Longer than the gap between keys in ordinary typing, so that a word costs one request. */
export const TYPING_MS = 250;
/** A request that takes longer than this shows that it is loading. */
const SLOW_MS = 300;

export interface Matches<Item> {
  results: Item[];
  /** Shown under the options, when there are none or something is wrong. */
  message?: string;
}

interface Source<Item> {
  search(q: string, signal: AbortSignal): Promise<Matches<Item>>;
  option(item: Item): { name: string; detail?: string | false };
  /** A line above the options, when the reader must choose among them. */
  unsure(found: Matches<Item>): string;
  /** Whether Enter may choose the first option without showing the list. */
  isSure(found: Matches<Item>): boolean;
  choose(item: Item): void;
  /** Another way on, shown after a message. */
  wayOut(): Html;
  /** Whether the input holds a choice already made, rather than a query. */
  isSettled(): boolean;
}

export function bindCombobox<Item>(box: HTMLElement, source: Source<Item>) {
  const input = find<HTMLInputElement>("input", box);
  const popup = find(".results", box);
  const stateLine = find(".search-state", box);
  const listbox = find("[role=listbox]", box);
  const note = find(".search-note", box);
  const announcement = find("[role=status]", box);
  const nextSignal = latestOnly();
  let found: Matches<Item> = { results: [] };
  let failed = false;
  let active = -1;
  /** Whether a search is waiting for a pause in the typing. */
  let waiting = false;
  let slow = false;
  /** The latest query. A browser may fill the box in without an event. */
  let asked = "";
  let searching = Promise.resolve();

  function optionView(item: Item, k: number) {
    const { name, detail } = source.option(item);
    return html`<div role="option" id="${input.id}-${k}" aria-selected="${String(k === active)}"><span>${name}</span>${detail && html`<span class="small">${detail}</span>`}</div>`;
  }

  function show(open: boolean) {
    const { results, message } = found;
    popup.hidden = !open || (results.length === 0 && !message && !slow);
    stateLine.textContent = slow ? "Searching…" : source.unsure(found);
    stateLine.hidden = !stateLine.textContent;
    listbox.ariaBusy = String(slow);
    listbox.hidden = results.length === 0;
    note.hidden = !message || slow;
    input.ariaExpanded = String(!popup.hidden && !listbox.hidden);
    if (open) {
      listbox.innerHTML = results.map(optionView).join("");
      note.innerHTML = html`${message} ${failed && html`<button type="button" data-again>Try again</button> `}${source.wayOut()}`;
    } else active = -1;
    listbox.children[active]?.scrollIntoView({ block: "nearest" });
    if (active < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", `${input.id}-${active}`);
  }

  function showSlow() {
    slow = true;
    announcement.textContent = "Loading results";
    show(box.contains(document.activeElement));
  }

  async function search(delay = 0) {
    const signal = nextSignal();
    const q = input.value.trim();
    [asked, active] = [q, -1];
    let answer: Matches<Item> = { results: [] };
    let requestFailed = false;
    waiting = Boolean(q) && delay > 0;
    const slowTimer = setTimeout(() => signal.aborted || showSlow(), delay + SLOW_MS);
    try {
      if (waiting) await pause(delay, signal);
      waiting = false;
      answer = await source.search(q, signal);
    } catch (error) {
      requestFailed = true;
      answer.message = `Search is not available. ${asFailure(error).message}`;
    }
    clearTimeout(slowTimer);
    if (signal.aborted) return;
    [found, failed, slow, active] = [answer, requestFailed, false, -1];
    announcement.textContent = found.message ?? (q ? `${found.results.length} found` : "");
    show(box.contains(document.activeElement));
  }

  function choose(choice: Item | undefined) {
    if (!choice) return;
    show(false);
    source.choose(choice);
  }

  /** Chooses the highlighted option, or the best match if it is confident. Otherwise shows the list. */
  async function submit() {
    if (active >= 0) return choose(found.results[active]);
    if (waiting || failed || input.value.trim() !== asked) searching = search();
    const submitted = searching;
    await submitted;
    // The reader has gone on typing, so the results at hand are for other words.
    if (searching !== submitted) return;
    const [best] = found.results;
    if (best && source.isSure(found)) return choose(best);
    if (best) announcement.textContent = "No sure match. Choose from the list.";
    input.focus();
    show(true);
  }

  input.addEventListener("input", () => {
    searching = search(TYPING_MS);
  });
  input.addEventListener("keydown", (event) => {
    const { length } = found.results;
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && length > 0) {
      event.preventDefault();
      active = active < 0 && move < 0 ? length - 1 : (active + move + length) % length;
      show(true);
    } else if (event.key === "Escape" && !popup.hidden) {
      event.preventDefault();
      show(false);
    } else if (event.key === "Enter" && !source.isSettled()) {
      event.preventDefault();
      submit();
    }
  });
  box.addEventListener("submit", (event) => {
    event.preventDefault();
    input.focus();
    submit();
  });
  note.addEventListener("click", ({ target }) => (target as Element).matches("[data-again]") && submit());
  input.addEventListener("focus", () => show(!source.isSettled()));
  box.addEventListener("focusout", ({ relatedTarget }) => {
    if (!box.contains(relatedTarget as Node)) show(false);
  });
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  listbox.addEventListener("click", ({ target }) => {
    choose(found.results[[...listbox.children].findIndex((option) => option.contains(target as Node))]);
  });
  if (input.value && !source.isSettled()) searching = search();
}
