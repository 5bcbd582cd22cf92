import type { ChartOptions } from "../../shared/charts/catalog.ts";
import { buildChart } from "../../shared/charts/index.ts";
import { changeDirection, count, NEGLIGIBLE } from "../../shared/format.ts";
import type { ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { chartView } from "./chart.ts";
import { comparisonView } from "./comparison.ts";
import { editsView, lostWorkView } from "./edits.ts";
import { type Breakdowns, headcountExplorer } from "./headcount/explore.ts";
import { html, type Slots } from "./html.ts";
import { paperExplorer } from "./paper/explore.ts";
import { markedView } from "./parts.ts";
import { quotingView } from "./quoting.ts";

export interface Explored extends Breakdowns {
  result: ScenarioResult;
  pinned?: ScenarioResult;
}

function directionCountsView({ occupations }: ScenarioResult) {
  const moving = (direction: string, change: "employment_change_pct" | "unemployment_change_pct") =>
    occupations.filter((row) => changeDirection(row[change]) === direction).length;
  return html`<p>Jobs fall in ${count(moving("down", "employment_change_pct"), "occupation")} and grow in ${moving("up", "employment_change_pct")}. Unemployment rises in ${moving("up", "unemployment_change_pct")} and falls in ${moving("down", "unemployment_change_pct")}. Changes under ${NEGLIGIBLE}% are not counted.</p>`;
}

/** `fragment` is the URL's hash. Some charts are drawn only when it points to them. */
export function exploreView(explored: Explored, options: Partial<ChartOptions> = {}, fragment = ""): Slots {
  const { result, pinned } = explored;
  const own =
    result.kind === "paper"
      ? paperExplorer(result, explored.unedited, options)
      : headcountExplorer(result, explored, options, fragment);
  const chart = (name: "national" | "exposure" | "scatter" | "ranking" | "squeezed" | "pay" | "replication") =>
    chartView(buildChart(name, result, options), { brief: true });
  const files = {
    "Occupations (CSV)": "/scenario.csv",
    "Rates over time (CSV)": "/scenario/series.csv",
    ...own.files,
    ...(result.parameters.shock !== "none" && { "Each study (JSON)": "/studies" }),
    "Everything (JSON)": "/scenario",
  };
  return {
    ...editsView(result),
    headline: html`${lostWorkView(result)}${own.headline}`,
    glance: html`<span>${own.glance}</span> <a href="#charts">See who is hit</a>`,
    story: html`${pinned && comparisonView(result, pinned, options)}${own.story}`,
    nation: html`<h2>The whole labour market</h2>${chart("national")}${chart("exposure")}
      <h2>Occupation by occupation</h2>${directionCountsView(result)}${markedView(result.occupations, options.occupation)}${chart("scatter")}`,
    rankings: html`${chart("ranking")}
      <h2>More demand, yet more unemployment</h2>${chart("squeezed")}
      <h2>By pay</h2>${chart("pay")}
      ${fragment === "#replication" && html`<h2>Against the paper</h2>${chart("replication")}`}`,
    quoting: quotingView(result, files),
  };
}
