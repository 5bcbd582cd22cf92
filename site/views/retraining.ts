import { percent, signed } from "../../shared/format.ts";
import type { Retraining, Row } from "../../shared/report/schemas/scenario.ts";
import { type Html, html } from "./html.ts";
import { flaggedLinkTo, tone } from "./parts.ts";

export const points = (value = 0) => `${signed(value, 1)} points`;

function effects(caption: string, rows: Row[]): Html {
  if (rows.length === 0) return html`<h3>${caption}</h3><p>No occupation, by any amount worth listing.</p>`;
  const line = ({ retrain_unemployment_effect: unemployment = 0, retrain_employment_effect: jobs = 0, ...row }: Row) =>
    html`<tr><th scope="row">${flaggedLinkTo(row)}</th><td class="number ${tone(unemployment, -1)}">${signed(unemployment, 1)}</td><td class="number ${tone(jobs, 1)}">${signed(jobs, 1)}</td></tr>`;
  return html`<h3>${caption}</h3><table>
    <thead><tr><th scope="col">Occupation</th><th scope="col" class="number">Change in unemployment, points</th><th scope="col" class="number">Change in jobs, points</th></tr></thead>
    <tbody>${rows.map(line)}</tbody></table>`;
}

export function retrainingView({ gainers, losers, without }: Retraining, peak?: number): Html {
  return html`${peak !== undefined && html`<p>Unemployment peaks at ${percent(peak, 2)} with retraining, and at ${percent(without.national.unemployment.peak, 2)} without it.</p>`}
    ${effects("Who gains", gainers)}${effects("Who loses", losers)}
    <p class="small">Each number is the percent change with retraining minus the change in the same scenario without it, in points. Retraining is free and instant here: it only changes where job seekers apply. It can backfire on those who retrain, if many of them end up queuing for the same few vacancies.</p>`;
}
