// Opens one of an economy's files, and reads the rows below its header.
import type { ListName } from "../../economy/own/input.ts";
import type { Reading } from "../../economy/own/reading.ts";
import type { FileSettings } from "../../economy/own/settings.ts";
import { InputError, quote, quoteFew } from "../../errors.ts";
import type { UserFile } from "../decode.ts";
import { isMissing, isNumber, type Mark, readWritten } from "../numbers.ts";
import { openSheets } from "../sheets.ts";
import { cellAt, type Row, type Table } from "../table.ts";
import { fieldName, HEADINGS, type Role } from "./headings.ts";

export type Source = Table & { file: string; sheet?: string; settings: FileSettings; reading: Reading };

type Context = Pick<Source, "settings" | "reading">;

export const refuse = ({ file }: Pick<Source, "file">, problem: string, row?: Row, parameter?: string) =>
  new InputError(`${file}${row ? `, row ${row.number}` : ""}: ${problem}`, { parameter });

export const isFigure = (cell: string) => isNumber(cell) || isMissing(cell);
const expected = (cell: string) => fieldName(cell) in HEADINGS || HEADINGS.count.test(fieldName(cell));

/** The file's table, or the sheets that the settings name, or else the one sheet that `suits`. */
export function openTables(part: ListName, file: UserFile, context: Context, suits: (source: Source) => boolean) {
  const wanted = [context.settings.sheets?.[part] ?? []].flat();
  const fault = (problem: string, name?: string) => refuse({ file: `The file of ${part}` }, problem, undefined, name);
  const locate = (sheet?: string) => ({ sheet, file: sheet ? `${part}.xlsx, sheet ${quote(sheet)}` : `${part}.csv` });
  let sources: Source[];
  try {
    sources = openSheets(file, { expected, local: true })
      .filter(({ name }) => name === undefined || wanted.length === 0 || wanted.includes(name))
      .map((sheet) => ({ ...sheet.read(), ...context, ...locate(sheet.name) }));
  } catch (error) {
    throw error instanceof InputError ? fault(error.message) : error;
  }
  const absent = wanted.find((name) => !sources.some(({ sheet }) => sheet === name));
  if (absent !== undefined) throw fault(`there is no sheet ${quote(absent)}.`, "sheets");
  if (wanted.length > 0 || sources.length === 1) return sources;
  const names = (some: Source[]) => quoteFew(some.map(({ sheet = "" }) => sheet));
  const [chosen = sources[0], ...rivals] = sources.filter(suits);
  const remedy = `Set "sheets": {"${part}": "NAME"}${part === "moves" ? ", or a list of names to sum them" : ""}.`;
  if (rivals.length > 0) throw fault(`the table could be on ${names([chosen, ...rivals])}. ${remedy}`, "sheets");
  context.reading.passed_over.push(`Sheets of ${part}.xlsx: ${names(sources.filter((other) => other !== chosen))}.`);
  return [chosen];
}

/** The column that moves_per_origin or moves_per_destination names, or -1. */
export function baseColumn({ settings }: Source, { cells }: Row): number {
  const heading = settings.moves_per_origin ?? settings.moves_per_destination;
  return typeof heading === "string" ? cells.map(fieldName).indexOf(fieldName(heading)) : -1;
}

/** The columns that could play a role: the one that the settings name, the one of that very name, or the usual ones. */
function findColumns(source: Source, header: Row, role: Role): number[] {
  const [names, base] = [header.cells.map(fieldName), role === "count" ? baseColumn(source, header) : -1];
  const matching = (test: (name: string) => boolean) => [...names.keys()].filter((k) => k !== base && test(names[k]));
  const given = source.settings.columns?.[role];
  const exact = matching((name) => name === fieldName(given ?? role));
  return exact.length > 0 || given ? exact : matching((name) => HEADINGS[role].test(name));
}

/** The first row near the top with the most of these columns, and how many it has. */
export function findHeader(source: Source, roles: Role[]) {
  const top = source.names ? [{ number: 0, cells: source.names }] : source.rows.slice(0, 100);
  const rate = (header: Row) => roles.filter((role) => findColumns(source, header, role).length > 0).length;
  const rated = top.map((header) => ({ header, found: rate(header) }));
  return rated.toSorted((a, b) => b.found - a.found)[0] ?? { header: { number: 1, cells: [] }, found: 0 };
}

/** The one column for a role, or -1 if it is optional and absent. */
export function chooseColumn(source: Source, header: Row, role: Role, optional = false): number {
  const found = findColumns(source, header, role);
  const given = source.settings.columns?.[role];
  if (found.length === 1 || (found.length === 0 && optional && !given)) return found[0] ?? -1;
  const absent = `there is no ${quote(given ?? role)} column among ${quoteFew(header.cells) || "its cells"}`;
  const problem = found.length > 1 ? `${role} could be ${quoteFew(found.map((k) => header.cells[k]))}` : absent;
  const remedy = `Name one in economy.json, as in "columns": {"${role}": "HEADING"}.`;
  throw refuse(source, `${problem}. ${remedy}`, undefined, "columns");
}

/** The decimal mark of the first unambiguous number. "1,234" is ambiguous. */
function guessDecimalMark(cells: string[]): Mark | undefined {
  for (const cell of cells) {
    const { point, comma } = /[.,]/.test(cell) ? (readWritten(cell)?.values ?? {}) : {};
    if ((point === undefined) !== (comma === undefined)) return point === undefined ? "comma" : "point";
  }
  return undefined;
}

/** The rows below a header, without notes and plain totals. `repeats` are the numbers of rows that repeat the header. */
export function readRecords(source: Source, header: Row) {
  const below = source.rows.filter(({ number }) => number > header.number);
  const repeats = below.filter(({ cells }) => cells.join() === header.cells.join()).map(({ number }) => number);
  const isAside = ({ cells }: Row) =>
    (cells.length === 1 && cells[0].includes(" ")) || /^(grand )?totals?:?$/i.test(cells.find(Boolean) ?? "");
  const asides = below.filter(isAside).map(({ cells }) => cells.find(Boolean) ?? "");
  if (asides.length > 0) source.reading.passed_over.push(`Notes and totals in ${source.file}: ${quoteFew(asides)}.`);
  const rows = below.filter((row) => !isAside(row) && !repeats.includes(row.number));
  const long = rows.find(({ cells }) => cells.length > header.cells.length);
  const sizes = `it has ${long?.cells.length} cells, but the header has ${header.cells.length}`;
  if (long) throw refuse(source, `${sizes}. Put quotes around a cell that holds the separator.`, long);
  const column = (k: number) => rows.map((row) => cellAt(row, k));

  /** Reads the numbers of `columns`, each by its own decimal mark if it shows one. A cell with % is divided by `percent`. */
  function numberReader(columns: number[]) {
    const marks = new Map(columns.map((k) => [k, guessDecimalMark(column(k))]));
    const usual = [...marks.values()].find(Boolean) ?? (source.decimalPoint ? "point" : undefined);
    return (row: Row, k: number, percent = 1): number | undefined | InputError => {
      const [cell, mark] = [cellAt(row, k), marks.get(k) ?? usual];
      if (isMissing(cell)) return undefined;
      const written = readWritten(cell);
      const fault = (problem: string) => refuse(source, `${header.cells[k]} is ${quote(cell)}, which ${problem}.`, row);
      if (!mark && written?.values.point !== written?.values.comma)
        return fault("could have a decimal or a thousands separator. Write it without thousands separators");
      const value = written?.values[mark ?? "point"];
      if (value === undefined) return fault("is not a number like the others");
      return written?.percent ? Number((value / percent).toPrecision(15)) : value;
    };
  }
  return { rows, repeats, column, numberReader };
}

export function orThrow<T>(value: T | InputError): T {
  if (value instanceof InputError) throw value;
  return value;
}
