// Paths in the plane of unemployment and vacancies.
import * as Plot from "@observablehq/plot";
import type { Drawing, KeyItem } from "../figure.ts";
import { buildTable, field, rate } from "../table.ts";
import type { Colour } from "../theme.ts";
import { AT_PIXEL, isNarrow, paddedDomain, plotFrame } from "./frame.ts";
import { pointLabels } from "./labels.ts";
import { tip } from "./tips.ts";

export interface Stop {
  /** The month, year or level of demand. */
  at: string;
  unemployment: number;
  vacancy: number;
  /** Text drawn beside the point. */
  label?: string;
}

export interface Curve {
  name: string;
  colour: Colour;
  stops: Stop[];
  width?: number;
  /** How many arrowheads show its direction. */
  arrows?: number;
}

export const curvePoints = (rates: Record<"unemployment" | "vacancy", number[]>, at: (k: number) => string): Stop[] =>
  rates.unemployment.map((unemployment, k) => ({ at: at(k), unemployment, vacancy: rates.vacancy[k] }));

type Pixel = { x: number; y: number };

/** Open arrowheads at even distances along a path. */
function arrowheads(path: Pixel[], count: number): Pixel[][] {
  const lengths = path.slice(1).map((point, k) => Math.hypot(point.x - path[k].x, point.y - path[k].y));
  const total = lengths.reduce((a, b) => a + b, 0);
  const heads: Pixel[][] = [];
  let travelled = 0;
  lengths.forEach((length, k) => {
    travelled += length;
    if (total < 40 || heads.length >= count || travelled < (total * (heads.length + 0.5)) / count) return;
    const [from, to] = [path[k], path[k + 1]];
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    const barb = (turn: number) => ({ x: to.x - 11 * Math.cos(angle + turn), y: to.y - 11 * Math.sin(angle + turn) });
    heads.push([barb(0.5), to, barb(-0.5)]);
  });
  return heads;
}

export function curvesFigure(curves: Curve[], at: { name: string; label: string }): Drawing {
  const stops = curves.flatMap(({ name, stops }) => stops.map((stop) => ({ ...stop, name })));
  type Named = (typeof stops)[number];
  const stopTip = ({ name, at, unemployment, vacancy }: Named) =>
    tip(`${name}: ${at}`, [`Unemployment ${rate(unemployment)}`, `Vacancies ${rate(vacancy)}`]);
  return {
    key: curves.map(({ name, colour }): KeyItem => ({ label: name, colour, shape: "line" })),
    table: buildTable<Named>(stops, [
      { name: "series", label: "Series", value: (stop) => stop.name },
      { ...at, value: (stop) => stop.at },
      field("unemployment", "Unemployment", rate),
      field("vacancy", "Vacancies", rate),
    ]),
    plot(width) {
      const axis = (name: "unemployment" | "vacancy", label: string) =>
        ({ domain: paddedDomain(stops.map((stop) => stop[name])), label, unit: "percent" }) as const;
      const [x, y] = [axis("unemployment", "Unemployment rate"), axis("vacancy", "Vacancy rate")];
      const frame = plotFrame(width, isNarrow(width) ? 340 : 400, x, y);
      const place = (stop: Stop) => ({ x: frame.toX(stop.unemployment), y: frame.toY(stop.vacancy) });
      const labels = stops.flatMap((stop) => (stop.label ? [{ ...place(stop), text: stop.label }] : []));
      return frame.around(
        curves.map(({ stops: along, colour: stroke, width: strokeWidth = 2.5, arrows = 0 }) =>
          [along.map(place), ...arrowheads(along.map(place), arrows)].map((path) =>
            Plot.line(path, { ...AT_PIXEL, stroke, strokeWidth }),
          ),
        ),
        pointLabels(labels, { ...frame.box, right: width }, stops.map(place)),
        Plot.dot(stops, { x: "unemployment", y: "vacancy", fill: "transparent", ariaLabel: stopTip }),
      );
    },
  };
}
