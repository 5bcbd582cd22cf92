import { extent, maxIndex, minIndex } from "d3-array";
import { cellName, cellRate, gridAxes } from "../../shared/charts/figures/assumptions.ts";
import { buildChart } from "../../shared/charts/index.ts";
import { isNation } from "../../shared/economy/regions.ts";
import { about, share } from "../../shared/format.ts";
import type { Assumptions, GridCell } from "../../shared/report/assumptions.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { chartView } from "./chart.ts";
import { type Html, html } from "./html.ts";
import { tableView } from "./table.ts";

/** The grid's range in a sentence. Under a fold is its chart, whose cells open their scenarios, and the same cells as links. */
export function assumptionsView(data: Assumptions): Html {
  const { paces, shares } = gridAxes(data.cells);
  const local = !isNation(data.place);
  const link = (cell: GridCell) =>
    html`<a href="${withQuery("/explore/", cell.query)}" data-own-scenario><span class="unseen">${cellName(cell)}: </span>${cellRate(cell, local)}</a>`;
  const links = {
    headings: ["Pace", ...shares.map((replaced) => `${share(replaced)} replaced`)],
    rows: paces.map((pace) => [share(pace), ...data.cells.filter((cell) => cell.intensity === pace).map(link)]),
  };
  const [least, most] = extent(data.cells, (cell) => cell.jobs_lost).map((lost = 0) => about(lost, 3));
  const [best, worst] = [minIndex, maxIndex].map((find) =>
    cellRate(data.cells[find(data.cells, (cell) => cell.unemployment.end)], local),
  );
  return html`<h2>Which assumptions matter</h2>
    <p>Depending on AI's pace and on how much lost work comes back, ten years take from ${least} to ${most} jobs, and unemployment ${local ? "changes by" : "ends at"} anything from ${best} to ${worst}. Of your settings, only the place counts here.</p>
    <details id="grid" class="spaced"><summary>See those ${data.cells.length} scenarios</summary>
      ${chartView(buildChart("assumptions", data))}${tableView(links, "Unemployment in each scenario")}
    </details>`;
}
