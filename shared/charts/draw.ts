import { plot } from "@observablehq/plot";
import { document } from "#document";
import type { Figure } from "./figure.ts";
import { colour, FONT_SIZE } from "./theme.ts";

const GEOMETRY = new Set(["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "r", "width", "height"]);

function tidy(element: Element) {
  // Plot labels its groups, which assistive technology rejects, and our marks use the same channel for tooltips.
  // Read the node's value, since linkedom's `getAttribute` returns it escaped.
  const label = element.getAttributeNode("aria-label")?.value;
  element.removeAttribute("aria-label");
  if (label && element.tagName.toLowerCase() !== "g") element.setAttribute("data-tip", label);
  for (const name of element.getAttributeNames()) {
    const value = GEOMETRY.has(name) && element.getAttribute(name);
    if (value) element.setAttribute(name, value.replace(/(\.\d\d)\d+(?![\de])/g, "$1"));
  }
}

/** A figure's picture, without its title or key. */
export function draw(figure: Figure, width: number): SVGSVGElement {
  const svg = plot({ document, width, color: { type: "identity" }, ...figure.plot(width) }) as SVGSVGElement;
  svg.querySelector("style")?.remove();
  svg.removeAttribute("class");
  svg.removeAttribute("font-family");
  for (const element of svg.querySelectorAll("*")) tidy(element);
  svg.setAttribute("font-size", String(FONT_SIZE));
  svg.setAttribute("color", colour("muted"));
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", figure.description);
  return svg;
}
