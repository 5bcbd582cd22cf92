import { rollup, sum } from "d3-array";
import type { Levels, Occupation } from "./types.ts";

type Scores = readonly (number | undefined)[];
type Member = Pick<Occupation, "group" | "employment">;

/** Each major group's employment-weighted mean score. A group with no score is left out. */
export function groupMeans(scores: Scores, occupations: readonly Member[]): Map<string, number> {
  const rated = [...occupations.keys()].filter((i) => scores[i] !== undefined);
  const workers = (i: number) => occupations[i].employment;
  const mean = (members: number[]) => sum(members, (i) => (scores[i] ?? 0) * workers(i)) / sum(members, workers);
  return rollup(rated, mean, (i) => occupations[i].group);
}

/** Gives each unrated occupation the level that `fill` has for it, and flags it. */
export function fillUnrated(scores: Scores, fill: (occupation: number) => number): Levels {
  return {
    levels: Array.from(scores, (score, i) => score ?? fill(i)),
    imputed: Array.from(scores.keys()).filter((i) => scores[i] === undefined),
  };
}
