// Matches each row to the category that it names.
import { outsideModel } from "../../economy/codes.ts";
import type { Searcher } from "../../economy/economy.ts";
import { InputError, quote } from "../../errors.ts";
import { isMissing } from "../numbers.ts";
import { type Category, isSoc } from "./categories.ts";
import { distinctKeys, type Entry, memo, perKey } from "./entries.ts";
import { SYSTEM_LABELS, type System, type UploadOptions } from "./fields.ts";
import { extractCode, type Keys } from "./keys.ts";
import { listSystems, US_SYSTEMS } from "./systems.ts";
import type { NearTitle } from "./titles.ts";

/** `by` is set if the key was unknown, and the row was matched by the cell beside it or by a suggested title. */
export type Matched = Entry & { category: Category; titled: boolean; by?: "beside" | "near"; level: number };
/** `title` is the text that was looked up among the official titles, and `near` the one that it may stand for. */
export type Unmatched = Entry & { reason: string; title?: string; near?: NearTitle };

export interface Matching {
  /** Rows that name an occupation in the model, with and without a score. */
  scored: Matched[];
  blank: Matched[];
  unmatched: Unmatched[];
}

/** Finding a near title is slow, and searching slower, so at most this many different texts are looked up. */
const [MOST_LOOKED_UP, MOST_SEARCHED] = [2000, 100];

/** Whether the search may know what a text means. */
export const isSearchable = (text: string) =>
  /^\p{L}/u.test(text) && !/^((grand |sub-?)?total|all occupations|average|mean|source|notes?)\b/i.test(text);

export const isCodeTurnedDate = (key: string, keys: Keys) => keys.isDate(key) && !keys.isKnown(key);

function whyUnknown(key: string, system: System, keys: Keys): string {
  if (!key) return "It has no code or title.";
  if (isCodeTurnedDate(key, keys)) return "It is a SOC code that Excel has turned into a date.";
  const code = extractCode(key);
  if (!code) return "It is not a code or an exact title.";
  if (system === "isco-08") return "It is not an ISCO-08 group that has a link to a US occupation.";
  const others = US_SYSTEMS.filter((other) => keys.resolve(key, other));
  if (others.length > 0)
    return `It is a code in ${listSystems(others)}, but the table is read as ${SYSTEM_LABELS[system]}.`;
  if (/[XY]$/.test(code)) return "It is an ACS code for several SOC codes, which span more than one occupation here.";
  return "It is not a civilian Census or SOC code of 2010 or 2018.";
}

/** Matches by the `beside` cell: a title, or a SOC code whose two years agree. Four-digit codes are ambiguous. */
function categoryBeside(beside: string, system: System, keys: Keys): Category | undefined {
  if (!extractCode(beside)) return keys.resolve(beside, system);
  const [first, ...others] = keys.readings(beside).filter((category) => isSoc(category.system));
  return others.every(({ shares }) => shares[0]?.[0] === first.shares[0]?.[0]) ? first : undefined;
}

/** Leaves out the rows for SOC groups if they are subtotals of the other rows. */
function withoutSubtotals(matching: Matching, { groups }: UploadOptions): Matching {
  const wide = matching.scored.filter(({ category }) => category.wide);
  const narrow = matching.scored.filter(({ category }) => !category.wide);
  const occupations = (rows: Matched[]) =>
    new Set([...new Set(rows.map(({ category }) => category))].flatMap(({ shares }) => shares.map(([i]) => i)));
  const [grouped, listed] = [occupations(wide), occupations(narrow)];
  const overlap = [...grouped].filter((i) => listed.has(i)).length;
  if (groups === "fill" || (overlap === 0 && !groups)) return matching;
  if (!groups && overlap < grouped.size / 2)
    throw new InputError(
      `Row ${wide[0].row}, ${quote(wide[0].key)}, is a whole group, and some of the groups' occupations have rows too. ` +
        "Say whether a group's score holds for the rest with groups=fill, or is a subtotal with groups=skip.",
      { parameter: "groups", options: ["fill", "skip"] },
    );
  const reason = "It is a whole group of occupations, taken as a subtotal.";
  return {
    ...matching,
    scored: narrow,
    unmatched: [...matching.unmatched, ...wide.map((row) => ({ ...row, reason }))],
  };
}

export function matchRows(entries: Entry[], system: System, options: UploadOptions, keys: Keys, search?: Searcher) {
  const iscoCodes = new Set(
    system === "isco-08" ? distinctKeys(entries).map((key) => keys.iscoGroup(key)?.code ?? "") : [],
  );
  const parents = new Set([...iscoCodes].flatMap((code) => [1, 2, 3].map((digits) => code.slice(0, -digits))));
  const nearest = memo((text, count) => (count <= MOST_LOOKED_UP ? keys.nearest(text) : undefined));
  const bySearch = memo((text, count) => {
    const code = count <= MOST_SEARCHED && search?.(text, 1).results.at(0)?.code;
    const category = code ? keys.own.find((each) => each.code === code) : undefined;
    return category && { category, confident: false };
  });
  const acceptedRows = new Set(options.accept?.split(",").map(Number));
  /** Accepting a row's suggestion accepts it for every row with that title. */
  const accepted = new Set(entries.filter(({ row }) => acceptedRows.has(row)).map(({ key, beside }) => key + beside));

  function identify(key: string, beside: string): Omit<Matched, keyof Entry | "level"> | Omit<Unmatched, keyof Entry> {
    const category = (system === "isco-08" && keys.iscoGroup(key)) || keys.resolve(key, system);
    if (category?.system === "isco-08" && parents.has(category.code))
      return { reason: "It is an ISCO-08 group, and the table has rows for narrower ones under it." };
    if (category) return { category, titled: !extractCode(key) };
    const reason = whyUnknown(key, system, keys);
    // An international title that is also a US one need not cover the same work.
    if (system === "isco-08") return { reason };
    const other = categoryBeside(beside, system, keys);
    if (other) return { category: other, titled: !extractCode(beside), by: "beside" };
    const title = !key || extractCode(key) || keys.isDate(key) ? beside : key;
    const near = nearest(title) ?? (isSearchable(title) ? bySearch(title) : undefined);
    // An official title that is outside the model is not to be mistaken for an everyday one.
    if (near?.category.shares.length === 0) return { reason };
    const accepts = (near?.confident && options.titles === "near") || accepted.has(key + beside);
    if (!near || !accepts) return { reason, title, near };
    return { category: keys.resolve(near.category.title, system) ?? near.category, titled: true, by: "near" };
  }

  const identified = perKey((cells) => identify(...(cells.split("\n") as [string, string])));
  const matching: Matching = { scored: [], blank: [], unmatched: [] };
  for (const { row, key, beside, score } of entries) {
    const found = identified(`${key}\n${beside}`);
    if ("reason" in found) matching.unmatched.push({ row, key, beside, score, ...found });
    else if (found.category.shares.length === 0)
      matching.unmatched.push({ row, key, beside, score, reason: outsideModel(found.category) });
    else matching[isMissing(score) ? "blank" : "scored"].push({ row, key, beside, score, level: 0, ...found });
  }
  return withoutSubtotals(matching, options);
}
