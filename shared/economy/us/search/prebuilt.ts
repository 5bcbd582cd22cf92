import index from "../../../generated/search-index.ts";

export const VOCABULARY = index.vocabulary.split(" ");
export const POSTINGS = index.postings.split(" ");
export const SPREAD = index.spread;
export const NAME_SETS = index.sets;

/** The number of names that each occupation has. */
export const NAME_COUNTS: number[] = [];
for (const [occupation, , , lengths] of NAME_SETS)
  NAME_COUNTS[occupation] = (NAME_COUNTS[occupation] ?? 0) + lengths.length;
