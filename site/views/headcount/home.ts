import { buildChart } from "../../../shared/charts/index.ts";
import { isNation } from "../../../shared/economy/regions.ts";
import { about, percent, shortTitle, signedAbout, signedPercent, uncapitalise } from "../../../shared/format.ts";
import type { Assumptions } from "../../../shared/report/assumptions.ts";
import { formatEnding, observedRateClause } from "../../../shared/report/local-rates.ts";
import type { NationalOutlook } from "../../../shared/report/outlook.ts";
import { netSentence, paySentence, rateAlone } from "../../../shared/report/people.ts";
import { top } from "../../../shared/report/ranking.ts";
import type { HeadcountResult, HeadcountRow } from "../../../shared/report/schemas/scenario.ts";
import { occupationPath, placePath } from "../../../shared/routing/paths.ts";
import { withQuery } from "../../../shared/scenario/fields.ts";
import { PRESETS } from "../../../shared/scenario/presets.ts";
import { assumptionsView } from "../assumptions.ts";
import { chartView } from "../chart.ts";
import { type Html, html, type Slots } from "../html.ts";
import { nationalView, scatterView } from "../paper/home.ts";
import { flaggedLinkTo, RESULT_HEADINGS, scenarioLine, tone } from "../parts.ts";
import { tableView } from "../table.ts";

/** What the home page adds if the scenario is an unmodified AI preset. */
export interface Paces {
  outlook?: NationalOutlook;
  assumptions?: Assumptions;
}

const ROWS_PER_TABLE = 5;

function pacesView(outlook: NationalOutlook): Html {
  const { presets, place } = outlook;
  const [{ totals: today, national: start, hours_lost_pct }] = presets;
  const rows = presets.map(({ preset, totals, national }) => [
    html`<b>${PRESETS[preset].label}</b><br><span class="small">${PRESETS[preset].meaning}</span>`,
    about(totals.jobs_lost, 3),
    about(totals.jobs_gained, 3),
    formatEnding(place, national.unemployment),
  ]);
  return html`<h2>Three ways the next ten years could go</h2>
    <p>${isNation(place) ? `The US starts with ${about(today.jobs)} jobs, and unemployment at ${percent(start.unemployment.before, 1)}.` : html`${observedRateClause(outlook)}, and it has ${about(today.jobs)} jobs. <a href="${placePath(place.slug)}" data-own-scenario>See its page</a>.`}</p>
    ${tableView({ headings: ["Scenario", "Jobs lost", "Jobs gained", RESULT_HEADINGS.unemployment], numeric: [false, true, true, true], rows }, "Three scenarios")}
    <p><b>At the steady pace:</b> ${netSentence(today, hours_lost_pct)} ${paySentence(today)}</p>`;
}

const peopleTable = (caption: string, rows: HeadcountRow[]) => html`<table class="destinations">
  <caption><b>${caption}</b></caption>
  <thead><tr><th scope="col">Occupation</th><th scope="col" class="number">Jobs</th><th scope="col" class="number">Change</th></tr></thead>
  <tbody>${rows.map((row) => html`<tr><th scope="row">${flaggedLinkTo(row)}</th><td class="number ${tone(row.employment_change_pct, 1)}">${signedAbout(row.jobs_change)}</td><td class="number">${signedPercent(row.employment_change_pct)}</td></tr>`)}</tbody>
</table>`;

function moversView(result: HeadcountResult): Html {
  const [losers, gainers] = [-1, 1].map((sign) =>
    top(result.occupations, (row) => sign * row.jobs_change, ROWS_PER_TABLE),
  );
  if (losers.length + gainers.length === 0) return html``;
  return html`<h2>Who loses and gains the most jobs</h2>${scenarioLine(result)}
    <div class="pair">${losers.length > 0 && peopleTable("Shrinking", losers)}${gainers.length > 0 && peopleTable("Growing", gainers)}</div>`;
}

function spilloverView({ spillover_example: row, query }: NationalOutlook): Html | undefined {
  if (!row) return undefined;
  const link = html`<a href="${withQuery(occupationPath(row.slug), "preset=ai-fast", query)}" data-own-scenario>${uncapitalise(shortTitle(row.title))}</a>`;
  return html`<h2>It matters who else is looking</h2>
    <p>People who lose work look for it in nearby occupations, which a risk score ignores. Take ${link}, with AI at the fast pace. Their US unemployment is ${percent(row.unemployment_before, 1)} today. If only their own work changed, it would average ${percent(rateAlone(row), 1)} over the ten years. With the occupations around them changing too, it averages ${percent(row.unemployment_during, 1)}.</p>`;
}

export function headcountHome(result: HeadcountResult, { outlook, assumptions }: Paces, fragment: string): Slots {
  const { totals, hours_lost_pct } = result;
  return {
    nation: outlook
      ? html`${pacesView(outlook)}${fragment === "#outlook" && chartView(buildChart("outlook", outlook))}
        ${assumptions && html`<h2>Those three are not the whole range</h2>${assumptionsView(assumptions)}`}`
      : html`${nationalView(result)}<p>${netSentence(totals, hours_lost_pct)} ${paySentence(totals)}</p>`,
    occupations: html`${moversView(result)}${outlook ? spilloverView(outlook) : scatterView(result)}`,
  };
}
