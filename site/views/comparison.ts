import type { ChartOptions } from "../../shared/charts/catalog.ts";
import { pairLabels } from "../../shared/charts/figures/comparison.ts";
import { buildChart } from "../../shared/charts/index.ts";
import { about, NEGLIGIBLE, signedPercent } from "../../shared/format.ts";
import { largeEnoughToRank, top } from "../../shared/report/ranking.ts";
import type { Row, ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { chartView } from "./chart.ts";
import { type Html, html } from "./html.ts";
import { flaggedLinkTo, RESULT_HEADINGS, stacked } from "./parts.ts";
import { tableView } from "./table.ts";

/** The two scenarios by name, with their jobs lost and gained. */
function totalsView(result: ScenarioResult, pinned: ScenarioResult): Html {
  const labels = pairLabels(result, pinned);
  const counted = result.totals || pinned.totals ? (["jobs_lost", "jobs_gained"] as const) : [];
  const rows = [result, pinned].map(({ totals }, k) => [
    stacked(html`<b>${k === 0 ? "This one" : "Pinned"}</b>`, labels[k]),
    ...counted.map((name) => (totals ? about(totals[name], 3) : "n/a")),
  ]);
  const headings = ["Scenario", "Jobs lost", "Jobs gained"].slice(0, 1 + counted.length);
  return tableView({ headings, rows }, "The two scenarios");
}

export function comparisonView(result: ScenarioResult, pinned: ScenarioResult, options: Partial<ChartOptions>): Html {
  if (result.id === pinned.id)
    return html`<p class="notice">This scenario is pinned. Change any setting to compare the two.</p>`;
  const other = (row: Row) => pinned.occupations.find(({ code }) => code === row.code) as Row;
  const gap = (row: Row) => Math.abs(row.unemployment_change_pct - other(row).unemployment_change_pct);
  const rows = top(largeEnoughToRank<Row>(result, options).rows, gap, 8, NEGLIGIBLE);
  const cells = (row: Row, change: "employment_change_pct" | "unemployment_change_pct") =>
    html`<td class="number">${stacked(signedPercent(row[change]), signedPercent(other(row)[change]))}</td>`;
  return html`<h2>Against the pinned scenario</h2>${totalsView(result, pinned)}
    ${chartView(buildChart("comparison", { ...result, pinned }, options))}
    ${
      rows.length > 0 &&
      html`<table>
      <caption>Where unemployment differs most, in percent changes from before. <span class="small">The pinned scenario's change is the lower, grey one.</span></caption>
      <thead><tr><th scope="col">Occupation</th><th scope="col" class="number">${RESULT_HEADINGS.jobs}</th><th scope="col" class="number">${RESULT_HEADINGS.unemployment}</th></tr></thead>
      <tbody>${rows.map((row) => html`<tr><th scope="row">${flaggedLinkTo(row)}</th>${cells(row, "employment_change_pct")}${cells(row, "unemployment_change_pct")}</tr>`)}</tbody>
    </table>`
    }`;
}
