import index from "../../../../generated/search-index.ts";

export const VOCABULARY = index.vocabulary.split(" ");
export const POSTINGS = index.postings.split(" ");
export const SPREAD = index.spread;
export const JOB_WORDS = new Set(index.jobWords.split(" "));
export const NAME_SETS = index.sets;

/** The number of names that each occupation has. */
export const NAME_COUNTS: number[] = [];
for (const [occupation, , , lengths] of NAME_SETS)
  NAME_COUNTS[occupation] = (NAME_COUNTS[occupation] ?? 0) + lengths.length;

/** Each name's occupation. An occupation's names are numbered one after another. */
export const OCCUPATION_OF = new Uint16Array(NAME_COUNTS.reduce((a, b) => a + b));
let first = 0;
NAME_COUNTS.forEach((count, occupation) => {
  OCCUPATION_OF.fill(occupation, first, first + count);
  first += count;
});
