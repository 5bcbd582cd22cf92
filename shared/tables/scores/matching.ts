// Matches each row to the category that it names.
import { outsideModel } from "../../economy/codes.ts";
import { InputError, quote } from "../../errors.ts";
import { count, list } from "../../format.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { type Category, isSoc } from "./categories.ts";
import type { Entry, Layout } from "./entries.ts";
import { SYSTEM_LABELS, type System, type UploadOptions } from "./fields.ts";
import { extractCode, type Keys } from "./keys.ts";
import { listSystems, US_SYSTEMS } from "./systems.ts";
import type { NearTitle } from "./titles.ts";

/** `by` is set if the key was unknown, and the row was matched by the cell beside it or by a near title. */
export type Matched = Entry & { category: Category; titled: boolean; by?: "beside" | "near" };
/** `title` is the text that was looked up among the official titles, and `near` the one that it may stand for. */
export type Unmatched = Entry & { reason: string; title?: string; near?: NearTitle };

export interface Matching {
  /** Rows that name an occupation in the model, with and without a score. */
  scored: Matched[];
  blank: Matched[];
  unmatched: Unmatched[];
}

/** Finding a near title is slow, so at most this many different texts are looked up. */
const MOST_LOOKED_UP = 2000;

const isCodeTurnedDate = (key: string, keys: Keys) => keys.isDate(key) && !keys.isKnown(key);

export function refuseDates(entries: Entry[], keys: Keys) {
  const dates = entries.filter(
    ({ key, beside, score }) => isCodeTurnedDate(key, keys) && isNumber(score) && !keys.isKnown(beside),
  );
  if (dates.length === 0) return;
  const [{ row, key }] = dates;
  const codes = keys.codesBehind(key);
  throw new InputError(
    `Row ${row}: ${quote(key)} is a SOC code that Excel has turned into a date` +
      (codes.length > 1 ? `, and could be any of ${list(codes)}. ` : ". ") +
      (dates.length > 1 ? `The same has happened to ${count(dates.length - 1, "more row")}. ` : "") +
      "Import the original file with that column as text and save it again. Or leave such rows out with dates=skip.",
    { parameter: "dates", options: ["skip"] },
  );
}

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
  if (/-\d\d00$/.test(code)) return "It stands for a whole group of occupations. Use broad or detailed SOC codes.";
  return "It is not a civilian Census or SOC code of 2010 or 2018.";
}

/** Matches by the `beside` cell: a title, or a SOC code whose two years agree. Four-digit codes are ambiguous. */
function categoryBeside({ beside }: Entry, system: System, keys: Keys): Category | undefined {
  if (!extractCode(beside)) return keys.resolve(beside, system);
  const [first, ...others] = keys.readings(beside).filter((category) => isSoc(category.system));
  return others.every(({ shares }) => shares[0]?.[0] === first.shares[0]?.[0]) ? first : undefined;
}

export function matchRows(entries: Entry[], system: System, { titles }: UploadOptions, keys: Keys): Matching {
  const iscoCodes = system === "isco-08" ? entries.flatMap(({ key }) => keys.iscoGroup(key)?.code ?? []) : [];
  const parents = new Set(iscoCodes.flatMap((code) => [1, 2, 3].map((digits) => code.slice(0, -digits))));
  const lookedUp = new Map<string, NearTitle | undefined>();
  function findNearTitle(text: string) {
    if (!lookedUp.has(text) && lookedUp.size < MOST_LOOKED_UP) lookedUp.set(text, keys.nearest(text));
    return lookedUp.get(text);
  }

  function identify(entry: Entry): Matched | Unmatched {
    const category = (system === "isco-08" && keys.iscoGroup(entry.key)) || keys.resolve(entry.key, system);
    if (category?.system === "isco-08" && parents.has(category.code))
      return { ...entry, reason: "It is an ISCO-08 group, and the table has rows for narrower ones under it." };
    if (category) return { ...entry, category, titled: !extractCode(entry.key) };
    const reason = whyUnknown(entry.key, system, keys);
    // An international title that is also a US one need not cover the same work.
    if (system === "isco-08") return { ...entry, reason };
    const beside = categoryBeside(entry, system, keys);
    if (beside) return { ...entry, category: beside, titled: !extractCode(entry.beside), by: "beside" };
    // A group's title is often near that of one of its members.
    if (/-\d\d00$/.test(extractCode(entry.key) ?? "")) return { ...entry, reason };
    const title = /^\D/.test(entry.key) && !keys.isDate(entry.key) ? entry.key : entry.beside;
    const near = findNearTitle(title);
    // An official title that is outside the model is not to be mistaken for an everyday one.
    if (near?.category.shares.length === 0) return { ...entry, reason };
    if (!near?.confident || titles !== "near") return { ...entry, reason, title, near };
    return { ...entry, category: keys.resolve(near.category.title, system) ?? near.category, titled: true, by: "near" };
  }

  const matching: Matching = { scored: [], blank: [], unmatched: [] };
  for (const entry of entries) {
    const found = identify(entry);
    if ("reason" in found) matching.unmatched.push(found);
    else if (found.category.shares.length > 0) matching[isMissing(entry.score) ? "blank" : "scored"].push(found);
    else matching.unmatched.push({ ...entry, reason: outsideModel(found.category) });
  }
  return matching;
}

export const askForNearTitles = (row: number, text: string, { category }: NearTitle) =>
  new InputError(
    `No row has a code or an exact title, but some are close: row ${row} has ${quote(text)}, for ` +
      `"${category.title}". Accept such titles with titles=near.`,
    { parameter: "titles", options: ["near"] },
  );

export function nothingScored({ blank, unmatched }: Matching, layout: Layout, system: System, keys: Keys): InputError {
  if (blank.length > 0) {
    return new InputError(
      `No occupation has a score in ${quote(layout.scoreColumn)}. Fill in at least one, from 0 to 1.`,
    );
  }
  const close = unmatched.find(({ near }) => near?.confident);
  if (close?.near) return askForNearTitles(close.row, close.beside || close.key, close.near);
  const [{ row, key, reason }] = unmatched;
  // Suggest another system only if it recognises more than half of the codes.
  const fits = (other: System) =>
    layout.entries.filter(({ key }) => keys.resolve(key, other)?.shares.length).length >
    layout.entries.filter(({ key }) => extractCode(key)).length / 2;
  const usable = US_SYSTEMS.filter((other) => other !== system && fits(other));
  return new InputError(
    `No row matches an occupation in the model. Row ${row} has ${quote(key)}. ${reason}`,
    usable.length > 0 ? { parameter: "system", options: usable } : {},
  );
}
