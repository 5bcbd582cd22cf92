import type { ChartName, ChartOptions } from "../../../shared/charts/catalog.ts";
import { restoreDrawn } from "../../../shared/charts/drawn.ts";
import type { Chart } from "../../../shared/charts/figure.ts";
import { buildChart, type DataOf } from "../../../shared/charts/index.ts";
import { pagePath } from "../../../shared/routing/links.ts";
import { OF_PAGES } from "../../../shared/routing/names.ts";
import { joinQueries, withQuery } from "../../../shared/scenario/fields.ts";
import { figureView } from "../../views/chart.ts";
import { html } from "../../views/html.ts";
import { givenParameters, queryWhere, scenarioQuery } from "../address.ts";
import { asFailure, ask, type Failure } from "../api.ts";
import { find, on } from "../dom.ts";
import { bindHost, tallestFrame, tellHeight } from "../embed-hosts.ts";
import { fitPicture } from "../fit-picture.ts";
import { noteNearMisses } from "../near-misses.ts";
import { bindTooltips } from "../tooltips.ts";

type Drawn = { data: DataOf<ChartName>; options: ChartOptions };

const stage = find("[data-chart]");
const name = stage.dataset.chart as ChartName;
document.documentElement.dataset.theme = givenParameters().get("theme")?.trim().toLowerCase() ?? "auto";

function reportHeight() {
  if (stage.ariaBusy !== "true") tellHeight(Math.ceil(document.body.getBoundingClientRect().height));
}

function show(chart: Chart) {
  document.title = `${chart.title} | Jobflow`;
  stage.innerHTML = figureView(chart, {
    picture: html``,
    action: html`<a class="action" href="${pagePath(chart)}">Open in Jobflow</a>`,
  });
  const picture = find(".picture");
  let drawnWidth = 0;
  const redraw = () => {
    const width = Math.max(260, picture.offsetWidth);
    if (width === drawnWidth) return;
    drawnWidth = width;
    fitPicture(chart, width, tallestFrame());
  };
  redraw();
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(picture);
}

let retryTimer: ReturnType<typeof setTimeout> | undefined;

/** Offers a retry button, unless the URL itself is invalid and would only fail again. */
function showFailure({ message, problem, retryAfter }: Failure) {
  const retry = !problem && html`<button type="button" data-retry>Try again</button> `;
  stage.innerHTML = html`<div class="notice"><p role="alert"><b>This chart cannot be shown.</b> ${message}</p><p>${retry}<a href="/">Go to Jobflow</a></p></div>`;
  if (retryAfter) retryTimer = setTimeout(load, 1000 * retryAfter);
}

async function load() {
  clearTimeout(retryTimer);
  stage.ariaBusy = "true";
  stage.innerHTML = html`<p class="small">Loading the chart…</p>`;
  try {
    const own = queryWhere((parameter) => !OF_PAGES.includes(parameter), givenParameters());
    const { data, options } = await ask<Drawn>(`/charts/${name}.json`, joinQueries(own, "only=drawn"));
    show(buildChart(name, restoreDrawn(name, data), options));
  } catch (error) {
    showFailure(asFailure(error));
  }
  stage.ariaBusy = "false";
  reportHeight();
}

new ResizeObserver(reportHeight).observe(document.body);
bindHost(reportHeight);
noteNearMisses(find("#ignored"));
on("click", "[data-retry]", load);
bindTooltips((path) => withQuery(path, scenarioQuery()));
load();
