import { html, raw } from "hono/html";
import { citedVersions } from "../report/citation.ts";
import type { ImageOptions } from "./catalog.ts";
import { draw } from "./draw.ts";
import type { Chart, KeyItem } from "./figure.ts";
import { textWidth, wrap } from "./kit/text.ts";
import { footnotes } from "./table.ts";
import { type Colour, colour, FONT, FONT_SIZE, resolveColour } from "./theme.ts";

/** A wider image is this layout enlarged, so that its type stays readable when it is shown smaller. */
const WIDEST_LAYOUT = 800;
export const SWATCH_WIDTH = 18;

/** The mark in a key, centred on y = 0. */
export function swatch({ shape, colour: paint }: KeyItem) {
  if (shape === "dot") return html`<circle cx="9" r="5.5" fill="${paint}"/>`;
  if (shape === "band") return html`<path d="M9,-6V6" stroke="${paint}" stroke-width="9" stroke-opacity="0.3"/>`;
  if (shape === "ring") return html`<circle cx="9" r="5" fill="none" stroke="${paint}" stroke-width="1.5"/>`;
  return html`<path d="M0,0H${SWATCH_WIDTH}" stroke="${paint}" stroke-width="2.5" stroke-dasharray="${shape === "dashed" ? "4 3" : "none"}"/>`;
}

/** Lays things out from top to bottom. */
function column(width: number) {
  const parts: unknown[] = [];
  let y = 0;
  return {
    parts,
    height: () => y,
    add(part: unknown, height: number) {
      parts.push(html`<g transform="translate(0,${y})">${part}</g>`);
      y += height;
    },
    paragraph(text: string, size: number, fill: Colour, bold = false) {
      for (const line of wrap(text, width, { size, bold })) {
        const style = html`font-size="${size}" font-weight="${bold ? 700 : 400}" fill="${fill}"`;
        this.add(html`<text y="${size}" ${style}>${line}</text>`, Math.round(1.3 * size));
      }
    },
    key(items: KeyItem[]) {
      let x = 0;
      for (const item of items) {
        const span = SWATCH_WIDTH + 5 + textWidth(item.label);
        if (x > 0 && x + span > width) [x, y] = [0, y + 20];
        const label = html`<text x="${SWATCH_WIDTH + 5}" y="4.5" font-size="${FONT_SIZE}" fill="${colour("ink")}">${item.label}</text>`;
        this.add(html`<g transform="translate(${Math.round(x)},10)">${swatch(item)}${label}</g>`, 0);
        x += span + 10;
      }
      y += items.length > 0 ? 24 : 0;
    },
    skip(height: number) {
      y += height;
    },
  };
}

/** A chart as an SVG file that stands alone: with its title, key, caption and source. */
export function poster(
  chart: Omit<Chart, "name" | "query" | "briefCaption">,
  { width, theme }: ImageOptions,
  { fontFaces = "", url = "" } = {},
): string {
  const layoutWidth = Math.min(width, WIDEST_LAYOUT);
  const padding = layoutWidth < 500 ? 14 : 22;
  const picture = draw(chart, layoutWidth - 2 * padding);
  for (const mark of picture.querySelectorAll("[data-tip]")) mark.removeAttribute("data-tip");

  const page = column(layoutWidth - 2 * padding);
  page.paragraph(chart.title, layoutWidth < 500 ? 18 : 21, colour("ink"), true);
  page.skip(2);
  page.paragraph(chart.subtitle, 14, colour("muted"));
  page.skip(6);
  page.key(chart.key ?? []);
  const textStyle = html`font-size="${FONT_SIZE}" text-anchor="middle" color="${colour("muted")}" fill="currentColor"`;
  page.add(html`<g ${textStyle}>${raw(picture.innerHTML)}</g>`, Number(picture.getAttribute("height")) + 8);
  for (const text of [...footnotes(chart.table), chart.caption]) page.paragraph(text, 12, colour("muted"));
  const more = chart.notes.length > 0 && url ? ` Notes and limits: ${url}` : "";
  page.paragraph(`Source: ${chart.source}. ${citedVersions(chart)}.${more}`, 12, colour("muted"));

  const height = page.height() + 2 * padding;
  const size = html`width="${width}" height="${Math.round((height * width) / layoutWidth)}" viewBox="0 0 ${layoutWidth} ${height}"`;
  const svg = html`<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="'${FONT}', sans-serif">
<title>${chart.title}</title><desc>${chart.description} ${chart.caption} ${chart.notes.join(" ")}</desc><style>${raw(fontFaces)}</style>
<rect x="-1" y="-1" width="${layoutWidth + 2}" height="${height + 2}" fill="${colour("paper")}"/>
<g transform="translate(${padding},${padding})">${page.parts}</g>
</svg>`;
  return String(svg).replace(/(?<==")var\(--[\w-]+\)/g, (name) => resolveColour(name, theme));
}
