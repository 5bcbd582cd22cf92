// Treats every file as a list of sheets. A text file has just one.

import { InputError, quote, quoteFew } from "../errors.ts";
import { decode, toBytes, type UserFile } from "./decode.ts";
import { type Hints, readDelimited } from "./delimited.ts";
import { looksLikeJson, readJson } from "./json.ts";
import { checkBytes, checkCells, checkLocalBytes } from "./limits.ts";
import { type Sheet, type Table, tidy } from "./table.ts";
import { openWorkbook } from "./workbook/index.ts";

const isZip = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";

export function openSheets(file: UserFile, hints: Hints = {}, cellLimit = checkCells): Sheet[] {
  const bytes = toBytes(file);
  (hints.local ? checkLocalBytes : checkBytes)(bytes.length);
  if (isZip(bytes)) return openWorkbook(bytes, cellLimit);
  let text = decode(bytes);
  function read() {
    const table = looksLikeJson(text) ? readJson(text) : readDelimited(text, hints);
    // It is no longer needed, and may take 20 MB.
    text = "";
    return table;
  }
  return [{ read }];
}

const sheetNames = (sheets: Sheet[]) => sheets.map(({ name = "" }) => name);

const askForSheet = (problem: string, sheets: Sheet[]) =>
  new InputError(`${problem} Choose one with sheet=.`, { parameter: "sheet", options: sheetNames(sheets) });

function findSheet(sheets: Sheet[], wanted: string): Sheet {
  if (sheets[0].name === undefined)
    throw new InputError("A sheet was named, but the file is not a workbook.", { parameter: "sheet" });
  const text = tidy(wanted).toLowerCase();
  const found = sheets.find(({ name = "" }) => tidy(name).toLowerCase() === text) ?? sheets[Number(text) - 1];
  if (found) return found;
  throw askForSheet(`The workbook has no sheet ${quote(wanted)}, only ${quoteFew(sheetNames(sheets))}.`, sheets);
}

/** Rates how likely a table is to be the one wanted. Higher is better, and 0 rules it out. */
export type Suits = (table: Table) => number;

function rate(sheet: Sheet, suits: Suits, sheets: Sheet[]): Sheet & { rating: number; table?: Table } {
  try {
    const table = sheet.read();
    const rating = suits(table);
    return rating > 0 ? { ...sheet, table, rating: sheet.hidden ? rating - 0.5 : rating } : { ...sheet, rating };
  } catch (error) {
    if (!(error instanceof InputError && error.kind === "too-large")) throw error;
    const details = { kind: "too-large", parameter: "sheet", options: sheetNames(sheets) } as const;
    throw new InputError(`${error.message} Or read just one sheet, with sheet=.`, details);
  }
}

/** The sheet asked for by name or number, or else the best rated. Visible sheets win ties with hidden ones. */
export function chooseSheet(sheets: Sheet[], wanted: string | undefined, suits: Suits): Table & { sheet?: string } {
  if (wanted || sheets.length === 1) {
    const sheet = wanted ? findSheet(sheets, wanted) : sheets[0];
    return { ...sheet.read(), sheet: sheet.name };
  }
  const rated = sheets.map((sheet) => rate(sheet, suits, sheets));
  const highest = Math.max(...rated.map(({ rating }) => rating));
  const best = rated.filter(({ rating }) => rating === highest);
  const [{ table, name }] = best;
  const names = quoteFew(sheetNames(best));
  if (!table) throw new InputError(`No sheet has a table of scores. The workbook has ${names}.`);
  if (best.length > 1) throw askForSheet(`The table could be on any of the sheets ${names}.`, best);
  return { ...table, sheet: name };
}
