import type { Codes, Moves } from "../../shared/economy/types.ts";
import type { Tables } from "./tables.ts";

/** Respondents by last year's and this year's occupation. Those with either end outside the model are dropped. */
export function compileMoves({ transitions, occupations }: Tables, codes: Codes): { moves: Moves; stayers: number[] } {
  const counts = occupations.map(() => new Map<number, number>());
  for (const { from, to, respondents } of transitions) {
    const [i, j] = [from, to].map((code) => codes["census-2010"][code]?.[1]?.[0]);
    if (i !== undefined && j !== undefined) counts[i].set(j, (counts[i].get(j) ?? 0) + respondents);
  }
  return {
    moves: counts.map((row, i) => {
      const cells = [...row].filter(([j]) => j !== i).sort(([a], [b]) => a - b);
      return { to: cells.map(([j]) => j), respondents: cells.map(([, count]) => count) };
    }),
    stayers: counts.map((row, i) => row.get(i) ?? 0),
  };
}
