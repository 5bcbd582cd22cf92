import { greatest } from "d3-array";
import { InputError, quote } from "../../errors.ts";
import { askFor, type Column, listed, soundsLikeKey, soundsLikeScore } from "../columns.ts";
import { isMissing, isNumber } from "../numbers.ts";
import { cellAt, type Row } from "../table.ts";
import type { System } from "./fields.ts";
import { isYear } from "./header.ts";
import { extractCode, type Keys } from "./keys.ts";
import { namesIsco } from "./systems.ts";

/** A column stays a candidate if it recognises at least this share of the rows that the best column does. */
const CLOSE = 0.9;

interface Candidate extends Column {
  /** The rows in which it names an occupation. */
  known: Row[];
  titles: boolean;
  isco: boolean;
  /** Whether it holds SOC groups, or bare numbers, more than anything else. */
  wide: boolean;
  numbers: boolean;
}

function shareOccupation(a: string, b: string, keys: Keys): boolean {
  const occupations = (cell: string) => keys.readings(cell).flatMap(({ shares }) => shares.map(([index]) => index));
  const named = occupations(a);
  return occupations(b).some((index) => named.includes(index));
}

/** Whether the titles and the codes name the same occupation in at least half of the rows that have both. */
function agrees(titles: Candidate, codes: Candidate, keys: Keys): boolean {
  const coded = titles.known.filter((row) => keys.isKnown(cellAt(row, codes.index)));
  const agreeing = coded.filter((row) => shareOccupation(cellAt(row, titles.index), cellAt(row, codes.index), keys));
  return agreeing.length >= coded.length / 2;
}

function rateKeyColumn(column: Column, rows: Row[], keys: Keys, system?: System): Candidate {
  const cell = (row: Row) => cellAt(row, column.index);
  // In an ISCO column, accept two- and three-digit groups too.
  const named = (namesIsco(column.name) || (system === "isco-08" && soundsLikeKey(column))) && !soundsLikeScore(column);
  const known = rows.filter((row) => keys.isKey(cell(row)) || (named && /^\d{1,4}(\.0+)?$/.test(cell(row))));
  const most = (test: (text: string) => boolean) => known.filter((row) => test(cell(row))).length > known.length / 2;
  const titles = most((text) => !extractCode(text) && !keys.isDate(text));
  const isco = !titles && (named || most((text) => keys.readings(text)[0]?.system === "isco-08"));
  return { ...column, known, titles, isco, wide: most(keys.isWide), numbers: most((text) => /^\d{1,4}$/.test(text)) };
}

const isWords = (cell: string) => /^\p{L}/u.test(cell) && !isMissing(cell);

/** The column most likely to hold titles that are not official: by how many are nearly so, and then by its name. */
function everydayTitles(columns: Column[], rows: Row[], keys: Keys): Column | undefined {
  const rated = columns.slice(0, 50).map((column) => {
    const texts = rows.slice(0, 50).map((row) => cellAt(row, column.index));
    const near = texts.filter((text) => keys.nearest(text)?.confident).length;
    return { column, rating: texts.some(isWords) ? near + Number(soundsLikeKey(column)) / 2 : 0 };
  });
  const best = greatest(rated, ({ rating }) => rating);
  return best?.rating ? best.column : undefined;
}

/** The column that names the same occupations in the other way: titles beside codes, or codes beside titles. */
export function columnBeside(key: Column, others: Column[], rows: Row[], keys: Keys): Column | undefined {
  const own = rateKeyColumn(key, rows, keys);
  const rated = others.map((column) => rateKeyColumn(column, rows, keys)).filter(({ wide }) => !wide);
  const fitting = rated
    .filter((other) => other.known.length > 0 && other.titles !== own.titles && !other.isco)
    .filter((other) => (other.titles ? agrees(other, own, keys) : agrees(own, other, keys) && !soundsLikeScore(other)));
  const best = greatest(fitting, ({ known }) => known.length);
  return best ?? (own.titles ? undefined : everydayTitles(rated.filter(soundsLikeKey), rows, keys));
}

export function noOccupations([first]: Row[]): InputError {
  return new InputError(
    `No row names an occupation; row ${first.number} is ${quote(first.cells.join(" | "))}. Each needs a Census code ` +
      "(9130), a SOC code (53-3032) or an exact title, and a score, with a comma, semicolon or tab between them.",
  );
}

/** The items that pass the test, or all of them if none does. */
function preferring<T>(items: T[], test: (item: T) => boolean): T[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}

const askForKey = (rivals: Column[]) =>
  askFor("key", `The occupations could be in ${listed(rivals)}. Choose one with key=.`, rivals);

/** Finds the column of occupations. Scores, years and other numbers can look like one: 50 and 2025 are Census codes. */
export function chooseKeyColumn(columns: Column[], rows: Row[], system: System | undefined, keys: Keys): Column {
  const rated = columns.map((column) => rateKeyColumn(column, rows, keys, system));
  const unknown = rated.filter(({ known }) => known.length === 0);
  const everyday = everydayTitles(unknown, rows, keys);
  const texts = [...rated.filter(({ titles }) => titles), ...(everyday ? [everyday] : [])];
  const confirms = (titles: Column, codes: Column) =>
    rows.slice(0, 50).some((row) => {
      const title = keys.nearest(cellAt(row, titles.index))?.category.title ?? "";
      return shareOccupation(title, cellAt(row, codes.index), keys);
    });
  function byChance(column: Candidate): boolean {
    const dated = /year/i.test(column.name);
    if (!column.numbers || (!dated && (soundsLikeKey(column) || /^id$/i.test(column.name)))) return false;
    const years = rows.every((row) => !cellAt(row, column.index) || isYear(cellAt(row, column.index)));
    if (years) return dated || rows.some(({ cells }) => cells.length > 2);
    return texts.length > 0 && !texts.some((titles) => confirms(titles, column));
  }
  const keyed = rated.filter((column) => column.known.length > 0 && !byChance(column));
  if (keyed.length === 0 && everyday) return everyday;
  if (keyed.length === 0) throw noOccupations(rows);
  if (everyday && keyed.every(({ wide }) => wide)) throw askForKey([everyday, ...keyed]);
  // A column of groups says where each row belongs, unless it is all that there is.
  const narrow = preferring(keyed, ({ wide }) => !wide);
  const notScores = preferring(narrow, (column) => !soundsLikeScore(column));
  const leavesScores = ({ index }: Column) =>
    rows.some(({ cells }) => cells.some((cell, i) => i !== index && isNumber(cell)));

  // If a table has both ISCO and US codes, prefer the US ones.
  const hasUsCodes = notScores.some((column) => !column.isco && !column.titles && soundsLikeKey(column));
  const inSystem = preferring(notScores, ({ index, known, titles, isco }) => {
    if (!system) return !(isco && hasUsCodes);
    if (system === "title" || system === "isco-08") return system === "title" ? titles : isco;
    return !titles && known.some((row) => extractCode(cellAt(row, index))?.includes("-") === system.startsWith("soc"));
  });
  const most = Math.max(...inSystem.map(({ known }) => known.length));
  const close = inSystem.filter(({ known }) => known.length >= CLOSE * most);
  const codes = close.find(({ titles }) => !titles);
  const distinct = close.filter((each) => !(each.titles && codes && agrees(each, codes, keys)));
  const rivals = preferring(preferring(distinct, leavesScores), soundsLikeKey);
  if (rivals.length === 1) return rivals[0];
  throw askForKey(rivals);
}
