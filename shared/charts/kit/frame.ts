import * as Plot from "@observablehq/plot";
import { extent, nice, tickStep, ticks } from "d3-array";
import { decimal, signed } from "../../format.ts";
import { colour } from "../theme.ts";
import { textWidth } from "./text.ts";

export const isNarrow = (width: number) => width < 480;

export interface Axis {
  domain: [number, number];
  label?: string;
  /** How ticks read: 5, 5%, +5%, 2025 or 1.5M. */
  unit: "plain" | "percent" | "change" | "points" | "year" | "people";
}

/** A round domain that holds the values, and spans at least `least`, so that rounding noise is not magnified. */
export function paddedDomain(values: Iterable<number>, least = 1): [number, number] {
  const [low = 0, high = 0] = extent(values);
  const slack = Math.max(0, least - (high - low));
  return low >= 0 && low < slack / 2 ? nice(0, high + slack, 10) : nice(low - slack / 2, high + slack / 2, 10);
}

function axisTicks({ domain, unit }: Axis, count: number) {
  const decimals = Math.max(0, -Math.floor(Math.log10(tickStep(...domain, count))));
  const format: (value: number) => string = {
    plain: (value: number) => decimal(value, decimals),
    percent: (value: number) => `${decimal(value, decimals)}%`,
    change: (value: number) => `${signed(value, decimals)}%`,
    points: (value: number) => signed(value, decimals),
    year: String,
    people: (value: number) => (domain[1] >= 2e6 && value > 0 ? `${value / 1e6}M` : decimal(value)),
  }[unit];
  return { values: ticks(...domain, count), format };
}

/** Axes and grid to go `around` some marks, with margins that fit their labels. `toX` and `toY` give pixels. */
export function plotFrame(width: number, height: number, x: Axis, y: Axis, marginRight = 22) {
  const [across, up] = [axisTicks(x, isNarrow(width) ? 4 : 7), axisTicks(y, 7)];
  const marginLeft = Math.ceil(Math.max(...up.values.map((value) => textWidth(up.format(value))))) + 8;
  const margins = { marginLeft, marginRight, marginTop: y.label ? 32 : 12, marginBottom: x.label ? 42 : 24 };
  const box = {
    left: marginLeft,
    right: width - marginRight,
    top: margins.marginTop,
    bottom: height - margins.marginBottom,
  };
  const along =
    ([low, high]: [number, number], from: number, to: number) =>
    (value: number) =>
      from + ((value - low) / (high - low)) * (to - from);
  const labels = { labelArrow: "none", tickSize: 0, tickPadding: 6 } as const;
  const options = { ...margins, height, x: { domain: x.domain }, y: { domain: y.domain } };
  const below = { tickFormat: across.format, label: x.label ?? null, labelAnchor: "center", labelOffset: 38 } as const;
  const axes = [
    Plot.gridY(up.values, { stroke: colour("rule"), strokeOpacity: 1 }),
    Plot.axisY(up.values, { ...labels, tickFormat: up.format, label: y.label ?? null, labelOffset: marginLeft - 1 }),
    Plot.axisX(across.values, { ...labels, ...below }),
    y.domain[0] <= 0 && y.domain[1] >= 0 ? Plot.ruleY([0], { stroke: colour("muted") }) : null,
  ];
  return {
    box,
    toX: along(x.domain, box.left, box.right),
    toY: along(y.domain, box.bottom, box.top),
    around: (...marks: Plot.Markish[]) => ({ ...options, marks: [axes, ...marks] }),
  };
}

/** Options for a plot whose marks are placed in pixels. */
export const inPixels = (height: number) =>
  ({ height, margin: 0, x: { type: "identity", axis: null }, y: { type: "identity", axis: null } }) as const;

/** Places a mark in pixels in a plot that has scales. */
export const pixels = <T>(value: (item: T) => number) => ({ value, scale: null }) as unknown as Plot.ChannelValueSpec;

/** The same, for items that hold their own `x` and `y`. */
export const AT_PIXEL = { x: { value: "x", scale: null }, y: { value: "y", scale: null } } as const;

/** Keeps text readable over lines and dots. */
export const HALO = { stroke: colour("paper"), strokeWidth: 3.5 };
