// Tooltips for every chart. A mouse hovers; a tap or a click holds the tooltip, so that its link can be followed.
// The mark then fires `tap`, for pages that do more with it.

import { readTip } from "../../shared/charts/kit/tips.ts";
import { tipPath } from "../../shared/routing/links.ts";
import { html } from "../views/html.ts";

/** How far from a mark a finger may land, in pixels. */
const REACH = 28;

function nearestMark(svg: Element, x: number, y: number): Element | undefined {
  let best: { mark?: Element; distance: number } = { distance: REACH };
  for (const mark of svg.querySelectorAll("[data-tip]")) {
    const { left, right, top, bottom } = mark.getBoundingClientRect();
    const outside = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    // Among marks that overlap, the one whose centre is nearest.
    const distance = outside + Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y) / 1000;
    if (distance < best.distance) best = { mark, distance };
  }
  return best.mark;
}

/**
 * `withScenario` adds the current scenario to a tooltip's link. Links that already have a query are used as they are.
 */
export function bindTooltips(withScenario: (path: string) => string) {
  const tooltip = document.createElement("div");
  tooltip.role = "tooltip";
  let pointed: Element | undefined;

  function hide() {
    pointed?.classList.remove("pointed");
    tooltip.remove();
  }

  function point({ target, clientX, clientY }: MouseEvent, held: boolean) {
    const svg = target instanceof Element ? target.closest(".picture svg") : null;
    const chart = svg?.closest(".chart");
    hide();
    // A state's outline is found by what is under the pointer, since its box overlaps its neighbours'.
    const under = (target as Element).matches?.("path[data-tip]") ? (target as Element) : undefined;
    pointed = svg ? (under ?? nearestMark(svg, clientX, clientY)) : undefined;
    if (!pointed || !chart) return;
    pointed.classList.add("pointed");
    const { target: subject, heading, lines } = readTip(pointed.getAttribute("data-tip") ?? "");
    const path = subject && tipPath(subject);
    tooltip.className = held ? "tooltip held" : "tooltip";
    tooltip.innerHTML = html`<div>${path && held ? html`<a href="${path.includes("?") ? path : withScenario(path)}">${heading}</a>` : heading}</div>${lines.map((line) => html`<div>${line}</div>`)}`;
    chart.append(tooltip);
    const frame = chart.getBoundingClientRect();
    const above = clientY - frame.top - tooltip.offsetHeight - 16;
    const centred = clientX - frame.left - tooltip.offsetWidth / 2;
    const left = Math.max(0, Math.min(centred, frame.width - tooltip.offsetWidth));
    tooltip.style.cssText = `left:0;top:0;transform:translate(${Math.round(left)}px,${Math.round(above < 0 ? clientY - frame.top + 20 : above)}px)`;
  }

  const isHeld = () => tooltip.isConnected && tooltip.classList.contains("held");
  document.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse" && !(isHeld() && tooltip.parentElement?.contains(event.target as Node)))
      point(event, false);
  });
  // Use pointerup: unlike click, it reaches the document on iOS. A touch that turns into a scroll does not fire it.
  document.addEventListener("pointerup", (event) => {
    if (tooltip.contains(event.target as Node)) return;
    point(event, true);
    if (event.button === 0) pointed?.dispatchEvent(new Event("tap", { bubbles: true }));
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
}
