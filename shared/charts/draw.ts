import { type PlotOptions, plot } from "@observablehq/plot";
import { document, type SvgElement } from "./document.ts";
import type { Figure } from "./figure.ts";
import { colour, FONT_SIZE } from "./theme.ts";

const GEOMETRY = new Set(["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "r", "width", "height"]);

function tidy(element: SvgElement, tips: boolean) {
  // Plot labels its groups, which assistive technology rejects, and our marks use the same channel for tooltips.
  const label = element.getAttribute("aria-label");
  element.removeAttribute("aria-label");
  if (tips && label && element.tagName !== "g") element.setAttribute("data-tip", label);
  for (const [name, value] of element.attributes)
    if (GEOMETRY.has(name)) element.setAttribute(name, value.replace(/(\.\d\d)\d+(?![\de])/g, "$1"));
  for (const child of element.children) tidy(child, tips);
}

/** A figure's picture, without its title or key. An image has no use for `tips`. */
export function draw(figure: Figure, width: number, { tips = true } = {}): SvgElement {
  const options = { document, width, color: { type: "identity" }, ...figure.plot(width) } as PlotOptions;
  const svg = plot(options) as unknown as SvgElement;
  svg.children.find(({ tagName }) => tagName === "style")?.remove();
  svg.removeAttribute("class");
  svg.removeAttribute("font-family");
  for (const child of svg.children) tidy(child, tips);
  svg.setAttribute("font-size", FONT_SIZE);
  svg.setAttribute("color", colour("muted"));
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", figure.description);
  return svg;
}
