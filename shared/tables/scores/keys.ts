// A key is the cell that names a row's occupation: a code or an exact title.
import { group } from "d3-array";
import { standardCode } from "../../economy/codes.ts";
import type { Economy } from "../../economy/economy.ts";
import { InputError } from "../../errors.ts";
import { lazy } from "../../lazy.ts";
import { checkLists } from "../limits.ts";
import { withoutFootnote } from "../table.ts";
import {
  type Category,
  combine,
  iscoCategories,
  iscoGroups,
  officialCategories,
  SOC_SYSTEMS,
  stemCategories,
} from "./categories.ts";
import { isCodeAsDate } from "./dates.ts";
import { memo } from "./entries.ts";
import type { System } from "./fields.ts";
import { nearTitles, plain } from "./titles.ts";

/** Longer than any code or official title. */
const LONGEST = 300;

/** Undoes a number format that turned Census 9130 into "9,130". It cannot be a decimal: no code is under 10. */
const ungrouped = (key: string) => key.replace(/^([1-9])[,.' ](\d{3})(?:[.,]0+)?$/, "$1$2");

/** The ACS writes X or Y for the digits in which the SOC codes that it pools differ. */
function wildcardPattern(key: string): string | undefined {
  const [, major, rest] = /^(\d\d)-?(?=.{4}$)(\d+[XY]+)$/i.exec(key) ?? [];
  return major && `${major}-${rest.toUpperCase()}`;
}

/** The codes in a cell that lists several, such as "53-2011 | 53-2012". Shorter ones could be a decimal's halves. */
function listedCodes(key: string): string[] {
  const parts = key.length > LONGEST ? [] : key.split(/(?:[ |;/&+]|and|,(?= |\d\d-))+/);
  return parts.length > 1 && parts.every((part) => part.length >= 4 && standardCode(part)) ? parts : [];
}

/** A SOC code with its title: "43-3071 Tellers", "Tellers (43-3071)" or "Tellers - 43-3071". */
const TITLED_SOC = /^(\d\d-\d{4})(?:\.\d\d)?\W+\p{L}\D*$|^\D+(?:[([]|[-–:] )(\d\d-\d{4})(?:\.\d\d)?[)\]]?$/u;
/** A Census code with its title. Such a number may be a year or another list's code, so the title is read. */
const CODE_BESIDE_TITLE = /^\d{1,4} | \d{1,4}$/;

/** A cell's code in its standard spelling, or the first if it lists several. */
export function extractCode(marked: string): string | undefined {
  if (marked.length > LONGEST) return undefined;
  if (/^\d{1,4}$/.test(marked)) return marked.padStart(4, "0");
  const titled = TITLED_SOC.exec(marked);
  if (titled || !/^\d/.test(marked)) return titled?.[1] ?? titled?.[2];
  const key = withoutFootnote(marked);
  return standardCode(ungrouped(key)) ?? wildcardPattern(key) ?? standardCode(listedCodes(key)[0] ?? "");
}

/** Every category, with those of each code and of each title. The economy must have Census and SOC codes. */
export function categoryIndex(economy: Economy) {
  const codes = economy.codes?.systems;
  if (!codes) throw new InputError(`A table of scores needs Census or SOC codes, which ${economy.name} does not have.`);
  const own = economy.occupations.map(
    ({ code, title }, i): Category => ({ system: "census-2010", code, title, shares: [[i, 1]], own: true }),
  );
  const official = officialCategories(codes);
  const stems = SOC_SYSTEMS.flatMap((system) => stemCategories(official, system, economy));
  const units = iscoCategories(official);
  const groups = iscoGroups(units);
  const byCode = group([...official, ...stems, ...units], ({ code }) => code);

  /** The categories with each title: the model's own first, then the systems' in order of precedence. */
  const titles = group([...own, ...official, ...stems.filter(({ code }) => code.endsWith("-0000"))], ({ title }) =>
    plain(title),
  );
  const near = lazy(() => nearTitles([...titles.values()].map(([first]) => first)));
  return { own, official, groups, byCode, titles, near };
}

export type Keys = ReturnType<typeof keyReader>;

/** Functions that look up the cells of one table. */
export function keyReader(economy: Economy) {
  const { own, groups, byCode, titles, near } = economy.keep(categoryIndex);
  const isDate = (text: string) => isCodeAsDate(text, byCode);

  const listReadings = memo((key, count): Category[] => {
    checkLists(count);
    const listed = listedCodes(withoutFootnote(key));
    return [...group(listed.flatMap(readings), ({ system }) => system)]
      .filter(([, parts]) => parts.length >= listed.length)
      .map(([system, parts]) => combine(system, key, parts));
  });

  /** Every category that a key names, in any system. */
  function readings(key: string): Category[] {
    if (key.length > LONGEST) return [];
    const code = extractCode(key);
    if (!code) return titles.get(plain(withoutFootnote(key)).replace(CODE_BESIDE_TITLE, "")) ?? [];
    const listed = listedCodes(withoutFootnote(key));
    if (listed.length === 0) return byCode.get(code) ?? [];
    return listed.every((part) => byCode.has(standardCode(part) ?? "")) ? listReadings(key) : [];
  }

  /** The ISCO-08 group that a key names, by its digits alone (431) or filled out with zeros (4310). */
  const iscoGroup = (key: string) =>
    resolve(key, "isco-08") ?? groups.get(key.replace(/\.0+$/, "").replace(/^(?=\d{4}$)(\d+?)0+$/, "$1"));

  const isKnown = (key: string) => readings(key).length > 0;
  const isWide = (key: string) => Boolean(readings(key)[0]?.wide);

  /** Whether a cell names an occupation, or did until Excel made a date of it. */
  const isKey = (cell: string) => cell !== "" && (isKnown(cell) || isDate(cell));

  /** The category that a key names in one system. A title from any other system is accepted too. */
  function resolve(key: string, system: System): Category | undefined {
    const all = readings(key);
    return all.find((match) => match.system === system) ?? (extractCode(key) ? undefined : all[0]);
  }

  /** The official title that a text differs from only in form. */
  const nearest = (text: string) =>
    text.length > LONGEST || extractCode(text) ? undefined : near()(withoutFootnote(text));

  const looksLikeKey = (cell: string) => extractCode(cell) !== undefined || isKey(cell);
  return { isDate, readings, isKnown, isWide, isKey, looksLikeKey, resolve, iscoGroup, nearest, own };
}
