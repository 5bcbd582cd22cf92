// Finds the index terms that a typed word may stand for.

import { bisectLeft, range } from "d3-array";
import { distance } from "fastest-levenshtein";
import { SPREAD, VOCABULARY } from "./prebuilt.ts";
import { singular } from "./words.ts";

/** A term's place in the vocabulary, and how well it fits the word, from 0 to 1. */
export type Fit = [term: number, quality: number];

const QUALITY = { same: 1, completion: 0.9, typo: 0.9, related: 0.8, contraction: 0.8, longer: 0.6 };

/** Endings that turn a trade into the person who plies it, and back: plumbing and plumber, carpentry and carpenter. */
const ENDINGS = ["", "e", "er", "or", "ing", "ion", "ry", "y", "ist", "ian", "man"];

const CHIEFS = ["director", "head", "president", "vp", "avp", "svp", "evp"];

/** Job words, each with the words that most official titles use in its place. */
const OFFICIAL_WORDS = new Map<string, readonly string[]>([
  ...CHIEFS.map((word) => [word, ["manager"]] as const),
  ["lead", ["supervisor", "manager"]],
  ["leader", ["supervisor"]],
  ["operative", ["worker", "operator"]],
  ["agent", ["representative"]],
  ["advisor", ["representative"]],
  ["lady", ["worker"]],
  ["guy", ["worker", "technician"]],
  ["dev", ["developer"]],
  ["admin", ["administrator"]],
]);

/** The place of the first term that does not sort before `text`. */
const termPosition = (text: string) => bisectLeft(VOCABULARY, text);

export const isTerm = (word: string) => VOCABULARY[termPosition(singular(word))] === singular(word);

/** The number of occupations that have the word in a name. */
export const wordSpread = (word: string) => (isTerm(word) ? SPREAD[termPosition(singular(word))] : 0);

const lookUpTerms = (words: string[], quality: number) =>
  words.filter(isTerm).map((word): Fit => [termPosition(singular(word)), quality]);

const startingWith = (prefix: string) => range(termPosition(prefix), termPosition(`${prefix}\uffff`));

function related(word: string): Fit[] {
  const stems = ENDINGS.filter((ending) => word.endsWith(ending) && word.length - ending.length >= 4).map((ending) =>
    word.slice(0, word.length - ending.length),
  );
  const forms = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending));
  return lookUpTerms([...forms, ...(OFFICIAL_WORDS.get(word) ?? [])], QUALITY.related);
}

/** Terms within one typo of the word, or two for a long word. Swapping neighbouring letters is one typo. */
function misspelt(word: string): Fit[] {
  if (word.length < 4) return [];
  const most = word.length < 7 ? 1 : 2;
  const swaps = Array.from(word.slice(1), (next, i) => word.slice(0, i) + next + word[i] + word.slice(i + 2));
  const fits = lookUpTerms(swaps, QUALITY.typo);
  VOCABULARY.forEach((term, id) => {
    if (Math.abs(term.length - word.length) > most) return;
    const typos = distance(word, term);
    // People seldom get the first letter wrong.
    if (typos <= most) fits.push([id, QUALITY.typo ** (2 * typos - (term[0] === word[0] ? 1 : 0))]);
  });
  return fits;
}

/** Terms whose start is within one typo of the word. */
function misspeltStart(word: string): Fit[] {
  if (word.length < 5) return [];
  const lengths = [word.length, word.length + 1];
  return startingWith(word[0])
    .filter((id) => lengths.some((length) => distance(word, VOCABULARY[id].slice(0, length)) <= 1))
    .map((id) => [id, QUALITY.typo * QUALITY.completion]);
}

/** Terms that the word abbreviates by dropping inner letters, as "mgr" does "manager". */
function contracted(word: string): Fit[] {
  if (!/^[a-z][^aeiou]{2,4}$/.test(word)) return [];
  return startingWith(word[0])
    .filter((id) => {
      const term = VOCABULARY[id];
      return term.at(-1) === word.at(-1) && distance(word, term) === term.length - word.length;
    })
    .map((id) => [id, QUALITY.contraction]);
}

/** The terms that a word may mean, possibly with repeats. Typos are tried only if the word is not in the index. */
export function matchingTerms(word: string, last: boolean): Fit[] {
  const known = isTerm(word);
  // The last word may be half typed. An earlier one may be clipped, as in "elem teacher", but not to a letter or two.
  const completions = (last || word.length > 2 ? startingWith(word) : []).map(
    (id): Fit => [id, known ? QUALITY.longer : QUALITY.completion],
  );
  const term = singular(word);
  if (known) return [...lookUpTerms([word], QUALITY.same), ...related(term), ...completions];
  const guesses = [...misspelt(term), ...contracted(word), ...related(term)];
  // "RNs" is too short for `singular`, which must leave "gas" and "EMS" alone.
  if (word.endsWith("s")) guesses.push(...lookUpTerms([word.slice(0, -1)], QUALITY.typo));
  if (completions.length === 0) return [...guesses, ...misspeltStart(word)];
  return [...completions, ...guesses.map(([id, quality]): Fit => [id, quality * QUALITY.longer])];
}
