import { InputError, quote } from "../../errors.ts";
import { askFor, type Column, listed, soundsLikeKey, soundsLikeScore } from "./columns.ts";
import { isDate } from "./dates.ts";
import type { System } from "./fields.ts";
import { codeOf, isKey, readingsOfKey } from "./keys.ts";
import { isNumber } from "./numbers.ts";
import { cellOf, type Row } from "./table.ts";

/** A column is in the running if it names this share of the occupations that the best one does. */
const CLOSE = 0.9;

interface Candidate extends Column {
  /** The rows in which it names an occupation. */
  known: Row[];
  titles: boolean;
}

const occupationsIn = (cell: string) => readingsOfKey(cell).flatMap(({ shares }) => shares.map(([index]) => index));

/** Whether the titles are just the codes spelt out. */
function labels(titles: Candidate, codes: Candidate): boolean {
  const agreeing = titles.known.filter((row) => {
    const named = occupationsIn(cellOf(row, titles.index));
    return occupationsIn(cellOf(row, codes.index)).some((index) => named.includes(index));
  });
  return agreeing.length >= titles.known.length / 2;
}

export function noOccupations([first]: Row[]): InputError {
  return new InputError(
    `No row names an occupation; row ${first.number} is ${quote(first.cells.join(" | "))}. Each needs a Census code ` +
      "(9130), a SOC code (53-3032) or an exact title, and a score, with a comma, semicolon or tab between them.",
  );
}

/** Those that pass the test, unless none does. */
function preferring<T>(items: T[], test: (item: T) => boolean): T[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}

/** The column that names the occupations. Numbers such as 10 and 50 are Census codes too, so scores can be rivals. */
export function chooseKeyColumn(columns: Column[], rows: Row[], system: System | undefined): Column {
  const all = columns.map((column): Candidate => {
    const cell = (row: Row) => cellOf(row, column.index);
    const known = rows.filter((row) => isKey(cell(row)));
    const titles = known.filter((row) => /^\D/.test(cell(row)) && !isDate(cell(row))).length > known.length / 2;
    return { ...column, known, titles };
  });
  const keyed = all.filter(({ known }) => known.length > 0);
  if (keyed.length === 0) throw noOccupations(rows);

  const notScores = preferring(keyed, (column) => !soundsLikeScore(column));
  const inSystem = preferring(notScores, ({ index, known, titles }) => {
    if (!system || system === "title") return !system || titles;
    return !titles && known.some((row) => codeOf(cellOf(row, index))?.includes("-") === system.startsWith("soc"));
  });
  const most = Math.max(...inSystem.map(({ known }) => known.length));
  const close = inSystem.filter(({ known }) => known.length >= CLOSE * most);
  const codes = close.find(({ titles }) => !titles);
  const distinct = close.filter((each) => !(each.titles && codes && labels(each, codes)));
  const leavesScores = ({ index }: Column) =>
    rows.some(({ cells }) => cells.some((cell, i) => i !== index && isNumber(cell)));
  const rivals = preferring(preferring(distinct, leavesScores), soundsLikeKey);
  if (rivals.length === 1) return rivals[0];
  throw askFor("key", `The occupations could be in ${listed(rivals)}. Choose one with key=.`, rivals);
}
