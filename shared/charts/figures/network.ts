import * as Plot from "@observablehq/plot";
import { greatest, groups, sum, union } from "d3-array";
import map from "../../../generated/network-map.ts";
import type { ResultWith, Row } from "../../report/schemas/scenario.ts";
import { shownScore } from "../../report/score.ts";
import type { ScenarioParameters } from "../../scenario/parameters.ts";
import { CHART_FIELDS, type ChartOptions } from "../catalog.ts";
import type { Figure } from "../figure.ts";
import { type Dot, dotMarks, occupationDots, ringMark } from "../kit/dots.ts";
import { inPixels, isNarrow } from "../kit/frame.ts";
import { pointLabels } from "../kit/labels.ts";
import { BY_JOBS, BY_UNEMPLOYMENT, byShare, IMPUTED_KEY } from "../kit/palette.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, imputedNote, OCCUPATION_COLUMNS } from "../table.ts";
import { colour } from "../theme.ts";

const colourings = (parameters: ScenarioParameters) => ({
  exposure: { classes: byShare(shownScore(parameters).label), value: shownScore(parameters).value },
  unemployment: { classes: BY_UNEMPLOYMENT, value: (row: Row) => row.unemployment_change_pct },
  employment: { classes: BY_JOBS, value: (row: Row) => row.employment_change_pct },
});

/** The largest occupation of each major group, largest group first. */
const landmarks = (rows: Row[]) =>
  groups(rows, (row) => row.group)
    .sort(([, a], [, b]) => sum(b, (row) => row.jobs) - sum(a, (row) => row.jobs))
    .flatMap(([, members]) => greatest(members, (row) => row.jobs) ?? []);

/**
 * The strongest ties of occupation `i`: `to` is where its workers most readily go, and `from` lists the occupations
 * with such a tie to `i`. Both are strongest first.
 */
export const tiesAt = (i: number) => ({ to: map.ties[i] ?? [], from: map.sources[i] ?? [] });

/** From the edge of one dot to the edge of another. */
function arrowBetween(a: Dot, b: Dot) {
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const along = (axis: "x" | "y", distance: number) => a[axis] + ((b[axis] - a[axis]) * distance) / length;
  const end = Math.max(a.r + 3, length - b.r - 1);
  return { x1: along("x", a.r), y1: along("y", a.r), x2: along("x", end), y2: along("y", end) };
}

export function network({ occupations, parameters }: ResultWith<Row>, options: ChartOptions): Figure {
  const { classes, value } = colourings(parameters)[options.colour];
  const shown = (
    options.colour === "exposure" ? shownScore(parameters).label : CHART_FIELDS.colour.choices[options.colour]
  ).toLowerCase();
  const chosen = occupations.findIndex(({ slug }) => slug === options.occupation);
  const tiedTitles = (row: Row) => {
    const { to, from } = tiesAt(occupations.indexOf(row));
    return Array.from(union(to, from), (j) => occupations[j].title).join("; ");
  };
  const { to, from } = tiesAt(chosen);
  const labelled =
    chosen < 0 ? landmarks(occupations) : [...new Set([chosen, ...to, ...from])].map((i) => occupations[i]);
  return {
    title: `The map of job moves, coloured by ${shown} in this scenario`,
    subtitle: `Each dot is an occupation, sized by its jobs and tied to the two that its workers most readily move to, with popular destinations discounted.${chosen < 0 ? "" : " Arrows show which way the marked one's ties run."}`,
    description: `A network of ${occupations.length} occupations and their ${map.links.length} strongest ties, coloured by ${shown}. The data table gives each one's results and ties.`,
    key: [...classes.key, ...(imputedNote(occupations) ? [IMPUTED_KEY] : [])],
    table: buildTable<Row>(occupations, [...OCCUPATION_COLUMNS, { name: "ties", label: "Tied to", value: tiedTitles }]),
    plot(width) {
      const narrow = isNarrow(width);
      const height = narrow ? 480 : Math.min(700, width);
      const largest = narrow ? 8 : 13;
      const span = (position: number, size: number) => largest + position * (size - 2 * largest);
      const dots = occupationDots(occupations, largest, (_, i) => [span(map.x[i], width), span(map.y[i], height)]);
      const points = labelled.slice(0, narrow && chosen < 0 ? 6 : 13).map((row) => dots[occupations.indexOf(row)]);
      const arrows = [
        ...to.map((j) => arrowBetween(dots[chosen], dots[j])),
        ...from.map((j) => arrowBetween(dots[j], dots[chosen])),
      ];
      const fill = (row: Row) => classes.colourOf(value(row));
      const near = dots.filter(({ row }) => chosen < 0 || labelled.includes(row));
      const far = dots.filter((dot) => !near.includes(dot));
      return {
        ...inPixels(height),
        marks: [
          Plot.link(map.links, {
            x1: ([a]) => dots[a].x,
            y1: ([a]) => dots[a].y,
            x2: ([, b]) => dots[b].x,
            y2: ([, b]) => dots[b].y,
            stroke: colour("rule"),
          }),
          dotMarks(far, fill, occupationTip, 0.3),
          dotMarks(near, fill),
          Plot.arrow(arrows, { x1: "x1", y1: "y1", x2: "x2", y2: "y2", stroke: colour("ink"), headLength: 7 }),
          chosen < 0 ? null : ringMark(dots[chosen]),
          pointLabels(points, { left: 0, top: 0, right: width, bottom: height }, near),
        ],
      };
    },
  };
}
