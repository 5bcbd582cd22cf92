// A category is an entry in a classification (Census, SOC or ISCO), with the occupations that it falls in.
import { group } from "d3-array";
import { type CodeMatch, lookUp } from "../../economy/codes.ts";
import type { Economy } from "../../economy/economy.ts";
import { CODE_SYSTEMS, type Codes } from "../../economy/types.ts";
import { LINKS, type Soc } from "../../economy/us/links.ts";
import type { System } from "./fields.ts";

export type CodeSystem = Exclude<System, "title">;

/** Broad SOC codes count as part of their year's system. */
export interface Category extends Omit<CodeMatch, "system"> {
  system: CodeSystem;
  /** For a broad SOC code, the detailed codes under it. */
  members?: string[];
  /** The categories that an ISCO code, or a cell with several codes, stands for. */
  links?: Category[];
  /** Whether it is a SOC group, such as 43-0000, that spans several occupations. */
  wide?: boolean;
  /** Whether it is an occupation of the model, under the model's title. */
  own?: boolean;
}

export const SOC_SYSTEMS = ["soc-2018", "soc-2010"] as const;
export const isSoc = (system: System): system is Soc => system.startsWith("soc");

/** Every Census and SOC category, with the systems in order of precedence. */
export function officialCategories(codes: Codes): Category[] {
  return CODE_SYSTEMS.flatMap((listing) => {
    const system = listing.replace("-broad", "") as CodeSystem;
    return Object.keys(codes[listing]).map((code) => ({
      ...(lookUp(codes, listing, code) as CodeMatch),
      system,
      members: isSoc(system) ? LINKS.members[system][code] : undefined,
    }));
  });
}

/** A category whose score holds for each of `parts`. */
export function combine(system: CodeSystem, code: string, parts: Category[]): Category {
  const links = parts.flatMap((part) => part.links ?? part);
  const shares = [...new Map(links.flatMap((link) => link.shares))];
  return { system, code, title: links[0]?.title ?? "", shares, links };
}

export function iscoCategories(official: Category[]): Category[] {
  const soc = new Map(official.filter(({ system }) => system === "soc-2010").map((each) => [each.code, each]));
  const linked = (code: string) => LINKS.isco[code].flatMap((each) => soc.get(each) ?? []);
  return Object.keys(LINKS.isco).map((code) => combine("isco-08", code, linked(code)));
}

/** ISCO-08's wider groups, by the first one to three digits of their unit groups. */
export function iscoGroups(units: Category[]): Map<string, Category> {
  const groups = [1, 2, 3].flatMap((digits) => [...group(units, ({ code }) => code.slice(0, digits))]);
  return new Map(groups.map(([stem, under]) => [stem, combine("isco-08", stem, under)]));
}

const coveredOccupations = (categories: Category[]) =>
  new Set(categories.flatMap(({ shares }) => (shares.length > 0 ? shares.map(([index]) => index) : [-1])));

/**
 * Categories for SOC prefixes: groups such as 25-1000 and 43-0000, and the ACS's 15-113X, if it comes to one
 * occupation. The ACS's pattern leaves out whatever has a code of its own, so 11-10XX is chief executives
 * and legislators, without 11-1021.
 */
export function stemCategories(official: Category[], system: Soc, economy: Economy): Category[] {
  const inSystem = official.filter((category) => category.system === system);
  const listed = new Set(inSystem.map(({ code }) => code));
  const details = inSystem.filter(({ members }) => !members);
  const byOccupation = group(details, ({ shares }) => shares[0]?.[0] ?? -1);
  const hasOwnCode = (occupation: number) => {
    const all = byOccupation.get(occupation) ?? [];
    const broad = details.filter(({ code }) => code.startsWith(all[0]?.code.slice(0, 6)));
    return all.length === 1 || (all.length === broad.length && coveredOccupations(broad).size === 1);
  };
  const pooled = new Set([...byOccupation.keys()].filter((occupation) => occupation >= 0 && !hasOwnCode(occupation)));

  const category = (code: string, under: Category[]): Category[] => {
    const major = code.endsWith("-0000") && economy.facts?.groups?.[code.slice(0, 2)];
    // A major group is the model's own, which is the same whatever the year of the codes.
    const covered = major
      ? economy.occupations.flatMap(({ group }, i) => (code.startsWith(group) ? i : []))
      : [...coveredOccupations(under)].filter((occupation) => occupation >= 0);
    if (covered.length === 0 || listed.has(code)) return [];
    const wide = covered.length > 1;
    const title = major ? `${major} occupations` : wide ? `SOC group ${code}` : economy.occupations[covered[0]].title;
    const members = under.map((detail) => detail.code);
    return [{ system, code, title, shares: covered.map((occupation) => [occupation, 1]), members, wide }];
  };
  return [3, 4, 5, 6].flatMap((length) =>
    [...group(details, ({ code }) => code.slice(0, length))].flatMap(([stem, under]) => {
      const occupations = [...coveredOccupations(under)];
      const left = occupations.filter((occupation) => pooled.has(occupation));
      const all = byOccupation.get(left[0]) ?? [];
      const whole = left.length === 1 && all.every(({ code }) => code.startsWith(stem));
      const pattern = category(stem.padEnd(7, "X"), occupations.length === 1 ? under : whole ? all : []);
      // 25-1000 is all of 25-1, and not just 25-10.
      return stem.endsWith("0") ? pattern : [...pattern, ...category(stem.padEnd(7, "0"), under)];
    }),
  );
}
