import * as Plot from "@observablehq/plot";
import { isNation } from "../../economy/regions.ts";
import { about, decimal, percent, share, signed } from "../../format.ts";
import type { Assumptions, GridCell } from "../../report/assumptions.ts";
import { formatPoints, observedRateClause } from "../../report/local-rates.ts";
import { roundForOutput } from "../../round.ts";
import { PRESETS } from "../../scenario/presets.ts";
import type { Figure } from "../figure.ts";
import { inPixels, isNarrow } from "../kit/frame.ts";
import { tip } from "../kit/tips.ts";
import { buildTable, type Column, field, plain } from "../table.ts";
import { colour } from "../theme.ts";

const [LEFT, TOP, ROW_HEIGHT, GAP] = [38, 62, 62, 3];

export const cellName = ({ intensity, replaced }: GridCell) => `${share(intensity)} pace, ${share(replaced)} replaced`;

export const gridAxes = (cells: GridCell[]) => ({
  paces: [...new Set(cells.map((cell) => cell.intensity))],
  shares: [...new Set(cells.map((cell) => cell.replaced))],
});

const rateChange = ({ unemployment }: GridCell) => roundForOutput(unemployment.end - unemployment.before);

/** A region's modelled rate does not start at its real one, so only its change is given. */
export const cellRate = (cell: GridCell, local: boolean) =>
  local ? formatPoints(rateChange(cell)) : percent(cell.unemployment.end, 1);

function briefCount(people: number): string {
  if (people >= 999_500) return `${decimal(people / 1e6, 1)}M`;
  return people >= 9950 ? `${decimal(people / 1000)}k` : about(people);
}

function cellTip(cell: GridCell, local: boolean): string {
  const jobs = `${about(cell.jobs_lost, 3)} jobs lost, ${about(cell.jobs_gained, 3)} gained`;
  const lines = [jobs, `Unemployment ${cellRate(cell, local)}`, cell.untested && "Beyond anything tested"];
  return tip(cellName(cell), lines, cell.query);
}

function gridPlot(cells: GridCell[], local: boolean): Figure["plot"] {
  const { paces, shares } = gridAxes(cells);
  return (width) => {
    const narrow = isNarrow(width);
    const columnWidth = (width - LEFT) / shares.length;
    const columnMiddle = (replaced: number) => LEFT + columnWidth * (shares.indexOf(replaced) + 0.5);
    const rowMiddle = (intensity: number) => TOP + ROW_HEIGHT * (paces.indexOf(intensity) + 0.5);
    const x = (cell: GridCell) => columnMiddle(cell.replaced);
    const y = (cell: GridCell) => rowMiddle(cell.intensity);
    // A preset's cell has a third line, for its name.
    const line = (offset: number) => (cell: GridCell) => y(cell) + offset + (cell.preset ? 8 : 0);
    const jobsText = ({ jobs_lost }: GridCell) => `${narrow ? briefCount(jobs_lost) : about(jobs_lost, 3)} lost`;
    const rateText = (cell: GridCell) => {
      if (local) return narrow ? signed(rateChange(cell), 1) : cellRate(cell, local);
      return cellRate(cell, local) + (narrow ? "" : " unemployed");
    };
    const heading = { text: share, fontWeight: 700 };
    const ink = { fill: colour("ink") };
    const presets = cells.filter((cell) => cell.preset);
    return {
      ...inPixels(TOP + ROW_HEIGHT * paces.length),
      marks: [
        Plot.text(["Down: the pace (some evidence for 25%)", "Across: lost work replaced (no evidence)"], {
          x: () => 0,
          y: (_, k) => 9 + 18 * k,
          textAnchor: "start",
          ...ink,
        }),
        Plot.text(shares, { ...heading, x: columnMiddle, y: () => TOP - 10 }),
        Plot.text(paces, { ...heading, x: () => LEFT - 4, y: rowMiddle, textAnchor: "end" }),
        Plot.rect(cells, {
          x1: (cell) => x(cell) - (columnWidth - GAP) / 2,
          x2: (cell) => x(cell) + (columnWidth - GAP) / 2,
          y1: (cell) => y(cell) - (ROW_HEIGHT - GAP) / 2,
          y2: (cell) => y(cell) + (ROW_HEIGHT - GAP) / 2,
          rx: 4,
          fill: (cell) => colour(cell.untested ? "worse-1" : "panel"),
          stroke: (cell) => colour(cell.preset ? "ink" : "paper"),
          strokeWidth: 1.5,
          ariaLabel: (cell) => cellTip(cell, local),
        }),
        Plot.text(presets, { x, y: line(-25), text: (cell) => PRESETS[cell.preset as "ai-fast"].short, fontSize: 12 }),
        Plot.text(cells, { x, y: line(-9), text: jobsText, ...ink }),
        Plot.text(cells, { x, y: line(9), text: rateText, fontWeight: 700, ...ink }),
      ],
    };
  };
}

const tableColumns = (local: boolean): Column<GridCell>[] => [
  field("intensity", "Pace", share),
  field("replaced", "Work replaced", share),
  field("jobs_lost", "Jobs lost"),
  field("jobs_gained", "Jobs gained"),
  {
    name: local ? "unemployment_change_points" : "unemployment_end",
    label: "Unemployment",
    value: (cell) => (local ? rateChange(cell) : cell.unemployment.end),
    show: (cell) => cellRate(cell, local) + (cell.untested ? " (untested)" : ""),
  },
  plain("preset", "Preset"),
  plain("untested"),
  plain("query"),
];

export function assumptions(data: Assumptions): Figure {
  const { cells, place, highest_tested } = data;
  const local = !isNation(place);
  const byRate = cells.toSorted((a, b) => a.unemployment.end - b.unemployment.end);
  const extremes = [byRate[0], byRate[byRate.length - 1]];
  const [low, high] = extremes.map((cell) => cellRate(cell, local));
  const outcome = (cell: GridCell) =>
    `At ${cellName(cell)}: ${about(cell.jobs_lost)} jobs lost, and unemployment ${local ? "moves by" : "ends at"} ${cellRate(cell, local)}.`;
  const untested = `Over ${highest_tested}% ${local ? "in the model" : "unemployed"}: beyond any test`;
  return {
    title: local
      ? `${observedRateClause(data)}; two assumptions move it by anything from ${low.replace(" points", "")} to ${high}`
      : `Two assumptions put US unemployment anywhere from ${low} to ${high}`,
    subtitle: `Jobs lost and, in bold, ${local ? "the change in unemployment, in points," : "unemployment"} after ten years of AI. The pace is the share of exposed work automated`,
    description: extremes.map(outcome).join(" "),
    key: [
      { label: "A preset", colour: colour("ink"), shape: "ring" },
      { label: untested, colour: colour("worse-1"), shape: "dot" },
    ],
    note: "Exposed jobs have lost share at about the 25% pace, which is a correlation. No evidence here says how much lost work is replaced.",
    table: buildTable(cells, tableColumns(local)),
    plot: gridPlot(cells, local),
  };
}
