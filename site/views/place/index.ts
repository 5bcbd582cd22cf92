// A place's page. It is built ahead, and never redrawn in the browser.
import { buildChart } from "../../../shared/charts/index.ts";
import { AREA_LIMITS, COMMUTERS } from "../../../shared/economy/caveats.ts";
import { isState } from "../../../shared/economy/regions.ts";
import { about, closely, decimal, dollars, shortTitle, signedAbout } from "../../../shared/format.ts";
import { ORIGIN } from "../../../shared/origin.ts";
import { citation } from "../../../shared/report/citation.ts";
import { formatPoints, rateChange } from "../../../shared/report/local-rates.ts";
import type { PlaceReport } from "../../../shared/report/place.ts";
import type { HeadcountRow } from "../../../shared/report/schemas/scenario.ts";
import { API, occupationPath, placePath, STEADY } from "../../../shared/routing/paths.ts";
import { PRESETS } from "../../../shared/scenario/presets.ts";
import { chartView } from "../chart.ts";
import { html } from "../html.ts";
import { listView, regionFlag } from "../parts.ts";
import { estimateSentence, standingSentence, totalsSentence, unemploymentSentence } from "./wording.ts";

const link = (path: string, text: string) => html`<a href="${path}" data-own-scenario>${text}</a>`;

function pacesView(report: PlaceReport) {
  const rows = report.paces.map(
    (pace) =>
      html`<tr><th scope="row">${link(`/explore/?preset=${pace.preset}&region=${pace.region}`, PRESETS[pace.preset].short)}</th><td class="number">${closely(pace.jobs_lost)}</td><td class="number">${closely(pace.jobs_gained)}</td><td class="number">${formatPoints(rateChange(pace))}</td></tr>`,
  );
  return html`<h2>Three paces</h2>
    <p>${unemploymentSentence(report)} The changes below assume that lost work comes back as other work, and that nobody moves.</p>
    <table id="paces">
      <thead><tr><th scope="col">Pace</th><th scope="col" class="number">Jobs lost</th><th scope="col" class="number">Jobs gained</th><th scope="col" class="number">Change in unemployment</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>
    <p class="small">Fast: ${PRESETS["ai-fast"].meaning}. Fewer jobs: a tenth of that is not replaced. Jobs lost are net positions, not layoffs.</p>`;
}

function occupationsView({ result, losing, concentrated, growing }: PlaceReport) {
  function section<Row extends HeadcountRow>(id: string, rows: Row[], detail: (row: Row) => string, empty: string) {
    const item = (row: Row) =>
      html`${link(`${occupationPath(row.slug)}?${result.query}`, shortTitle(row.title))}: ${detail(row)}${regionFlag(row)}`;
    return html`<div id="${id}">${rows.length > 0 ? listView(rows.map(item)) : html`<p>${empty}</p>`}</div>`;
  }
  const pay = (localPay: number | null) =>
    localPay === null ? "local pay not published" : `local pay ${dollars(localPay)}`;
  return html`<h2>At a steady pace</h2>
    <h3>Losing most jobs</h3>
    ${section("losing", losing, (row) => `${about(-row.jobs_change)} of ${about(row.jobs)}`, "None shrinks.")}
    <h3>Exposed to AI, and more common here</h3>
    ${section("concentrated", concentrated, (row) => `${decimal(row.times, 1)} times the US share`, "None stands out in the published counts.")}
    <h3>Growing most</h3>
    ${section("growing", growing, (row) => `${signedAbout(row.jobs_change)}, ${pay(row.localPay)}`, "None grows.")}`;
}

function furtherView({ region, result, related }: PlaceReport) {
  const links = related.map(({ slug, name }) => link(placePath(slug), name));
  const [mainState] = region.states;
  const limits = isState(region) ? [AREA_LIMITS[0], ...(region.code === "dc" ? [COMMUTERS] : [])] : AREA_LIMITS;
  const counties = region.area && html`<p class="small">It covers ${region.area.counties.replace(/; ?/g, "; ")}.</p>`;
  return html`<h2>Go further</h2>
    ${listView([
      link(`/explore/?${result.query}`, "Change the assumptions"),
      link(`/occupations/?${result.query}`, "All occupations here"),
      link(
        `/places/?${STEADY}&state=${mainState}`,
        isState(region) ? "Compare its areas" : "Compare the state's areas",
      ),
    ])}
    <details class="more" id="related"><summary>${isState(region) ? "Its areas" : "Where it is"}</summary>${counties}${listView(links)}</details>
    <details class="more" id="limits"><summary>Limits and sources</summary>
      ${listView([result.assumption, result.place.caveat, ...limits], "small")}
      <p class="small citation">${citation({ title: `Scenario: ${result.label}`, version: result.version, url: ORIGIN + placePath(region.slug) })}</p>
      <p><a href="${API}/scenario.csv?${result.query}" download>Occupations (CSV)</a></p>
    </details>`;
}

export const placeView = (report: PlaceReport) => html`<p class="lead">${totalsSentence(report)}</p>
  <p id="standing">${standingSentence(report)} ${estimateSentence(report)} This is a scenario, not a forecast.</p>
  ${chartView(buildChart("ranking", report.result, { rank: "jobs" }), { brief: true })}
  ${pacesView(report)}
  ${occupationsView(report)}
  ${furtherView(report)}`;
