import { isNation } from "../../shared/economy/regions.ts";
import { about, percent, signed } from "../../shared/format.ts";
import type { Retraining, Row, ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { type Html, html } from "./html.ts";
import { changeButton } from "./parts.ts";
import { differenceTable, type RowStyle } from "./rows.ts";

export const moreOrFewer = (change: number, things: string) =>
  change === 0 ? `no more ${things}` : `about ${about(Math.abs(change))} ${change < 0 ? "fewer" : "more"} ${things}`;

/** What retraining does to the whole market's unemployment. */
export function marketEffect({ national, place }: ScenarioResult, { without }: Retraining): string {
  const local = !isNation(place);
  const [own, other] = [national, without.national].map(({ unemployment: { before, end } }) =>
    local ? `${signed(end - before, 2)} points` : percent(end, 2),
  );
  return `Unemployment ${local ? "changes by" : "ends at"} ${own} with retraining, and ${other} without it.`;
}

export function retrainingView<R extends Row>({ gainers, losers, without }: Retraining<R>, style: RowStyle<R>): Html {
  const effects = (heading: string, rows: R[]) =>
    html`<h3>${heading}</h3>${rows.length > 0 ? differenceTable(rows, without.occupations, heading, style) : html`<p>No occupation, by any amount worth listing.</p>`}`;
  return html`<p>A route only redirects job seekers. It is no training programme: it has no cost, takes no time and creates no demand. It can backfire, if many of them queue for the same few vacancies.</p>
    ${effects("Who gains", gainers)}${effects("Who loses", losers)}
    ${gainers.length + losers.length > 0 && html`<p class="small">${style.difference.note}</p>`}`;
}

/** The section of an occupation's page. `effect` says what the retraining does to that occupation. */
export const routeView = <R extends Row>(effect: string, retraining: Retraining<R>, style: RowStyle<R>) =>
  html`<h2 id="retraining">Retraining</h2><p>${effect} The whole page now includes the retraining.</p>
    ${retrainingView(retraining, style)}<p>${changeButton("Remove the retraining", { retrain: null })}</p>`;
