// Detects the classification of a table's codes. Several use four digits, mostly with different meanings.
import { InputError, quote } from "../../errors.ts";
import { decimal, list } from "../../format.ts";
import type { CodeSystem } from "./categories.ts";
import { distinctKeys, type Entry, type Layout, whereKey } from "./entries.ts";
import { SYSTEM_LABELS, type System } from "./fields.ts";
import { extractCode, type Keys } from "./keys.ts";

export const US_SYSTEMS: CodeSystem[] = ["census-2010", "census-2018", "soc-2018", "soc-2010"];

/** Codes of IPUMS's OCC2010 that the Census lists of 2010 and 2018 lack. */
const IPUMS_ONLY = new Set(
  "0130 0320 0560 0620 0720 0730 1000 1100 1960 2020 2140 2150 3130 3240 3410 3530 3650 3950 7125 8230 9100".split(" "),
);

/** Unsupported classifications, recognised by the column's name. */
const FOREIGN: [name: RegExp, label: string][] = [
  [/occ\W?(19)?90\W?dd/i, "Autor and Dorn's occ1990dd"],
  [/occ\W?(1990|90ly)/i, "IPUMS's OCC1990"],
  [/occ\W?(1950|50ly)/i, "IPUMS's OCC1950"],
  [/isco[\W_]?(19)?[68]8/i, "an ISCO older than ISCO-08"],
];

/** The share of codes that must be in ISCO-08 for it to be offered. Some national lists share most of them. */
const NEARLY_ALL = 0.9;

export const namesIsco = (column: string) => /(?<![a-z])isco(?![a-z])|^isco/i.test(column);
const namesIpums = (column: string) => /ipums|occ\W?(2010|10ly)/i.test(column);

function refuseForeign(problem: string, { beside }: Layout): never {
  const titles = beside ? " Or read the table by its titles, with key=." : "";
  throw new InputError(
    `${problem} Convert the codes to Census 2010 or 2018, SOC or ISCO-08.${titles}`,
    beside ? { parameter: "key", options: [beside] } : {},
  );
}

function refuseIpums(short: Entry[], layout: Layout) {
  const ipumsCodes = new Set(
    distinctKeys(short)
      .map((key) => extractCode(key) ?? "")
      .filter((code) => IPUMS_ONLY.has(code)),
  );
  if (ipumsCodes.size < (namesIpums(layout.keyColumn) ? 1 : 2)) return;
  refuseForeign(
    `Codes such as ${list([...ipumsCodes].slice(0, 3))} are from IPUMS's OCC2010 or the Census list of 2002, not from ` +
      "Census 2010 or 2018. The same number can mean other work: in OCC2010, 30 is marketing managers, not legislators.",
    layout,
  );
}

/** Whether the table is in ISCO-08. Throws if its codes of up to four digits are neither ISCO-08 nor Census. */
function isIsco(short: Entry[], layout: Layout, given: System | undefined, keys: Keys): boolean {
  const known = (system: System) => whereKey(short, (key) => keys.resolve(key, system)).length;
  const [isco, census] = [known("isco-08"), Math.max(known("census-2010"), known("census-2018"))];
  const named = namesIsco(layout.keyColumn);
  const groups = whereKey(short, keys.iscoGroup).length;
  // Parent rows, such as 4300, are not counted against a table of unit groups.
  const isUnit = (key: string) => Number(extractCode(key)) >= 1000 && (keys.iscoGroup(key)?.code.length ?? 4) === 4;
  const units = whereKey(short, isUnit).length;
  const foreign = FOREIGN.find(([name]) => name.test(layout.keyColumn));
  if (given === "isco-08" && groups > 0) return true;
  if (foreign && !(given && census === short.length))
    refuseForeign(`The column ${quote(layout.keyColumn)} holds codes of ${foreign[1]}, which cannot be read.`, layout);
  if (named && !given) {
    if (isco > 0 ? isco >= 0.75 * units : groups >= 0.75 * short.length) return true;
    refuseForeign(`The column ${quote(layout.keyColumn)} does not hold ISCO-08's groups.`, layout);
  }
  if (isco > census && isco >= NEARLY_ALL * units) {
    throw new InputError(
      `${decimal(isco)} of the ${decimal(short.length)} codes are in the international ISCO-08, and ${decimal(census)} ` +
        "match a US Census code, perhaps by chance. If they are ISCO-08, say so with system=isco-08.",
      { parameter: "system", options: ["isco-08"] },
    );
  }

  const unknown = whereKey(short, (key) => !US_SYSTEMS.some((system) => keys.resolve(key, system)));
  const mostlyUnknown = unknown.length > short.length / 2;
  if (!mostlyUnknown || census === 0 || (!given && namesIpums(layout.keyColumn))) refuseIpums(short, layout);
  if (mostlyUnknown && census > 0 && !given) {
    refuseForeign(
      `${decimal(unknown.length)} of the ${decimal(short.length)} codes are neither Census nor SOC codes, such as ` +
        `${quote(unknown[0].key)} in row ${unknown[0].row}, so the rest may match only by chance.`,
      layout,
    );
  }
  if (!given && namesIpums(layout.keyColumn))
    throw new InputError(
      `The column ${quote(layout.keyColumn)} may hold IPUMS's OCC2010, in which some numbers mean other jobs. ` +
        "If they are the Census Bureau's own codes, say so with system=.",
      { parameter: "system", options: ["census-2010", "census-2018"] },
    );
  return false;
}

/** The system that is given, or else those that know the most rows, in order of precedence. */
export function likeliestSystems(layout: Layout, given: System | undefined, keys: Keys): System[] {
  const codes = whereKey(layout.entries, extractCode);
  const short = whereKey(codes, (key) => extractCode(key)?.length === 4);
  if (given !== "title" && short.length > codes.length / 2 && isIsco(short, layout, given, keys)) return ["isco-08"];
  if (given) return [given];
  const counts = US_SYSTEMS.map((system) => whereKey(codes, (key) => keys.resolve(key, system)).length);
  const most = Math.max(...counts);
  return most > 0 ? US_SYSTEMS.filter((_, i) => counts[i] === most) : ["title"];
}

export const listSystems = (systems: System[]) => list(systems.map((system) => SYSTEM_LABELS[system]));
