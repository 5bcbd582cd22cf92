// What a reader needs in order to quote a result.

import { NET_POSITIONS } from "../../shared/economy/caveats.ts";
import { count } from "../../shared/format.ts";
import type { Context } from "../../shared/report/schemas/scenario.ts";
import { API } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { type Html, html } from "./html.ts";
import { listView } from "./parts.ts";

export const copyable = (id: string, label: string, text: string, rows = 2) =>
  html`<div class="control"><label for="${id}">${label}</label><div class="copy"><textarea id="${id}" rows="${rows}" readonly>${text}</textarea><button type="button" class="needs-script" data-copy="${id}" aria-live="polite">Copy<span class="unseen"> ${label}</span></button></div></div>`;

const CAVEATS_SHOWN = 3;

/** The notes, with those that most often prevent a misquotation first. */
function byImportance({ notes, warning, assumption }: Context): string[] {
  const openings = [warning, assumption, "Scores from", NET_POSITIONS, "An occupation's modelled unemployment rate"];
  const first = openings.flatMap((opening) => notes.filter((note) => opening && note.startsWith(opening)));
  return [...new Set([...first, ...notes])];
}

/** `files` maps each download link's text to its API route. The scenario's query is added to the route. */
export function quotingView(context: Context, files: Record<string, string>): Html {
  const { methods, citation, query } = context;
  const notes = byImportance(context);
  const rest = notes.slice(CAVEATS_SHOWN);
  const links = Object.entries(files).map(
    ([words, route]) => html`<a href="${withQuery(API + route, query)}" download>${words}</a>`,
  );
  return html`<h2 id="quoting">Before you quote this</h2>
    ${listView(notes.slice(0, CAVEATS_SHOWN))}
    ${rest.length > 0 && html`<details class="spaced"><summary>${count(rest.length, "more caveat")}</summary>${listView(rest, "small")}</details>`}
    ${copyable("methods", "Methods, in two sentences", methods, 7)}${copyable("cite", "Citation", citation, 5)}
    <p class="buttons"><b>Check the figures:</b> ${links}</p>`;
}
