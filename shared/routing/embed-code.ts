import { html } from "hono/html";
import type { ChartAddress } from "../charts/address.ts";
import { CHARTS } from "../charts/catalog.ts";
import { embedPath, pagePath } from "./links.ts";

type Embedded = ChartAddress & { title: string };

export function embedCode(origin: string, chart: Embedded, size: { height?: number; maxWidth?: number } = {}): string {
  const { height = CHARTS[chart.name].height, maxWidth } = size;
  const style = `width:100%;${maxWidth ? `max-width:${maxWidth}px;` : ""}border:0`;
  // The attributes repeat the style, for publishing systems that strip it.
  const frame = html`<iframe src="${origin + embedPath(chart)}" title="${chart.title}" width="100%" height="${height}" frameborder="0" style="${style}" loading="lazy" data-jobflow></iframe>`;
  return `${frame}\n${html`<script src="${origin}/embed.js" async></script>`}`;
}

/**
 * WordPress loads its script for sizing frames only if a quotation comes first. It strips `hidden`, and so shows this
 * link until the frame reports its height. Everywhere else it stays hidden.
 */
export const placeholderLink = (origin: string, chart: Embedded) =>
  String(html`<blockquote hidden><a href="${origin + pagePath(chart)}">${chart.title}</a></blockquote>`);
