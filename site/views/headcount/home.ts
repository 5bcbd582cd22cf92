import { buildChart } from "../../../shared/charts/index.ts";
import { isNation } from "../../../shared/economy/regions.ts";
import { about, magnitude, percent, shortTitle, signedPercent, uncapitalise } from "../../../shared/format.ts";
import { earningsChange, earningsExamples } from "../../../shared/report/earnings.ts";
import { formatEnding, observedRateClause } from "../../../shared/report/local-rates.ts";
import type { NationalOutlook } from "../../../shared/report/outlook.ts";
import { netSentence, withoutWhat } from "../../../shared/report/people.ts";
import type { HeadcountResult, HeadcountRow } from "../../../shared/report/schemas/scenario.ts";
import { round } from "../../../shared/round.ts";
import { placePath } from "../../../shared/routing/paths.ts";
import { PRESETS } from "../../../shared/scenario/presets.ts";
import { chartView } from "../chart.ts";
import { type Html, html, type Slots } from "../html.ts";
import { nationalView } from "../paper/home.ts";
import { linkTo, RESULT_HEADINGS, scenarioLine, stacked } from "../parts.ts";
import { tableView } from "../table.ts";

function earningsView(result: HeadcountResult): Html {
  const { pair: [worse, better] = [], untouched } = earningsExamples(result);
  const { years, after } = result.parameters;
  const name = (row: HeadcountRow) => linkTo(row, uncapitalise(shortTitle(row.title)));
  const loss = (row: HeadcountRow) => magnitude(earningsChange(row));
  const span = `over ${round(years + after, 2)} years`;
  return html`<h2>What it costs those who hold the job today</h2>
    ${worse && better && html`<p><b>The same fall in jobs costs some workers far more than others:</b> in this scenario, with about ${percent(-(worse.employment_change_pct + better.employment_change_pct) / 2)} fewer jobs than ${withoutWhat(result.parameters)}, ${name(worse)} earn ${loss(worse)} less ${span}, and ${name(better)} ${loss(better)} less.</p>`}
    ${untouched && html`<p><b>Some lose whose own jobs are untouched:</b> ${name(untouched)} earn ${loss(untouched)} less${!worse && ` ${span}`}, because the jobs that they would have moved on to are harder to get.</p>`}
    ${chartView(buildChart("earnings", result), { brief: true })}`;
}

function pacesView(outlook: NationalOutlook): Html {
  const { presets, place } = outlook;
  const [{ totals: today, national: start }] = presets;
  const rows = presets.map(({ preset, totals, national }) => [
    stacked(html`<b>${PRESETS[preset].label}</b>`, PRESETS[preset].meaning),
    signedPercent(earningsChange(totals)),
    stacked(about(totals.jobs_lost, 3), `${about(totals.jobs_gained, 3)} gained`),
    formatEnding(place, national.unemployment),
  ]);
  const headings = ["Scenario", "Average earnings", "Jobs lost", RESULT_HEADINGS.unemployment];
  return html`<h2>Three ways the next ten years could go</h2>
    <p>${isNation(place) ? `The US starts with ${about(today.jobs)} jobs, and unemployment at ${percent(start.unemployment.before, 1)}.` : html`${observedRateClause(outlook)}, and it has ${about(today.jobs)} jobs. <a href="${placePath(place.slug)}" data-own-scenario>See its page</a>.`} Earnings and jobs are set against a future without AI.</p>
    ${tableView({ headings, rows }, "Three scenarios")}`;
}

/** `outlook` is there if the scenario is an unmodified AI preset. Its chart is drawn only when `fragment` points to it. */
export const headcountHome = (result: HeadcountResult, outlook?: NationalOutlook, fragment = ""): Slots => ({
  results: html`${earningsView(result)}${outlook ? pacesView(outlook) : nationalView(result)}
    ${outlook && fragment === "#outlook" && chartView(buildChart("outlook", outlook))}
    <h2>Which jobs</h2><p>${netSentence(result)}</p>
    ${chartView(buildChart("ranking", result, { rank: "jobs" }), { id: "ranking-jobs", brief: true })}${scenarioLine(result)}`,
});
