import type { Levels, Occupation } from "./types.ts";

type Scores = readonly (number | undefined)[];
type Member = Pick<Occupation, "group" | "employment">;

/** Each major group's employment-weighted mean score. A group with no score is left out. */
export function groupMeans(scores: Scores, occupations: readonly Member[]): Map<string, number> {
  const totals = new Map<string, { score: number; workers: number }>();
  occupations.forEach(({ group, employment }, i) => {
    const score = scores[i];
    if (score === undefined) return;
    const total = totals.get(group) ?? { score: 0, workers: 0 };
    totals.set(group, { score: total.score + score * employment, workers: total.workers + employment });
  });
  return new Map([...totals].map(([group, { score, workers }]) => [group, score / workers]));
}

/** Gives each unrated occupation the level that `fill` has for it, and flags it. */
export function fillUnrated(scores: Scores, fill: (occupation: number) => number): Levels {
  return {
    levels: Array.from(scores, (score, i) => score ?? fill(i)),
    imputed: Array.from(scores.keys()).filter((i) => scores[i] === undefined),
  };
}
