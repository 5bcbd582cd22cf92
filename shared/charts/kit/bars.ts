// Labelled rows with a bar in each of a few columns. On a phone the label goes above its bars.
import * as Plot from "@observablehq/plot";
import { signedPercent } from "../../format.ts";
import type { Figure } from "../figure.ts";
import { type Colour, colour } from "../theme.ts";
import { inPixels, isNarrow } from "./frame.ts";
import { colourForGain } from "./palette.ts";
import { textWidth, wrap } from "./text.ts";

export interface BarColumn<Item> {
  heading: string;
  value(item: Item): number;
  format(value: number): string;
  colour(item: Item): Colour;
  /**
   * The smallest range of values that the column's width covers, so that noise is not magnified and columns can share a
   * scale.
   */
  span?: number;
}

export interface Bars<Item> {
  /** `empty` is shown if the section has no items. */
  sections: { heading?: string; items: Item[]; empty?: string }[];
  columns: BarColumn<Item>[];
  /** Columns of plain figures, to the right of the bars. */
  figures?: { heading: string; text(item: Item): string }[];
  label(item: Item): string;
  /** In pixels, for labels so short that they fit beside the bars at any width. */
  labelWidth?: number;
  /** The width from which labels go beside their bars, if that is less than usual. */
  besideFrom?: number;
  tip(item: Item): string;
}

const LINE = 15;
const BAR = 13;
const GUTTER = 14;
const FIGURE_WIDTH = 72;

/** A column of relative changes. `better` is the sign of a change that is good for workers. */
export function changeColumn<Item>(heading: string, value: (item: Item) => number, better: 1 | -1): BarColumn<Item> {
  return { heading, value, format: signedPercent, colour: (item) => colourForGain(better * value(item)) };
}

type Changes = { employment_change_pct: number; unemployment_change_pct: number };

/** Unemployment is half the story, so a chart of it shows jobs too. */
export const JOBS_AND_UNEMPLOYMENT = [
  changeColumn("Number of jobs", (item: Changes) => item.employment_change_pct, 1),
  changeColumn("Unemployment rate", (item: Changes) => item.unemployment_change_pct, -1),
];

/** The same two changes in words. */
export const describeChanges = (item: Changes) =>
  `jobs ${signedPercent(item.employment_change_pct)}, unemployment rate ${signedPercent(item.unemployment_change_pct)}`;

/** From a column's values to pixels, leaving room for a number beyond the longest bar on each side. */
function barScale<Item>(column: BarColumn<Item>, items: Item[], left: number, width: number) {
  const { value, format, span = 1 } = column;
  const values = items.map(value);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const room = (side: number[]) => Math.max(0, ...side.map((each) => textWidth(format(each)) + 5));
  const [before, after] = [room(values.filter((each) => each < 0)), room(values.filter((each) => each >= 0))];
  return (each: number) => left + before + ((each - low) / Math.max(span, high - low)) * (width - before - after);
}

function layOut<Item>({ sections, label }: Bars<Item>, width: number, labelWidth: number, top: number) {
  const texts: { text: string; y: number; bold?: boolean }[] = [];
  const rows: { item: Item; top: number; bottom: number; middle: number }[] = [];
  let y = top;
  const write = (text: string, room: number, bold = false) => {
    for (const line of wrap(text, room, { bold })) {
      texts.push({ text: line, y: y + LINE / 2, bold });
      y += LINE;
    }
  };
  for (const { heading, items, empty } of sections) {
    y += heading ? 12 : 0;
    if (heading) write(heading, width, true);
    y += 4;
    if (items.length === 0 && empty) write(empty, width);
    for (const item of items) {
      const rowTop = y;
      y += 5;
      write(label(item), labelWidth || width);
      y += labelWidth ? 5 : BAR + 8;
      rows.push({ item, top: rowTop, bottom: y, middle: labelWidth ? (rowTop + y) / 2 : y - 6 - BAR / 2 });
    }
  }
  return { texts, rows, height: y + 6 };
}

export const barRows =
  <Item>(bars: Bars<Item>): Figure["plot"] =>
  (width) => {
    const { columns, sections, figures = [] } = bars;
    const items = sections.flatMap((section) => section.items);
    const above = bars.besideFrom ? width < bars.besideFrom : isNarrow(width);
    const labelWidth =
      bars.labelWidth ?? (above ? 0 : Math.round(width * (columns.length + figures.length > 1 ? 0.4 : 0.5)));
    const start = labelWidth && labelWidth + GUTTER;
    const pitch = (width - figures.length * FIGURE_WIDTH - start + GUTTER) / columns.length;
    const headed = items.length > 0 && columns.some(({ heading }) => heading);
    const { texts, rows, height } = layOut(bars, width, labelWidth, headed ? 18 : 0);
    type Row = (typeof rows)[number];
    const written = { x: (): number => 0, y: "y", text: "text", textAnchor: "start", fill: colour("ink") } as const;

    const columnMarks = columns.map((column, k) => {
      const toX = barScale(column, items, start + k * pitch, pitch - GUTTER);
      const value = ({ item }: Row) => column.value(item);
      const band = (half: number) => ({
        y1: ({ middle }: Row) => middle - half,
        y2: ({ middle }: Row) => middle + half,
      });
      const number = {
        x: (row: Row) => toX(value(row)),
        y: "middle",
        text: (row: Row) => column.format(value(row)),
        fill: colour("ink"),
      };
      return [
        headed
          ? Plot.text([column.heading], { x: start + (k + 0.5) * pitch - GUTTER / 2, y: 9, fontWeight: 700 })
          : null,
        Plot.rect(rows, { ...band(BAR / 2), x1: toX(0), x2: number.x, fill: ({ item }: Row) => column.colour(item) }),
        Plot.ruleX(rows, { ...band(BAR / 2 + 2), x: toX(0), stroke: colour("muted") }),
        Plot.text(rows, { ...number, filter: (row) => value(row) < 0, dx: -4, textAnchor: "end" }),
        Plot.text(rows, { ...number, filter: (row) => value(row) >= 0, dx: 4, textAnchor: "start" }),
      ];
    });
    const figureMarks = figures.map(({ heading, text }, k) => {
      const placed = { x: width - (figures.length - 1 - k) * FIGURE_WIDTH, textAnchor: "end" } as const;
      return [
        headed ? Plot.text([heading], { ...placed, y: 9, fontWeight: 700 }) : null,
        Plot.text(rows, { ...placed, y: "middle", text: ({ item }: Row) => text(item), fill: colour("ink") }),
      ];
    });
    return {
      ...inPixels(height),
      marks: [
        Plot.ruleY(rows, { y: "top", stroke: colour("rule") }),
        Plot.text(texts, { ...written, filter: ({ bold }) => !bold }),
        Plot.text(texts, { ...written, filter: "bold", fontWeight: 700 }),
        columnMarks,
        figureMarks,
        Plot.rect(rows, {
          x1: 0,
          x2: width,
          y1: "top",
          y2: "bottom",
          fill: "transparent",
          ariaLabel: ({ item }: Row) => bars.tip(item),
        }),
      ],
    };
  };
