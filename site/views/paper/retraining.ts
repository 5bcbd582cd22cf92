import type { Retraining, Row } from "../../../shared/report/schemas/scenario.ts";
import { type Html, html } from "../html.ts";
import { ONLY_REDIRECTS } from "../retraining.ts";
import { differenceTable } from "../rows.ts";
import { PAPER_ROWS } from "./rows.ts";

export function winnersAndLosers({ on_route, gainers, losers, without }: Retraining): Html {
  const side = (heading: string, rows: Row[]) =>
    html`<h3>${heading}</h3>${rows.length > 0 ? differenceTable(rows, without.occupations, heading, PAPER_ROWS) : html`<p>No occupation, by any amount worth listing.</p>`}`;
  return html`<p>${ONLY_REDIRECTS} An occupation gains if its unemployment is lower than without the retraining.</p>
    ${side("On the routes", on_route)}${side("Who gains", gainers)}${side("Who loses", losers)}
    <p class="small">${PAPER_ROWS.difference.note}</p>`;
}
