import { buildChart } from "../../../shared/charts/index.ts";
import type { PaperResult, ScenarioResult } from "../../../shared/report/schemas/scenario.ts";
import { chartView } from "../chart.ts";
import { html, type Slots } from "../html.ts";
import { warningView } from "../parts.ts";

export const nationalView = (result: ScenarioResult) =>
  html`${warningView(result)}${chartView(buildChart("national", result))}`;

const scatterView = (result: ScenarioResult) => html`<h2>Same shock, different fate</h2>
  <p>If anyone could take any job, how much of an occupation's work is automated would tell the whole story. The dots spread out because it matters where an occupation's workers can go, and who else is going there.</p>
  ${chartView(buildChart("scatter", result))}`;

export const paperHome = (result: PaperResult): Slots => ({
  results: html`${nationalView(result)}${scatterView(result)}`,
});
