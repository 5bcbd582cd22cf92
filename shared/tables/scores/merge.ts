// Merges rows into occupations. Which rows count, and their weights, do not depend on the scores.
import { group, mean, sum } from "d3-array";
import type { Economy } from "../../economy/economy.ts";
import { type Extent, measureExtents, type Named, type Piece } from "./extents.ts";
import type { Weights } from "./fields.ts";
import type { Matched } from "./matching.ts";

/** A category's rows, in a list for each code that leads to it. Only ISCO has several such codes. */
interface Source extends Named {
  lists: Matched[][];
}

/** A category that contributes to an occupation's level, with its rows and its weights. */
export interface Part {
  lists: Matched[][];
  weights: Record<Weights, number>;
}

const categoryId = ({ category }: Named) => `${category.code} ${category.title}`;

function groupByCategory(entries: Matched[]): Source[] {
  const linked = [...group(entries, categoryId).values()].flatMap((rows) => {
    const { category } = rows[0];
    const titled = rows.every((row) => row.titled);
    return (category.links ?? [category]).map((link) => ({ category: link, titled, rows }));
  });
  return [...group(linked, categoryId).values()].map((same) => ({ ...same[0], lists: same.map(({ rows }) => rows) }));
}

const isWithin = (inner: Piece[], outer: Piece[]) =>
  inner.length > 0 && inner.every(({ code }) => outer.some((piece) => piece.code === code));

/** Weights an occupation's categories. A broad code covers only the pieces that no narrower code in the table does. */
function occupationParts(economy: Economy, occupation: number, sources: (Source & { share: number })[]): Part[] {
  const extents = measureExtents(economy, occupation, sources);
  /** Of two with the same pieces, the one that groups more codes is broader: 11-0000, then 11-1010, then 11-1011. */
  const breadth = ({ pieces, members }: Extent) => pieces.length + members / 1000;
  const left = extents.map((extent) => {
    const narrower = extents.filter(
      (other) => breadth(other) < breadth(extent) && isWithin(other.pieces, extent.pieces),
    );
    if (narrower.length === 0) return undefined;
    const taken = narrower.flatMap(({ pieces }) => pieces);
    return extent.pieces.filter((piece) => !isWithin([piece], taken));
  });
  const pieces = extents.map((extent, k) => left[k] ?? extent.pieces);
  const holders = ({ code }: Piece) => pieces.filter((each) => each.some((piece) => piece.code === code)).length;

  return sources.flatMap(({ lists, share }, k) => {
    if (left[k]?.length === 0) return [];
    const codes = left[k] ? sum(left[k], (piece) => piece.share) : share;
    return { lists, weights: { codes, jobs: sum(pieces[k], (piece) => piece.jobs / holders(piece)) } };
  });
}

/** The parts of each occupation. The list is empty for an occupation with no rows. */
export function mergeRows(economy: Economy, entries: Matched[]): Part[][] {
  const byOccupation = economy.occupations.map((): (Source & { share: number })[] => []);
  for (const source of groupByCategory(entries)) {
    for (const [occupation, share] of source.category.shares) byOccupation[occupation].push({ ...source, share });
  }
  return byOccupation.map((sources, i) => (sources.length > 0 ? occupationParts(economy, i, sources) : []));
}

export const sourceLists = (parts: Part[]) => new Set(parts.flatMap(({ lists }) => lists));

/** The share of an occupation's jobs that its parts hold. */
export const shareCovered = (parts: Part[]) =>
  Math.min(
    1,
    sum(parts, ({ weights }) => weights.jobs),
  );

/** The weighted mean of the codes, given the mean of each one's rows. */
export function weightedLevel(
  parts: Part[],
  means: Map<Matched[], number | undefined>,
  wanted: Weights,
): number | undefined {
  const by = shareCovered(parts) > 0 ? wanted : "codes";
  const total = sum(parts, ({ weights }) => weights[by]);
  const partMean = ({ lists }: Part) => mean(lists, (list) => means.get(list)) ?? 0;
  return total > 0 ? sum(parts, (part) => part.weights[by] * partMean(part)) / total : undefined;
}
