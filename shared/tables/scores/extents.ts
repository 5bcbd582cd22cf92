// Works out how much of an occupation a code or a title covers.
import { greatest, group, sum } from "d3-array";
import type { Economy } from "../../economy/economy.ts";
import { LINKS } from "../../economy/us/links.ts";
import { type Category, type CodeSystem, isSoc, SOC_SYSTEMS } from "./categories.ts";
import { categoryIndex, keyReader } from "./keys.ts";

/** The finest division of an occupation in one system: a detailed SOC code, or a Census code. */
export interface Piece {
  code: string;
  /** The share of the code that falls in the occupation. */
  share: number;
  /** The share of the occupation's jobs that are in this code. */
  jobs: number;
}

export interface Extent {
  pieces: Piece[];
  /** The number of codes that the category groups, or 0 if it is not a group. */
  members: number;
}

export interface Named {
  category: Category;
  /** Whether the row gave a title, not a code. The same title may exist in several systems. */
  titled: boolean;
}

const CENSUS_SYSTEMS = ["census-2010", "census-2018"] as const;

/** Each occupation's pieces, by system. */
function occupationPieces(economy: Economy) {
  const all = economy.keep(categoryIndex).official.flatMap(({ system, code, shares, members }) => {
    if (members || system === "isco-08") return [];
    const jobs = LINKS.jobs[system][code] ?? 0;
    return shares.map(([occupation, share]) => ({ occupation, system, code, share, jobs: jobs * share }));
  });
  const grouped = group(all, ({ occupation, system }) => `${occupation} ${system}`);
  for (const pieces of grouped.values()) {
    const total = sum(pieces, ({ jobs }) => jobs);
    for (const piece of pieces) piece.jobs = total > 0 ? piece.jobs / total : 1 / pieces.length;
  }
  const undivided = [{ code: "", share: 1, jobs: 1 }];
  return (occupation: number, system: CodeSystem): Piece[] => grouped.get(`${occupation} ${system}`) ?? undivided;
}

/** The pieces of one occupation that each category covers. Titles are mapped to SOC so that they can be compared. */
export function measureExtents(economy: Economy, occupation: number, named: Named[]): Extent[] {
  const { readings } = economy.keep(keyReader);
  const pieces = (system: CodeSystem) => economy.keep(occupationPieces)(occupation, system);
  const covers = ({ system, code, members = [code] }: Category) =>
    pieces(system).filter((piece) => members.includes(piece.code) || code.endsWith("-0000"));
  const toExtent = (category: Category) => ({ pieces: covers(category), members: category.members?.length ?? 0 });

  // If all the titles are in one Census list, use that list: its entries never overlap.
  for (const system of named.length > 1 && named.every(({ titled }) => titled) ? CENSUS_SYSTEMS : []) {
    const listed = named.flatMap(
      ({ category }) =>
        readings(category.title).find((each) => each.system === system && !each.own && covers(each).length > 0) ?? [],
    );
    if (listed.length === named.length) return listed.map(toExtent);
  }

  const findSocMatches = ({ category, titled }: Named) =>
    (titled ? readings(category.title) : [category]).filter((soc) => isSoc(soc.system) && covers(soc).length > 0);
  const socMatches = named.map(findSocMatches);
  const year =
    greatest(SOC_SYSTEMS, (system) => socMatches.filter((each) => each.some((soc) => soc.system === system)).length) ??
    "soc-2018";

  return named.map(({ category, titled }, k) => {
    if (!titled) {
      const isOwn = category.system === "census-2010" && category.code === economy.occupations[occupation].code;
      if (!isOwn) return toExtent(category);
      // The model's own code also covers any Census codes merged into the occupation that the table omits.
      const others = named.flatMap((other, j) => (j === k || other.titled ? [] : covers(other.category)));
      return {
        pieces: [{ code: category.code, share: 1, jobs: Math.max(0, 1 - sum(others, ({ jobs }) => jobs)) }],
        members: 0,
      };
    }
    const soc = socMatches[k].find(({ system }) => system === year) ?? socMatches[k].at(0);
    // "Cashiers" means the whole occupation, unless the table also has a sibling such as "Booth cashiers".
    if (soc && !soc.members && (named.length > 1 || !category.own)) return toExtent(soc);
    const whole = category.own || (!isSoc(category.system) && pieces(category.system).length === 1);
    return whole ? { pieces: pieces(year), members: pieces(year).length } : toExtent(soc ?? category);
  });
}
