import type { PlotOptions } from "@observablehq/plot";
import type { Provenance } from "../report/schemas/scenario.ts";
import type { ChartAddress } from "./address.ts";
import type { Sentence } from "./caption.ts";
import type { Table } from "./table.ts";
import type { Colour } from "./theme.ts";

export interface KeyItem {
  label: string;
  colour: Colour;
  shape: "dot" | "ring" | "line" | "dashed" | "band";
}

/** What a chart function returns: everything that a page, an embed, an image and a CSV need. */
export interface Figure {
  title: string;
  /** What is measured, and in what unit. */
  subtitle: string;
  /** The finding, for those who cannot see the picture. */
  description: string;
  key?: KeyItem[];
  note?: Sentence | Sentence[];
  /** Replaces the result's source line, for a chart that draws on other sources. */
  source?: string;
  /** Replaces the result's warning, where that does not apply to what the chart shows. */
  warning?: string | null;
  table: Table;
  plot(width: number): PlotOptions & { height: number };
}

/** The parts of a figure that follow from its data alone. */
export type Drawing = Pick<Figure, "plot" | "key" | "table">;

export interface Chart extends Figure, ChartAddress, Pick<Provenance, "label" | "version"> {
  /** The scenario, its assumption and any caveat. */
  caption: string;
  /** What the caption had no room for. */
  notes: string[];
  /** Its title and what it shows, for a citation. */
  citedAs: string;
  /** A shorter caption, for a page that already states the assumption and the general caveats. */
  briefCaption: string;
  source: string;
}
