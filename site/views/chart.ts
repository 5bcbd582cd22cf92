import { draw } from "../../shared/charts/draw.ts";
import type { Chart, Figure } from "../../shared/charts/figure.ts";
import { SWATCH_WIDTH, swatch } from "../../shared/charts/poster.ts";
import { footnotes } from "../../shared/charts/table.ts";
import { pick } from "../../shared/pick.ts";
import type { Shared } from "../client/share.ts";
import { type Html, html, raw } from "./html.ts";
import { tableView } from "./table.ts";

const SIZES = { narrow: 328, wide: 680 };

export const pictureAt = (figure: Figure, width: number) => raw(draw(figure, width).outerHTML);

interface Parts {
  picture?: Html;
  /** Drawn only at its narrow size, for a chart that is folded away. */
  compact?: boolean;
  /** A short caption. If given, the full caption moves into "Notes and data". */
  brief?: string;
  /** The control beside the data table. */
  action: Html;
}

export function figureView(
  figure: Figure & Pick<Chart, "caption" | "notes" | "source"> & { name: string },
  { picture, action, compact, brief }: Parts,
): Html {
  const sizes = () =>
    compact
      ? html`<div class="compact">${pictureAt(figure, SIZES.narrow)}</div>`
      : Object.entries(SIZES).map(([size, width]) => html`<div class="${size}">${pictureAt(figure, width)}</div>`);
  const key = (figure.key ?? []).map(
    (item) =>
      html`<li><svg width="${SWATCH_WIDTH}" height="12" viewBox="0 -6 ${SWATCH_WIDTH} 12" aria-hidden="true">${swatch(item)}</svg>${item.label}</li>`,
  );
  const source = `Source: ${figure.source}.`;
  const notes = [...(brief ? [figure.caption] : []), ...figure.notes, brief && source].filter(Boolean).join(" ");
  return html`<figure class="chart" id="${figure.name}">
    <figcaption><p class="chart-title">${figure.title}</p><p class="small">${figure.subtitle}</p></figcaption>
    ${key.length > 0 && html`<ul class="key">${key}</ul>`}
    <div class="picture">${picture ?? sizes()}</div>
    <p class="caption">${brief ?? figure.caption} ${footnotes(figure.table).join(" ")}</p>${!brief && html`<p class="source">${source}</p>`}
    <div class="chart-tools">
      <details><summary>Notes and data</summary><p>${figure.description}</p>${notes && html`<p>${notes}</p>`}${tableView(figure.table.shown, `Data: ${figure.title}`)}</details>
      ${action}
    </div>
  </figure>`;
}

/** A page that shows a chart more than once gives each an `id`. */
export function chartView(chart: Chart, { compact = false, brief = false, id = chart.name as string } = {}): Html {
  const shared: Shared = pick(chart, "name", "query", "place", "title", "citedAs", "source", "version");
  const action = html`<button type="button" class="action needs-script" data-share="${JSON.stringify(shared)}">Share</button>`;
  return figureView({ ...chart, name: id }, { compact, brief: brief ? chart.briefCaption : undefined, action });
}
