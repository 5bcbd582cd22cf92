import { buildChart } from "../../shared/charts/index.ts";
import { EMPLOYEES_ONLY } from "../../shared/economy/industries.ts";
import { closely, share, signedAbout, signedPercent } from "../../shared/format.ts";
import { withoutWhat } from "../../shared/report/people.ts";
import type { IndustriesResult, IndustryRow } from "../../shared/report/schemas/breakdowns.ts";
import { API, STEADY } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { chartView } from "./chart.ts";
import { html, type Slots } from "./html.ts";
import { tone, warningView } from "./parts.ts";
import { quotingView } from "./quoting.ts";
import { type Column, sortable } from "./sortable.ts";

const amount = { highestFirst: true, layout: "roomy" } as const;

const COLUMNS: Column<IndustryRow>[] = [
  { ...amount, key: "jobs", heading: "Jobs today", show: closely },
  { ...amount, key: "exposure", heading: "Exposure", show: share },
  { key: "jobs_change", heading: "Change in jobs", show: signedAbout },
  { key: "jobs_change_pct", heading: "In percent", show: signedPercent, tone: (change) => tone(change, 1) },
];

export const tenthGoesPath = (naics: string) => `/explore/?${STEADY}&shock=none&industry=${naics}:0.1`;

const industryLink = ({ naics, title }: IndustryRow) =>
  html`<a href="${tenthGoesPath(naics)}" data-own-scenario>${title}</a>`;

const facts = ({ naics, sector_title }: IndustryRow) => ({ code: naics, sector: sector_title });

export function industriesView(result: IndustriesResult): Slots {
  const { industries, parameters, query } = result;
  const rows = industries.toSorted((a, b) => a.jobs_change_pct - b.jobs_change_pct);
  const name = { key: "title", heading: "Industry", text: (row: IndustryRow) => row.title, show: industryLink };
  const { line, table } = sortable({ name, columns: COLUMNS, rows, facts });
  const caption = `Changes are from what would happen ${withoutWhat(parameters)}, not from today. ${EMPLOYEES_ONLY} A name leads to another scenario, in which a tenth of that industry's work goes.`;
  return {
    chart: html`${warningView(result)}<div class="measure">${chartView(buildChart("industries", result))}</div>`,
    results: html`${table(caption, html`<tbody>${rows.map(line)}</tbody>`)}
      <p class="buttons"><a href="${withQuery(`${API}/industries.csv`, query)}" download data-json="${withQuery(`${API}/industries`, query)}" data-list="industries" data-code="naics">Download the table (CSV)</a></p>
      <div class="measure">${quotingView(result, { "Everything (JSON)": "/industries" })}</div>`,
  };
}
