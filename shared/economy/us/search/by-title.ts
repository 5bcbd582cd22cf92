// Ranks occupations by their titles, and says whether the first is clearly the one meant.

import { type Candidate, type Closeness, candidatesFor } from "./candidates.ts";
import { respacings } from "./compounds.ts";
import { type Hit, TITLE_SEPARATOR } from "./types.ts";
import type { Word } from "./words.ts";

/** Points deducted from a match that needed words of the query joined or split. */
const RESPACING_PENALTY = 0.5;

/** Points added when a query of one word is a whole title: a pathologist is not a speech pathologist. */
const ONE_WORD_BONUS = 1.5;

/** The lead in points over the second occupation that makes the first one confident. */
const CLEAR_LEAD: Record<Closeness, number> = { whole: 2, main: 3, loose: Number.POSITIVE_INFINITY };

/** After a field, these only mean its workers: "security personnel" do no personnel work. */
const COLLECTIVE = /^(personnel|staff|crew|team|employees|workforce)$/;

const distinct = (words: Word[]) => words.filter((word, i) => words.findIndex(({ text }) => text === word.text) === i);

/** Each occupation once, best first. */
function rank(words: Word[]): Candidate[] {
  const respaced = respacings(words)
    .flatMap((reading) => candidatesFor(distinct(reading)))
    .map((candidate) => ({ ...candidate, points: candidate.points - RESPACING_PENALTY }));
  const candidates = [...candidatesFor(distinct(words)), ...respaced];
  if (words.length === 1)
    for (const candidate of candidates) if (candidate.closeness === "whole") candidate.points += ONE_WORD_BONUS;
  const best = new Map<number, Candidate>();
  for (const candidate of candidates.sort((a, b) => b.points - a.points))
    if (!best.has(candidate.occupation)) best.set(candidate.occupation, candidate);
  return [...best.values()];
}

/** Up to `limit` occupations, each with its best-matching title. */
export function searchTitles(words: Word[], limit: number): Hit[] {
  const ranked = rank(words);
  const [before, last] = words.slice(-2);
  if (last && COLLECTIVE.test(last.text) && before.phrase === last.phrase && !ranked[0]?.literal)
    return searchTitles(words.slice(0, -1), limit).map((hit) => ({ ...hit, match: "partial", confident: false }));
  const second = ranked[1]?.points ?? 0;
  return ranked.slice(0, limit).map(({ occupation, points, titles, place, closeness, literal, soc }) => ({
    occupation,
    matched: titles.split(TITLE_SEPARATOR)[place],
    match: literal ? "exact" : "partial",
    soc,
    confident: points - second >= CLEAR_LEAD[closeness],
  }));
}
