// What the maps of states and of areas share.

import { closely, decimal } from "../../format.ts";
import type { StateRow } from "../../report/schemas/breakdowns.ts";
import { round } from "../../round.ts";
import { isPlainPreset } from "../../scenario/presets.ts";
import { formatShareLost, shareDecimals } from "../breakdown-tables.ts";
import { type Classes, classes } from "./palette.ts";
import { tip } from "./tips.ts";

/** The size that the outlines are drawn to, with the margin that Alaska's islands need. */
export const [MAP_WIDTH, MAP_HEIGHT] = [1020, 610];
const MAP_LEFT = 58;

/** Places a point of the outlines on a map of the nation that is drawn at `scale`. */
export const onNationMap =
  (scale: number) =>
  ([x, y]: number[]) => [(x + MAP_LEFT) * scale, y * scale];

/** What a region's name leads to: its own page, which has only the AI presets, or else the explorer. */
export const regionTarget = ({ slug, region }: StateRow, query: string) =>
  isPlainPreset(query) ? `place=${slug}&${query}` : `${query}&region=${region}`;

export function regionTip(row: StateRow, query: string): string {
  const lost = `${closely(row.jobs_lost)} jobs lost (${formatShareLost(row)})`;
  return tip(row.name, [lost, `${closely(row.jobs_gained)} gained`], regionTarget(row, query));
}

/** The bounds between the classes, as multiples of the nation's share of jobs lost. */
const BOUNDS = [1.1, 1.03, 0.97, 0.9];

/** Colours a region by its share of jobs lost. Shares are classed as they are printed, so that colour and key agree. */
export function byShareLost(nation: StateRow): Classes {
  const decimals = shareDecimals(nation);
  const bounds = BOUNDS.map((multiple) => round(multiple * nation.jobs_lost_pct, decimals));
  const printed = bounds.map((bound) => decimal(bound, decimals));
  const between = bounds.slice(1).map((low, k) => `${decimal(low + 10 ** -decimals, decimals)}–${printed[k]}%`);
  return classes(
    (lost) => (nation.jobs_lost_pct > 0 ? bounds.filter((bound) => Number(lost.toFixed(decimals)) <= bound).length : 2),
    [`Over ${printed[0]}%`, ...between, `${printed.at(-1)}% or less`],
  );
}
