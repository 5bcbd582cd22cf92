// A place's page. It is built ahead, and never redrawn in the browser.
import { DEFAULT_OPTIONS } from "../../../shared/charts/catalog.ts";
import { headcountRanking, trendFigures } from "../../../shared/charts/figures/headcount-ranking.ts";
import { buildChart } from "../../../shared/charts/index.ts";
import { AREA_LIMITS, COMMUTERS } from "../../../shared/economy/caveats.ts";
import { isState } from "../../../shared/economy/regions.ts";
import { about, closely, decimal, shortTitle } from "../../../shared/format.ts";
import { ORIGIN } from "../../../shared/origin.ts";
import { citation } from "../../../shared/report/citation.ts";
import { formatPoints, rateChange } from "../../../shared/report/local-rates.ts";
import type { PlaceReport } from "../../../shared/report/place.ts";
import type { HeadcountRow } from "../../../shared/report/schemas/scenario.ts";
import { API, occupationPath, placePath, STEADY } from "../../../shared/routing/paths.ts";
import { PRESETS } from "../../../shared/scenario/presets.ts";
import { chartView } from "../chart.ts";
import { html } from "../html.ts";
import { briefPay, listView, regionFlag } from "../parts.ts";
import { tableView } from "../table.ts";
import {
  earningsSentence,
  estimateSentence,
  historySentence,
  standingSentence,
  totalsSentence,
  unemploymentSentence,
} from "./wording.ts";

const NUMERIC = [false, true, true, true];

const link = (path: string, text: string) => html`<a href="${path}" data-own-scenario>${text}</a>`;

/** Only the losses are drawn, since the gains are the same everywhere by assumption. The table and the embed have both. */
function lossesView({ result }: PlaceReport) {
  const { plot } = headcountRanking(result, "jobs", DEFAULT_OPTIONS, 1);
  return chartView({ ...buildChart("ranking", result, { rank: "jobs" }), plot }, { brief: true });
}

function pacesView(report: PlaceReport) {
  const headings = ["Pace", "Jobs lost", "Jobs gained", "Unemployment"];
  const rows = report.paces.map((pace) => [
    link(`/explore/?preset=${pace.preset}&region=${pace.region}`, PRESETS[pace.preset].short),
    ...[closely(pace.jobs_lost), closely(pace.jobs_gained), formatPoints(rateChange(pace))],
  ]);
  return html`<h2>Three paces, against no AI</h2>
    <div id="paces">${tableView({ headings, numeric: NUMERIC, rows }, "Three paces")}</div>
    <p class="small">${unemploymentSentence(report)} Steady and Fast assume that lost work comes back. Fast takes all exposed work; in Fewer jobs, a tenth stays lost. Nobody moves.</p>`;
}

function occupationsView({ result, concentrated, growing, medianPay }: PlaceReport) {
  const [toEnd, since] = trendFigures(result, result.occupations);
  function table<Row extends HeadcountRow>(rows: Row[], heading: string, figure: (row: Row) => string, label: string) {
    const cells = rows.map((row) => [
      html`${link(`${occupationPath(row.slug)}?${result.query}`, shortTitle(row.title))}${regionFlag(row)}`,
      ...[figure, toEnd.text, since.text].map((show) => show(row)),
    ]);
    const headings = ["Occupation", heading, toEnd.heading, `${since.heading} (US)`];
    return rows.length > 0
      ? tableView({ headings, numeric: NUMERIC, rows: cells }, label)
      : html`<p>None stands out in the published counts.</p>`;
  }
  const training = link(`/occupations/?${result.query}&list=jobs&sort=-openings`, "Openings and training");
  return html`<h2>Exposed to AI, and more common here</h2>
    <div id="concentrated">${table(concentrated, "Times the US share", (row) => decimal(row.times, 1), "Exposed occupations")}</div>
    <h2>Growing most</h2>
    <div id="growing"><p>All pay at least the local median, about $${about(medianPay)}. ${training}.</p>
    ${table(growing, "Local pay", (row) => briefPay(row.localPay), "Growing occupations")}</div>`;
}

function furtherView({ region, state, result, related }: PlaceReport) {
  const links = related.map(({ slug, name }) => link(placePath(slug), name));
  const limits = isState(region) ? [AREA_LIMITS[0], ...(region.code === "dc" ? [COMMUTERS] : [])] : AREA_LIMITS;
  const counties = region.area && html`<p class="small">It covers ${region.area.counties.replace(/; ?/g, "; ")}.</p>`;
  const compare = link(`/places/?${STEADY}&state=${state.code}`, `Compare the areas of ${state.phrase}`);
  return html`<p>${link(`/explore/?${result.query}`, "Change the assumptions")}, or see ${link(`/occupations/?${result.query}`, "all occupations here")}.</p>
    <details class="more" id="related"><summary>${isState(region) ? "Its areas" : "Where it is"}</summary>${counties}${listView([compare, ...links])}</details>
    <details class="more" id="limits"><summary>Limits and sources</summary>
      ${listView([result.assumption, result.place.caveat, ...limits], "small")}
      <p class="small citation">${citation({ title: `Scenario: ${result.label}`, version: result.version, url: ORIGIN + placePath(region.slug) })}</p>
      <p><a href="${API}/scenario.csv?${result.query}" download>Occupations (CSV)</a></p>
    </details>`;
}

export const placeView = (report: PlaceReport) => html`<p id="history" class="lead">${historySentence(report)}</p>
  <h2>A scenario, not a forecast</h2>
  <p id="totals">${totalsSentence(report)} ${earningsSentence(report)}</p>
  <p id="standing">${standingSentence(report)} ${estimateSentence(report)}</p>
  ${lossesView(report)}
  ${occupationsView(report)}
  ${pacesView(report)}
  ${furtherView(report)}`;
