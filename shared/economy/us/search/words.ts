// How titles and queries become words. The index and the search must agree on this, so both use it.

const FILLERS = new Set(["a", "an", "and", "at", "for", "in", "of", "on", "the", "to"]);

/** What an official title says about its category's bounds: "Architects, except naval" is not about ships. */
const SMALL_PRINT = /^miscellaneous\b|,? all other\b|,? except\b.*/g;

/** Lower-case words without accents or punctuation. A last filler is kept, as it may be the start of another word. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|['’]s\b|['’]/gu, "")
    .replace(/(?<=\b[a-z])\.(?=[a-z]\b)/g, "")
    .replace(SMALL_PRINT, "");
  const words: string[] = plain.match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word, i) => i === words.length - 1 || !FILLERS.has(word));
}

const PLURALS: [ending: RegExp, replacement: string][] = [
  [/ies?$/, "y"],
  [/men$/, "man"],
  [/wives$/, "wife"],
  [/(ch|sh|ss|x)es$/, "$1"],
  [/([^isu])s$/, "$1"],
];

/** One spelling for a word's singular and plural. It need not be English: "caddie" and "caddies" give "caddy". */
export function singular(word: string): string {
  const rule = word.length > 3 && PLURALS.find(([ending]) => ending.test(word));
  return rule ? word.replace(...rule) : word;
}

export const termsOf = (text: string) => wordsOf(text).map(singular);
