import { withTheme } from "../../shared/charts/address.ts";
import { IMAGE_FIELDS } from "../../shared/charts/catalog.ts";
import type { Chart } from "../../shared/charts/figure.ts";
import { downloadName } from "../../shared/charts/file-name.ts";
import { embedCode } from "../../shared/routing/embed-code.ts";
import { apiPath, embedPath, filePath, pagePath } from "../../shared/routing/links.ts";
import { html } from "../views/html.ts";
import { copyable } from "../views/quoting.ts";
import { citations, openDialog } from "./dialog.ts";
import { find } from "./dom.ts";

export type Shared = Pick<Chart, "name" | "query" | "place" | "title" | "citedAs" | "source" | "version">;

function downloadsAndEmbed(chart: Shared, theme: string) {
  const themedChart = { ...chart, query: withTheme(chart.query, theme) };
  const download = (format: "svg" | "png" | "csv", path: string) =>
    html`<a href="${path}" download="${downloadName(chart.name, chart.query)}.${format}">${format.toUpperCase()}</a>`;
  return html`<p class="buttons"><b>Download</b> ${download("png", filePath(themedChart, "png", "width=1600"))} ${download("svg", filePath(themedChart, "svg"))} ${download("csv", filePath(chart, "csv"))}</p>
    ${copyable("share-embed", "Embed code", embedCode(location.origin, themedChart), 4)}
    <iframe src="${embedPath(themedChart)}" title="Preview of the embed"></iframe>`;
}

export function openShare(chart: Shared) {
  const url = location.origin + pagePath(chart);
  const { label, choices } = IMAGE_FIELDS.theme;
  const dialog = openDialog(html`${copyable("share-link", "Link", url)}
    <div class="control"><label for="share-theme">${label}</label><select id="share-theme">${Object.entries(choices).map(([value, text]) => html`<option value="${value}">${text}</option>`)}</select></div>
    <div id="share-themed">${downloadsAndEmbed(chart, "auto")}</div>
    ${copyable("share-api", "API URL", location.origin + apiPath(chart))}
    ${citations({ ...chart, title: chart.citedAs, url })}`);
  const theme = find<HTMLSelectElement>("#share-theme", dialog);
  theme.addEventListener("change", () => {
    find("#share-themed", dialog).innerHTML = downloadsAndEmbed(chart, theme.value);
  });
}
