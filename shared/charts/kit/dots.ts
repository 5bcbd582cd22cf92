import * as Plot from "@observablehq/plot";
import { max } from "d3-array";
import { shortTitle } from "../../format.ts";
import type { Flags } from "../../report/flags.ts";
import type { Row } from "../../report/schemas/scenario.ts";
import { star, stateMarks } from "../table.ts";
import { type Colour, colour } from "../theme.ts";
import { AT_PIXEL, pixels } from "./frame.ts";
import type { Point } from "./labels.ts";
import { occupationTip } from "./tips.ts";

export interface Dot<R = Row> extends Point {
  row: R;
  r: number;
}

export const flaggedTitle = (row: Flags & Pick<Row, "title">) => shortTitle(row.title) + star(row) + stateMarks(row);

/** A dot for each occupation, in pixels, with an area that grows with its jobs. */
export function occupationDots<R extends Row>(rows: R[], largest: number, place: (row: R, index: number) => number[]) {
  const most = max(rows, (row) => row.jobs) ?? 1;
  return rows.map((row, i): Dot<R> => {
    const [x, y] = place(row, i);
    return { row, x, y, r: 1.8 + (largest - 1.8) * Math.sqrt(row.jobs / most), text: flaggedTitle(row) };
  });
}

export function dotMarks<R extends Row>(
  dots: Dot<R>[],
  fill: (row: R) => Colour,
  tipOf: (row: R) => string = occupationTip,
  fillOpacity = 0.85,
): Plot.Markish {
  const largestFirst = dots.toSorted((a, b) => b.r - a.r);
  return Plot.dot(largestFirst, {
    ...AT_PIXEL,
    r: pixels<Dot>((dot) => dot.r),
    fill: ({ row }: Dot<R>) => fill(row),
    fillOpacity,
    stroke: ({ row }: Dot<R>) => colour(row.level_imputed ? "ink" : "paper"),
    strokeWidth: 0.8,
    ariaLabel: ({ row }: Dot<R>) => tipOf(row),
    sort: null,
  });
}

/** Picks out the dot that the reader marked. */
export const ringMark = (marked: Dot) =>
  Plot.dot([marked], { ...AT_PIXEL, r: marked.r + 3, stroke: colour("ink"), strokeWidth: 2.5 });
