import { share, signedPercent } from "../../format.ts";
import type { Neighbour } from "../../report/schemas/profile.ts";

/**
 * A tooltip, for a mark's `ariaLabel` channel. `target` is a query that names what the mark stands for, such as
 * `occupation=cashiers`. A page turns it into a link.
 */
export const tip = (heading: string, lines: (string | false | undefined)[], target = "") =>
  [target, heading, ...lines.filter(Boolean)].join("|");

export function readTip(text: string) {
  const [target, heading, ...lines] = text.split("|");
  return { target, heading, lines };
}

export function headlineLines(item: Omit<Neighbour, "code" | "slug" | "title" | "pay">): string[] {
  return [
    ...(item.exposure === null ? [] : [`Exposure ${share(item.exposure)}`]),
    `Work lost ${share(item.level)}${item.level_imputed ? " (score filled in)" : ""}`,
    `Jobs ${signedPercent(item.employment_change_pct)}`,
    `Unemployment rate ${signedPercent(item.unemployment_change_pct)}`,
  ];
}

const stateLines = ({ region_estimated, region_too_small }: Neighbour) => [
  region_estimated && "Its jobs in this place are estimated",
  region_too_small && "Too few workers to rely on",
];

export const occupationTip = (item: Neighbour, ...more: string[]) =>
  tip(item.title, [...more, ...headlineLines(item), ...stateLines(item)], `occupation=${item.slug}`);
