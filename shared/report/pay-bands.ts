import { splitIntoFifths } from "../economy/fifths.ts";

export const FIFTHS = ["Lowest-paid fifth", "Second fifth", "Middle fifth", "Fourth fifth", "Best-paid fifth"];

/** Sorts occupations into fifths of jobs by pay. Those with no published pay are left out. */
export function payBands<T extends { jobs: number; pay: number | null }>(occupations: readonly T[]) {
  const paid = occupations.filter((row): row is T & { pay: number } => row.pay !== null).sort((a, b) => a.pay - b.pay);
  return splitIntoFifths(paid);
}
