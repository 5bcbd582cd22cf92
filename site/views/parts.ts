// Small pieces that several views share.

import { quote } from "../../shared/errors.ts";
import { changeDirection, decimal, shortTitle } from "../../shared/format.ts";
import type { Flags } from "../../shared/report/flags.ts";
import type { Neighbour } from "../../shared/report/schemas/profile.ts";
import type { Context } from "../../shared/report/schemas/scenario.ts";
import { occupationPath } from "../../shared/routing/paths.ts";
import { type Html, html } from "./html.ts";

export const linkTo = ({ slug, title }: Pick<Neighbour, "slug" | "title">, text = shortTitle(title)) =>
  html`<a href="${occupationPath(slug)}">${text}</a>`;

/** The class that colours a change. `better` is the sign that is good for workers. */
export const tone = (change: number, better: 1 | -1) =>
  ({ same: "", up: "better", down: "worse" })[changeDirection(better * change)];

export const briefPay = (pay: number | null) => (pay === null ? "n/a" : `$${decimal(pay / 1000)}k`);

/** The soft hyphens let them fit a phone. */
export const RESULT_HEADINGS = {
  pay: "Typical pay",
  jobs: "Jobs",
  unemployment: "Unem\u00adploy\u00adment",
};

export function regionFlag(row: Partial<Flags>): Html | false {
  const flags = [row.region_estimated && "estimated", row.region_too_small && "too few workers to rely on"];
  return flags.some(Boolean) && html` <span class="small">(${flags.filter(Boolean).join(", ")})</span>`;
}

export const warningView = ({ warning }: Pick<Context, "warning">) => warning && html`<p class="notice">${warning}</p>`;

/** A figure, with a smaller one under it. */
export const stacked = (main: unknown, below: unknown) => html`${main}<br><span class="small">${below}</span>`;

export const paragraphs = (sentences: (string | undefined)[]) => sentences.map((text) => text && html`<p>${text}</p>`);

export const listView = (items: unknown[], kind = "") =>
  html`<ul class="${kind}">${items.map((item) => html`<li>${item}</li>`)}</ul>`;

/** A button that changes the address. A null removes a parameter. */
export const changeButton = (text: unknown, changes: Record<string, string | null>) =>
  html`<button type="button" class="needs-script" data-change="${JSON.stringify(changes)}">${text}</button>`;

export const scenarioLine = (context: Context) =>
  html`<p class="small"><b>A scenario, not a forecast:</b> ${context.label}. ${context.assumption} ${context.place.caveat}</p>${warningView(context)}`;

/** Says which occupation the address marks on a chart. */
export function markedView(rows: Neighbour[], marked: string | undefined) {
  if (!marked) return false;
  const chosen = rows.find(({ slug }) => slug === marked);
  const text = chosen
    ? html`Marked: ${linkTo(chosen)}`
    : html`Nothing is marked: no occupation has the slug or code ${quote(marked)}.`;
  return html`<p class="buttons"><span>${text}</span>${changeButton("Clear", { occupation: null })}</p>`;
}

/** A link that says in words when the score was filled in, for lists with no exposure column to carry the asterisk. */
export const flaggedLinkTo = (row: Neighbour & Partial<Flags>) =>
  html`${linkTo(row)}${row.level_imputed && html` <span class="small">(score filled in)</span>`}${regionFlag(row)}`;
