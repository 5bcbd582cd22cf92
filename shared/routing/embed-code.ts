import { html } from "hono/html";
import type { ChartAddress } from "../charts/address.ts";
import { CHARTS } from "../charts/catalog.ts";
import { joinQueries } from "../scenario/fields.ts";
import { embedPath, pagePath } from "./links.ts";

type Embedded = ChartAddress & { title: string };
type Limits = Partial<Record<"maxwidth" | "maxheight", number>>;

/** A frame's height until a script sizes it. */
export const frameHeight = ({ name }: ChartAddress, maxHeight = Number.POSITIVE_INFINITY) =>
  Math.min(CHARTS[name].height, maxHeight);

export function embedCode(origin: string, chart: Embedded, { maxwidth, maxheight }: Limits = {}): string {
  // The embed is told its limit, so that it never asks any host's script for more.
  const query = joinQueries(chart.query, maxheight ? `maxheight=${maxheight}` : "");
  const style = `width:100%;${maxwidth ? `max-width:${maxwidth}px;` : ""}border:0`;
  // The attributes repeat the style, for publishing systems that strip it.
  const frame = html`<iframe src="${origin + embedPath({ ...chart, query })}" title="${chart.title}" width="100%" height="${frameHeight(chart, maxheight)}" frameborder="0" style="${style}" loading="lazy" data-jobflow></iframe>`;
  return `${frame}\n${html`<script src="${origin}/embed.js" async></script>`}`;
}

/**
 * WordPress loads its script for sizing frames only if a quotation comes first. It strips `hidden`, and so shows this
 * link until the frame reports its height. Everywhere else it stays hidden.
 */
export const placeholderLink = (origin: string, chart: Embedded) =>
  String(html`<blockquote hidden><a href="${origin + pagePath(chart)}">${chart.title}</a></blockquote>`);
