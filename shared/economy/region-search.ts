// Finds a region by one of its names, with or without a state after it.
import { distance } from "fastest-levenshtein";
import { normalise, type PlaceName } from "./place-names.ts";
import type { Region } from "./regions.ts";
import { STATES } from "./us/states.ts";

export interface RegionMatch {
  region: Region;
  matched: string;
  /** True of the first match at most, when the query very likely means it and no other. */
  confident: boolean;
}

/** One way to read a query. */
interface Reading {
  name: string;
  /** The states that its last words may mean. */
  states?: string[];
  exactOnly?: boolean;
}

/** How well a name fits a query, from the worst. Each slip of a misspelt name counts one less than `misspelt`. */
const FIT = { none: 0, misspelt: 3, laterWord: 4, start: 5, exact: 6 };
/** A match is confident if it is this many times the size of any other of its name. */
const CLEAR_LEAD = 10;
/** A name that only starts with the query counts against that for this share of its size. */
const LONGER_NAME = 0.01;

const STATE_NAMES = Object.entries(STATES).map(([code, name]) => ({ code, name: normalise(name) }));
/** A newspaper's other abbreviations, such as "Calif.", are the start of the state's name. */
const NEWSPAPER_STATES: Record<string, string> = { fl: "fla", wv: "w va", al: "ala", ms: "miss" };
const FILLER =
  /^(the )?(greater|metro|downtown|(city|town|state) of) | (metro(politan)? area|metro|area|state|township|twp)\b/gi;

/** The state at the end of a query. It is `certain` if it is given in full, or follows a comma. */
export function readState(text: string) {
  const words = normalise(text).split(" ");
  for (const inFull of [true, false])
    for (let k = Math.max(inFull ? 0 : 1, words.length - 3); k < words.length; k++) {
      const ending = words.slice(k).join(" ");
      const spelt = normalise(ending) || ending;
      const states = STATE_NAMES.filter(({ code, name }) =>
        inFull ? name === spelt || [code, NEWSPAPER_STATES[code]].includes(ending) : name.startsWith(spelt),
      ).map(({ code }) => code);
      if (states.length > 0)
        return { name: words.slice(0, k).join(" "), states, certain: inFull || text.includes(",") };
    }
  return undefined;
}

function fitOf({ key, matched, region }: PlaceName, { name, exactOnly }: Reading): number {
  if (key === name) return FIT.exact;
  if (exactOnly) return FIT.none;
  if (key.startsWith(name)) return FIT.start;
  return name.length > 2 && matched === region.name && key.includes(` ${name}`) ? FIT.laterWord : FIT.none;
}

const sortedLetters = (text: string) => [...text].sort().join("");

function fitOfGuess({ key }: PlaceName, { name }: Reading): number {
  const allowed = Math.min(2, Math.floor(name.length / 3));
  // Measuring every name would be slow, and few misspellings have both ends wrong.
  if (Math.abs(key.length - name.length) > allowed || (key[0] !== name[0] && key.at(-1) !== name.at(-1)))
    return FIT.none;
  const slips = distance(key, name);
  if (slips > allowed) return FIT.none;
  // Two letters that change places, as in "Pheonix", are one slip.
  return FIT.misspelt - (sortedLetters(key) === sortedLetters(name) ? 1 : slips);
}

/** Each region's best name for a reading: the best fit first, and then the largest. */
function rank(names: readonly PlaceName[], reading: Reading, measure = fitOf): RegionMatch[] {
  const { states } = reading;
  const best = new Map<Region, PlaceName & { fit: number }>();
  for (const name of names) {
    const fit = measure(name, reading);
    if (fit === FIT.none || (states && !name.states.some((state) => states.includes(state)))) continue;
    const held = best.get(name.region);
    if (!held || (fit - held.fit || name.size - held.size) > 0) best.set(name.region, { ...name, fit });
  }
  const [first, ...others] = [...best.values()].sort((a, b) => b.fit - a.fit || b.size - a.size);
  if (!first) return [];
  const weight = (fit: number) => (fit === FIT.exact ? 1 : states ? 0 : LONGER_NAME);
  const leads =
    first.fit === FIT.exact && others.every(({ fit, size }) => first.size >= CLEAR_LEAD * weight(fit) * size);
  return [first, ...others].map(({ region, matched }, k) => ({ region, matched, confident: leads && k === 0 }));
}

/** The ways to read a query, in the order to try them. "Port Washington" is a name before it is Port in a state. */
function readings(text: string): Reading[] {
  const [whole, inState] = [{ name: normalise(text) }, readState(text)];
  if (!inState) return [whole];
  if (!inState.certain) return [whole, inState];
  // With no comma, "Palo Al" may be half typed, and not in Alabama.
  return [{ ...whole, exactOnly: true }, inState, ...(text.includes(",") ? [] : [whole])];
}

/** The regions that a query may mean, best first. Misspelt names are tried last, and only within a state that it gives. */
export function searchRegions(names: readonly PlaceName[], text: string): RegionMatch[] {
  if (!normalise(text)) return [];
  const plain = text.trim().replace(FILLER, "");
  for (const reading of [...new Set([text.trim(), plain])].flatMap(readings)) {
    const found = rank(names, reading);
    if (found.length > 0) return found;
  }
  const inState = readState(plain);
  return rank(names, inState?.certain ? inState : { name: normalise(plain) }, fitOfGuess);
}
