import { buildChart } from "../../shared/charts/index.ts";
import { percent, signed } from "../../shared/format.ts";
import type { Beveridge } from "../../shared/research/cycle/schema.ts";
import { chartView } from "./chart.ts";
import { html, type Slots } from "./html.ts";

export const beveridgeView = (result: Beveridge): Slots => ({
  results: chartView(buildChart("beveridge", result)),
  measures: html`<dl class="figures">
      <div><dt>Direction</dt><dd class="value">${result.direction ?? "none"}</dd><dd class="small">Signed area ${signed(result.signed_area, 1)} square points</dd></div>
      <div><dt>Overlap with the US loop</dt><dd class="value">${percent(100 * result.overlap)}</dd><dd class="small">Shared area over combined area. The defaults were calibrated on that loop, so this is not a test.</dd></div>
    </dl>`,
});
