// The Share dialog for a simulation. The API cannot run one, so the downloads are made in the browser and there is no
// embed.
import type { Chart } from "../../shared/charts/figure.ts";
import { downloadName } from "../../shared/charts/file-name.ts";
import { poster } from "../../shared/charts/poster.ts";
import { tableCsv } from "../../shared/report/csv.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { html } from "../views/html.ts";
import { copyable } from "../views/quoting.ts";
import { citations, openDialog } from "./dialog.ts";

const WIDTH = 1600;

async function svgToPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode();
  const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

export async function shareSimulation(chart: Omit<Chart, "name" | "query" | "briefCaption">, query: string) {
  const url = withQuery(location.origin + location.pathname, query);
  const svg = new Blob([poster(chart, { width: WIDTH, theme: "light" })], { type: "image/svg+xml" });
  const csv = new Blob([tableCsv(chart.table)], { type: "text/csv" });
  const address = location.href;
  const png = await svgToPng(svg);
  if (location.href !== address) return;
  const files = Object.entries({ png, svg, csv }).map(([format, blob]) => [format, URL.createObjectURL(blob)]);
  const name = downloadName("simulation", query);
  const links = files.map(
    ([format, file]) => html`<a href="${file}" download="${name}.${format}">${format.toUpperCase()}</a>`,
  );
  const dialog = openDialog(html`${copyable("share-link", "Link", url)}
    <p class="buttons"><b>Download</b>${links}</p>
    <p class="small">The link gives the same runs again. A simulation runs in the reader's browser, so it has no embed or API address.</p>
    ${citations({ ...chart, title: chart.citedAs, url })}`);
  dialog.addEventListener("close", () => {
    for (const [, file] of files) URL.revokeObjectURL(file);
  });
}
