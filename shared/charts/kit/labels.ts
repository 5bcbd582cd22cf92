import * as Plot from "@observablehq/plot";
import { least } from "d3-array";
import { colour } from "../theme.ts";
import { HALO, pixels } from "./frame.ts";
import { abridge, textWidth } from "./text.ts";

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Point {
  x: number;
  y: number;
  /** The radius of its dot. */
  r?: number;
  text: string;
}

const LINE = 14;
const DIRECTIONS = [
  [1, -1],
  [-1, -1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [0, 1],
];
const LABEL_DISTANCES = [5, 18, 34, 52, 72];

const overlaps = (a: Box, b: Box) =>
  a.left < b.right + 4 && b.left < a.right + 4 && a.top < b.bottom + 2 && b.top < a.bottom + 2;
const inside = (a: Box, b: Box) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
const covers = (box: Box, { x, y }: Pick<Point, "x" | "y">) => overlaps(box, { left: x, right: x, top: y, bottom: y });

function candidatePlaces(point: Point, bounds: Box) {
  const longest = Math.min(170, (bounds.right - bounds.left) / 2.3);
  const lines = abridge(point.text, longest, 2);
  const [width, height] = [Math.max(...lines.map((line) => textWidth(line))), LINE * lines.length];
  return LABEL_DISTANCES.flatMap((reach) =>
    DIRECTIONS.map(([dx, dy]) => {
      const distance = (reach + (point.r ?? 0)) / Math.hypot(dx, dy);
      // A label straight above or below its point may slide along to stay in bounds.
      const centred = Math.min(Math.max(point.x, bounds.left + width / 2 + 1), bounds.right - width / 2 - 1);
      const end = { x: dx === 0 ? centred : point.x + dx * distance, y: point.y + dy * distance };
      const [left, top] = [end.x + ((dx - 1) * width) / 2, end.y + ((dy - 1) * height) / 2];
      const leader = [0.2, 0.4, 0.6, 0.8].map((part) => ({
        x: point.x + part * (end.x - point.x),
        y: point.y + part * (end.y - point.y),
      }));
      return { point, end, leader, reach, dx, lines, left, top, right: left + width, bottom: top + height };
    }),
  );
}

type Place = ReturnType<typeof candidatePlaces>[number];

const clashes = (a: Place, b: Place) =>
  overlaps(a, b) || a.leader.some((part) => covers(b, part)) || b.leader.some((part) => covers(a, part));

/**
 * Direct labels for points, in pixels, most important first. Each takes the free place that hides the fewest of
 * `crowd`. One that finds no room is left out.
 */
export function pointLabels(points: Point[], bounds: Box, crowd: Pick<Point, "x" | "y">[] = []): Plot.Markish[] {
  const placed: Place[] = [];
  const cost = (place: Place) => place.reach / 14 + crowd.filter((dot) => covers(place, dot)).length;
  for (const point of points) {
    const isFree = (place: Place) =>
      inside(place, bounds) &&
      !placed.some((other) => clashes(place, other)) &&
      !points.some((other) => covers(place, other));
    const best = least(candidatePlaces(point, bounds).filter(isFree), cost);
    if (best) placed.push(best);
  }

  return [
    Plot.link(placed, {
      x1: pixels<Place>(({ point }) => point.x),
      y1: pixels<Place>(({ point }) => point.y),
      x2: pixels<Place>(({ end }) => end.x),
      y2: pixels<Place>(({ end }) => end.y),
      stroke: colour("ink"),
      strokeWidth: 1,
    }),
    (["end", "middle", "start"] as const).map((textAnchor, k) =>
      Plot.text(placed, {
        filter: ({ dx }: Place) => dx === k - 1,
        ...HALO,
        x: pixels<Place>(({ end }) => end.x),
        y: pixels<Place>(({ top, bottom }) => (top + bottom) / 2),
        text: ({ lines }: Place) => lines.join("\n"),
        textAnchor,
        fill: colour("ink"),
      }),
    ),
  ];
}
