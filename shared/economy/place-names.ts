// The names that a region is found by, and the spelling in which they are compared.
import type { Economy } from "./economy.ts";
import { isState, type Region } from "./regions.ts";

export interface PlaceName {
  region: Region;
  /** As readers see it, such as "Plano, TX". */
  matched: string;
  /** What a query is compared with: the name without its state, normalised. */
  key: string;
  states: string[];
  /** Roughly how many people it stands for. It decides between places of one name. */
  size: number;
}

/** A state comes before any place of its name, but not so far as to rule out New York City, or Los Angeles for "LA". */
const STATE_SIZES = { name: 20_000_000, code: 2_000_000 };
/** A state's name also finds its areas, which count for this share of their size. */
const WITHIN_STATE = 0.01;
const SHORT_FORMS = new Map(
  Object.entries({ st: "saint", ste: "sainte", ft: "fort", mt: "mount", n: "north", s: "south", e: "east", w: "west" }),
);

/** A last word is left short, since it may be a state or half typed. */
export const normalise = (text: string) =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}'’ʻ]|(?<=\b[a-z])\.(?=[a-z]\b)/gu, "")
    .replace(/[^a-z0-9]+/g, " ")
    .trim()
    .replace(/^((most|part) of )?(the )?/, "")
    .replace(/(^\w|\b\w{2,3})(?= )/g, (word) => SHORT_FORMS.get(word) ?? word);

export function regionNames({ nation, regions }: Economy): PlaceName[] {
  const stateNames = new Map(regions.filter(isState).map(({ code, name }) => [code, name]));
  return [nation, ...regions].flatMap((region) => {
    const { name, code, states, area } = region;
    const named = (text: string, size: number, where: string[] = []): PlaceName => ({
      region,
      matched: name,
      key: normalise(text),
      states: where,
      size,
    });
    if (!area) return [named(name, STATE_SIZES.name), named(code, STATE_SIZES.code)];
    const within = states.flatMap((state) => [state, stateNames.get(state) ?? ""]);
    return [
      named(name, area.jobs, states),
      // "Dallas-Fort Worth, TX" is also known without its state, and by its first city.
      ...[/,.*/, /[-/,].*/].map((rest) => named(name.replace(rest, ""), area.jobs, states.slice(0, 1))),
      ...within.map((state) => named(state, WITHIN_STATE * area.jobs)),
    ];
  });
}
