// Shows whether a page's results are loading, ready or failed.

import { type Html, html, type Slots } from "../views/html.ts";
import { parameters } from "./address.ts";
import type { Failure } from "./api.ts";
import { find } from "./dom.ts";

/** A button that removes one invalid parameter and keeps the rest of the scenario. */
export const removeButton = (name = "") =>
  parameters().has(name) &&
  html`<button type="button" data-change="${JSON.stringify({ [name]: null })}">Remove “${name}” and keep the rest</button>`;

export function showState(state: "opening" | "loading" | "ready" | "failed", failure?: Failure) {
  const busy = state === "opening" || state === "loading";
  find("main").dataset.state = state;
  for (const slot of document.querySelectorAll("[data-slot]")) slot.ariaBusy = String(busy);
  find(".loading").innerHTML = busy ? "<span>Running the scenario…</span>" : "";
  find("#failure").innerHTML = failure
    ? html`<div class="notice"><p><b>These results cannot be shown.</b> ${failure.message}${failure.retryAfter && " This page will then try again."}</p>
        <p class="buttons">${!failure.problem && html`<button type="button" data-retry>Try again</button>`}${removeButton(failure.problem?.parameter)}<a href="${location.pathname}" data-own-scenario>Start again from the defaults</a></p></div>`
    : "";
}

/** Replaces the contents of `part`, and reopens the charts' data tables that were open. */
export function redraw(part: HTMLElement, content: Html) {
  const open = [...part.querySelectorAll("figure:has(details[open])")].map(({ id }) => id);
  part.innerHTML = content;
  for (const id of open) part.querySelector(`#${id} details`)?.setAttribute("open", "");
}

export function fill(slots: Slots) {
  const focused = document.activeElement?.closest<HTMLElement>("[data-slot]");
  for (const [name, content] of Object.entries(slots)) redraw(find(`[data-slot="${name}"]`), content);
  // A button that was just replaced must not drop a keyboard user back at the top of the page.
  if (focused) {
    focused.tabIndex = -1;
    focused.focus({ preventScroll: true });
  }
}
