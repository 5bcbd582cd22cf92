// Why the rows of a table cannot be used as they are, with the option that would settle it.
import { InputError, quote } from "../../errors.ts";
import { count } from "../../format.ts";
import { isNumber } from "../numbers.ts";
import { type Entry, type Layout, whereKey } from "./entries.ts";
import type { System } from "./fields.ts";
import { extractCode, type Keys } from "./keys.ts";
import { isCodeTurnedDate, type Matched, type Matching } from "./matching.ts";
import { US_SYSTEMS } from "./systems.ts";

export function refuseDates(entries: Entry[], keys: Keys) {
  const dates = whereKey(entries, (key) => isCodeTurnedDate(key, keys)).filter(
    ({ beside, score }) => isNumber(score) && !keys.isKnown(beside),
  );
  if (dates.length === 0) return;
  const [{ row, key }] = dates;
  throw new InputError(
    `Row ${row}: ${quote(key)} is a SOC code that Excel has turned into a date. ` +
      (dates.length > 1 ? `The same has happened to ${count(dates.length - 1, "more row")}. ` : "") +
      "Import the original file with that column as text and save it again. Or leave such rows out with dates=skip.",
    { parameter: "dates", options: ["skip"] },
  );
}

/** Throws if a code and the title beside it name different occupations. O*NET's own titles, under .01 and up, may. */
export function refuseContradiction(used: Matched[], layout: Layout, keys: Keys) {
  const checked = new Set<string>();
  const odd = used.find(({ key, category, beside, by }) => {
    if (checked.size === checked.add(`${key}\n${beside}`).size) return false;
    if (by || category.system === "isco-08" || /\.(?!00)\d\d$/.test(key)) return false;
    const named = keys.readings(beside).flatMap(({ shares }) => shares);
    return named.length > 0 && !named.some(([index]) => category.shares.some(([own]) => own === index));
  });
  if (!odd) return;
  throw new InputError(
    `Row ${odd.row} has ${quote(odd.key)}, which is "${odd.category.title}", beside ${quote(odd.beside)}. ` +
      "Correct one of them. Or say which column counts, with key=.",
    { parameter: "key", options: [layout.keyColumn, layout.beside ?? ""] },
  );
}

export function nothingScored({ blank, unmatched }: Matching, layout: Layout, system: System, keys: Keys): InputError {
  if (blank.length > 0) {
    return new InputError(
      `No occupation has a score in ${quote(layout.scoreColumn)}. Fill in at least one, from 0 to 1.`,
    );
  }
  const suggested = unmatched.filter(({ near }) => near).slice(0, 100);
  if (suggested.length > 0) {
    const [parameter, value] = suggested.every(({ near }) => near?.confident)
      ? ["titles", "near"]
      : ["accept", suggested.map(({ row }) => row).join()];
    const pairs = suggested
      .slice(0, 10)
      .map(({ title = "", near }) => `${quote(title)} may be "${near?.category.title}"`);
    return new InputError(
      `No row has a code or an official title. ${pairs.join("; ")}${suggested.length > 10 ? "; and so on" : ""}. ` +
        `Accept these suggestions with ${parameter}=${value}.`,
      { parameter, options: [value] },
    );
  }
  const [{ row, key, reason }] = unmatched;
  // Suggest another system only if it recognises more than half of the codes.
  const fits = (other: System) =>
    whereKey(layout.entries, (key) => keys.resolve(key, other)?.shares.length).length >
    whereKey(layout.entries, extractCode).length / 2;
  const usable = US_SYSTEMS.filter((other) => other !== system && fits(other));
  return new InputError(
    `No row matches an occupation in the model. Row ${row} has ${quote(key)}. ${reason}`,
    usable.length > 0 ? { parameter: "system", options: usable } : {},
  );
}
