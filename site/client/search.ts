// The search for an occupation.

import type { Search } from "../../shared/api/schemas.ts";
import { describeFound, unsureNote } from "../../shared/economy/us/search/wording.ts";
import { foundPath } from "../../shared/routing/paths.ts";
import { html } from "../views/html.ts";
import { ask } from "./api.ts";
import { bindCombobox, TYPING_MS } from "./combobox.ts";
import { find, pause } from "./dom.ts";
import { withScenario } from "./links.ts";
import { lookUp } from "./titles.ts";

export type Found = Search["results"][number];

const MAX_RESULTS = 7;

const searchNow = (q: string, limit: number, signal?: AbortSignal) =>
  ask<Search>("/occupations", new URLSearchParams({ q, limit: String(limit) }).toString(), { signal });

/** Waits a moment first, in case more is being typed. */
export async function searchFor(q: string, limit: number, signal: AbortSignal): Promise<Search> {
  await pause(TYPING_MS, signal);
  return searchNow(q, limit, signal);
}

/** Choosing opens the job's or the occupation's page. In a box marked `data-pick`, it sends a "pick" event instead. */
export function bindSearch(box: HTMLElement) {
  const input = find<HTMLInputElement>("input", box);
  const picks = "pick" in box.dataset;

  function pick(choice: Found) {
    input.value = choice.title;
    input.setCustomValidity("");
    box.dataset.pick = choice.code;
    box.dispatchEvent(new CustomEvent<Found>("pick", { detail: choice, bubbles: true }));
  }

  if (picks)
    input.addEventListener("input", () => {
      box.dataset.pick = "";
      input.setCustomValidity("Choose an occupation from the list.");
    });
  bindCombobox<Found>(box, {
    search: async (q, signal) => (q ? searchNow(q, MAX_RESULTS, signal) : { results: [] }),
    // A picker takes occupations, so it does not name their jobs.
    option: (found) => describeFound(picks ? { ...found, job: undefined } : found),
    unsure: unsureNote,
    isSure: ({ results }) => results[0].confident,
    choose: picks ? pick : (found) => location.assign(withScenario(foundPath(found))),
    wayOut: () => html`<a href="${withScenario("/occupations/#groups")}">Browse by group</a>`,
    isSettled: () => Boolean(box.dataset.pick),
  });
}

/** The code chosen in the picker whose input has this id. */
export const picked = (id: string) => find(`#${id}`).closest<HTMLElement>(".search")?.dataset.pick ?? "";

/** Empties a picker, or fills it in with the occupation that has this code or slug. */
export async function setPicked(id: string, occupation: string | null) {
  const input = find<HTMLInputElement>(`#${id}`);
  const box = input.closest(".search") as HTMLElement;
  const before = input.value;
  const chosen = occupation ? await lookUp(occupation) : undefined;
  // The reader may have started to type meanwhile.
  if (input.value !== before) return;
  input.value = chosen?.title ?? "";
  input.setCustomValidity("");
  box.dataset.pick = chosen?.code ?? "";
}
