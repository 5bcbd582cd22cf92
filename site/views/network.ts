import type { ChartOptions } from "../../shared/charts/catalog.ts";
import { tiesAt } from "../../shared/charts/figures/network.ts";
import { buildChart } from "../../shared/charts/index.ts";
import { headlineLines } from "../../shared/charts/kit/tips.ts";
import type { ResultWith, Row, ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { shownScore } from "../../shared/report/score.ts";
import { occupationPath } from "../../shared/routing/paths.ts";
import { chartView } from "./chart.ts";
import { HEADCOUNT_ROWS } from "./headcount/rows.ts";
import { html, type Slots } from "./html.ts";
import { PAPER_ROWS } from "./paper/rows.ts";
import { changeButton, linkTo, markedView } from "./parts.ts";
import { type RowStyle, resultsTable } from "./rows.ts";

const markButton = ({ slug, title }: Row) =>
  html` ${changeButton(html`Mark<span class="unseen"> ${title}</span>`, { occupation: slug })}`;

function neighboursView<R extends Row>(
  { occupations, parameters }: ResultWith<R>,
  style: RowStyle<R>,
  marked?: string,
) {
  const index = occupations.findIndex(({ slug }) => slug === marked);
  if (index < 0) return undefined;
  const chosen = occupations[index];
  const [to, from] = [tiesAt(index).to, tiesAt(index).from].map((ties) => ties.map((i) => occupations[i]));
  const table = (rows: R[]) => resultsTable(rows, shownScore(parameters), style, markButton);
  return html`<p><b>${linkTo(chosen)}:</b> ${headlineLines(chosen).join(". ")}.</p>
    <h2>Where its workers most readily go</h2>
    <p>Strongest tie first. The map discounts destinations that are popular with everyone, or a few large occupations would take all the ties. So these can differ from <a href="${occupationPath(chosen.slug)}#moves">where most of its workers go</a>.</p>${table(to)}
    <h2>Whose workers most readily come to it</h2>${from.length > 0 ? html`<p>It is among the first two for each of these, strongest tie first.</p>${table(from)}` : html`<p>It is not among the first two for any other occupation.</p>`}`;
}

const HINT = html`<p class="buttons small needs-script">Tap or click a dot to mark it and see its ties.</p>`;

export function networkView(result: ScenarioResult, options: Partial<ChartOptions> = {}): Slots {
  const neighbours =
    result.kind === "paper"
      ? neighboursView(result, PAPER_ROWS, options.occupation)
      : neighboursView(result, HEADCOUNT_ROWS, options.occupation);
  return {
    results: html`<div class="network">${markedView(result.occupations, options.occupation) || HINT}${chartView(buildChart("network", result, options))}${neighbours}</div>`,
  };
}
