import * as Plot from "@observablehq/plot";
import { leastIndex, range } from "d3-array";
import { decimal } from "../../format.ts";
import { formatPoints } from "../../report/local-rates.ts";
import type { Drawing } from "../figure.ts";
import { buildTable, numeric } from "../table.ts";
import { type Colour, colour } from "../theme.ts";
import { type Axis, isNarrow, paddedDomain, pixels, plotFrame } from "./frame.ts";
import { textWidth } from "./text.ts";
import { tip } from "./tips.ts";

export interface Line {
  /** Its key in the series, and its column in the CSV. */
  name: string;
  label: string;
  /** The label at the end of the line. Without one, the line has no label and is left out of the key. */
  short?: string;
  colour: Colour;
  dashed?: boolean;
  thin?: boolean;
}

interface Paths {
  /** Each line has a value for each year, or ends early. */
  series: Record<string, number[]> & { year: number[] };
  lines: Line[];
  unit: Axis["unit"];
  format(value: number): string;
  xLabel?: string;
  /** Shows each line as its change in points from its first value. The CSV keeps the values themselves. */
  asChange?: boolean;
}

export const LONG_TERM_LINE = { short: "Long-term", colour: colour("worse-2"), dashed: true };

const LABEL_HEIGHT = 15;

/** Moves labels apart, keeping their order, and keeps them above `bottom`. */
function dodge(wanted: number[], bottom: number): number[] {
  const order = Array.from(wanted.keys()).sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  order.forEach((i, k) => {
    const lowest = bottom - LABEL_HEIGHT * (order.length - 1 - k);
    placed[i] = Math.min(lowest, Math.max(wanted[i], k > 0 ? placed[order[k - 1]] + LABEL_HEIGHT : 0));
  });
  return placed;
}

/** The name of a line, at its last value. */
interface End {
  text: string;
  colour: Colour;
  value: number;
}

/** The right margin that these labels need. */
export const roomForLabels = (labels: End[]) =>
  Math.ceil(Math.max(...labels.map(({ text }) => textWidth(text, { bold: true })))) + 8;

/** Names lines at their right-hand ends. */
export function endLabels(frame: ReturnType<typeof plotFrame>, labels: End[], dx = 6) {
  const wanted = labels.map(({ value }) => frame.toY(value));
  const heights = dodge(wanted, frame.box.bottom - 4);
  return Plot.text([...labels.keys()], {
    x: pixels(() => frame.box.right),
    y: pixels((k: number) => heights[k]),
    text: (k) => labels[k].text,
    fill: (k) => labels[k].colour,
    dx,
    textAnchor: "start",
    fontWeight: 700,
  });
}

/** The picture, key and table of values over time. */
export function overTime(paths: Paths): Drawing {
  const { series, asChange = false, xLabel = "Years from the start of the change" } = paths;
  const { unit, format } = asChange ? ({ unit: "points", format: formatPoints } as const) : paths;
  const lines = paths.lines.map((line) => {
    const values = series[line.name];
    return { ...line, values: asChange ? values.map((value) => value - values[0]) : values };
  });
  const { year } = series;
  const last = year[year.length - 1];
  const steps = Array.from(year.keys());
  const yearly =
    last < 6 ? steps : range(Math.round(last) + 1).map((whole) => leastIndex(year, (y) => Math.abs(y - whole)) ?? 0);
  const when = (t: number) => decimal(year[t], last < 6 ? 1 : 0);
  const labelled = lines.filter((line) => line.short);
  const reading = ({ values }: { values: number[] }, t: number) => (t < values.length ? format(values[t]) : "ended");
  const readings = (t: number) => labelled.map((line) => `${line.label}: ${reading(line, t)}`);
  const yearTip = (t: number) => tip(`Year ${when(t)}`, readings(t));
  const columns = lines.map((line) => ({
    ...numeric(line.name, line.label, (t: number) => series[line.name][t]),
    show: (t: number) => reading(line, t),
  }));

  return {
    key: labelled.map(({ label, colour, dashed }) => ({ label, colour, shape: dashed ? "dashed" : "line" })),
    table: buildTable(steps, [{ ...numeric("year", "Year", (t: number) => year[t]), show: when }, ...columns], yearly),
    plot(width) {
      const ends = labelled.map(({ short = "", colour, values }) => ({
        text: short,
        colour,
        value: values.at(-1) ?? 0,
      }));
      const end = last < 6 ? last : Math.max(last, Math.round(last));
      const x: Axis = { domain: [0, end], label: xLabel, unit: "plain" };
      const y = { domain: paddedDomain([0, ...lines.flatMap((line) => line.values)], unit === "change" ? 2 : 1), unit };
      const frame = plotFrame(width, isNarrow(width) ? 270 : 310, x, y, roomForLabels(ends));
      return frame.around(
        // Thin lines go underneath, however many there are.
        lines
          .toSorted((a, b) => Number(!a.thin) - Number(!b.thin))
          .map(({ values, colour: stroke, dashed, thin }) =>
            Plot.line(steps.slice(0, values.length), {
              x: (t) => year[t],
              y: (t) => values[t],
              stroke,
              strokeWidth: thin ? 1 : 2.5,
              strokeOpacity: thin ? 0.6 : 1,
              strokeDasharray: dashed ? "5 5" : undefined,
            }),
          ),
        endLabels(frame, ends),
        Plot.ruleX(yearly, { x: (t) => year[t], stroke: "transparent", ariaLabel: yearTip }),
      );
    },
  };
}
