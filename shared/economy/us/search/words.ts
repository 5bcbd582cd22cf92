// How titles and queries become words. The index and the search must agree on this, so both use it.

import { standardSpelling } from "./spellings.ts";

const FILLERS = new Set(["a", "an", "and", "at", "for", "in", "of", "on", "the", "to"]);

/** Parts of an official title to ignore, so that "Architects, except naval" does not match "naval". */
const SMALL_PRINT = /^miscellaneous\b|,? all other\b|,? except\b.*/g;

/** A word, such as "c++", or punctuation that separates words. A dash between letters, as in "part-time", is neither. */
const TOKEN = /\b[a-z](?:\+\+|#)|[\p{L}\p{N}]+|[,;:|()[\]@&/–—]|(?<=\s)-|-(?=\s)/gu;

const MARK = /^[,;:|()[\]@&/–—-]$/;

/** What follows one of these is an aside: a team, product, place or employer. */
const BEFORE_ASIDE = /^([,;:|()[\]@–—-]|at|for|in|on|to|with)$/;

/** These end a phrase, but not the part: "director of sales", "owner/operator". */
const BETWEEN_PHRASES = /^([&/]|and|or|of)$/;

export interface Word {
  /** In lower case, without accents or punctuation. */
  text: string;
  /** Words with the same number are in the same part of the title: "Buyer, frozen food (Ohio)" has three. */
  part: number;
  /** The number of the word's phrase. A part has one or more phrases. */
  phrase: number;
}

/** Splits a title into words and drops fillers. A final filler is kept, as it may be a half-typed word. */
export function splitWords(title: string): Word[] {
  const plain = title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|['’]s\b|['’]/gu, "")
    .replace(/(?<=\b[a-z])\.(?=[a-z]\b)/g, "")
    // Initials may be spaced or slashed: "C N A", "A/R".
    .replace(/(?<![\p{L}\p{N}&])[a-z](?:\/[a-z]|(?: [a-z]){2,})(?![\p{L}\p{N}+#])/gu, (initials) =>
      initials.replace(/[ /]/g, ""),
    )
    // Before another word, "tech" is a field. It means a technician only as the job word.
    .replace(/^((?:senior |sr\.? |junior )?)tech(?= [a-z]{3})/, "$1technical")
    // Without its dot, ".NET" would be another word.
    .replace(/(?<=^|[\s(/])\.(?=[a-z])/g, "dot")
    // "K-12" says only that the job is in a school.
    .replace(/\bk\s?\p{Pd}?\s?(?:5|6|8|12)\b(?: school)?/gu, "school")
    .replace(SMALL_PRINT, "");
  const words: Word[] = [];
  let [part, phrase] = [0, 0];
  for (const text of plain.match(TOKEN) ?? []) {
    if (BEFORE_ASIDE.test(text)) part++;
    if (BEFORE_ASIDE.test(text) || BETWEEN_PHRASES.test(text)) phrase++;
    if (!MARK.test(text)) words.push({ text: standardSpelling(text), part, phrase });
  }
  return words.filter(({ text }, i) => i === words.length - 1 || !FILLERS.has(text));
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

export const searchTerms = (text: string) => splitWords(text).map((word) => singular(word.text));
