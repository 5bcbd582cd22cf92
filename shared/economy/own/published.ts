// Makes an economy from tables as they are published: with totals, periods, shares and codes that are not occupations.
import { InputError, quote, quoteFew } from "../../errors.ts";
import { firstFew } from "../../format.ts";
import type { Economy } from "../economy.ts";
import { ownEconomy } from "./index.ts";
import type { Flow, OwnEconomy } from "./input.ts";
import { withoutMargins } from "./margins.ts";
import type { Reading } from "./reading.ts";
import { askForSetting, type FileSettings, LAYOUT_SETTINGS } from "./settings.ts";
import { toCounts } from "./shares.ts";
import { checkUnknown, sumPairs } from "./tally.ts";
import { findTotals, type Listed } from "./totals.ts";

export interface PublishedOccupation extends Listed {
  /** The file and row, for messages. */
  where: string;
  /** Each other column's number, or the error that its cell is not one. */
  others: [heading: string, value: number | undefined | InputError][];
}

export interface Published {
  occupations: PublishedOccupation[];
  flows: Flow[];
  /** Whether a heading or a % sign calls the moves shares. */
  shares: boolean;
}

function withoutTotals({ occupations, flows }: Published, settings: FileSettings, reading: Reading) {
  const [ignored, kept] = [settings.pass_over, settings.not_totals].map((codes) => new Set(codes?.map(String)));
  const moved = new Set<string>();
  for (const { from, to } of flows) moved.add(from).add(to);
  const wanted = occupations.filter(({ code }) => !ignored.has(code));
  const { totals, doubtful } = findTotals(wanted, moved, kept);
  if (doubtful.length > 0) {
    const message = `${doubtful[0].where}: ${quote(doubtful[0].title)} could be an occupation, or a total of other rows. List totals in pass_over, and occupations in not_totals. In doubt: ${quoteFew(doubtful.map(({ code }) => code))}.`;
    throw askForSetting("pass_over", message);
  }
  const report = (what: string, rows: PublishedOccupation[]) =>
    rows.length > 0 && reading.passed_over.push(`${what}: ${firstFew(rows.map(({ title }) => quote(title)))}.`);
  report("Totals among the occupations", [...totals]);
  report(
    "Rows in pass_over",
    occupations.filter(({ code }) => ignored.has(code)),
  );
  return {
    rows: wanted.filter((row) => !totals.has(row)),
    totals: new Set([...totals].map(({ code }) => code)),
    ignored,
  };
}

/** For each column that is not a score, why not. It is an error only if `shock` names the column. */
function findUnusableScores(rows: PublishedOccupation[]): Map<string, string> {
  const faults = new Map<string, string>();
  for (const { where, others } of rows) {
    for (const [heading, value] of others) {
      if (faults.has(heading) || value === undefined) continue;
      if (value instanceof InputError) faults.set(heading, value.message);
      else if (value < 0 || value > 1)
        faults.set(heading, `${where}: the score ${quote(heading)} must be a level from 0 to 1; got ${value}.`);
    }
  }
  return faults;
}

/** Each row's pay, from a column of that name which is no score. A cell that is not a number above 0 is withheld pay. */
function findPay(rows: PublishedOccupation[], heading: string | undefined, reading: Reading) {
  const cells = rows.map(({ others }) => others.find(([name]) => name === heading)?.[1]);
  const pay = cells.map((cell) => (typeof cell === "number" && cell > 0 ? cell : undefined));
  if (!pay.some((each = 0) => each > 1)) return undefined;
  const lacking = rows.filter((_, i) => !pay[i]).map(({ code }) => code);
  reading.read.push(
    `Pay, for earnings.${lacking.length > 0 ? ` These take their group's mean: ${quoteFew(lacking)}.` : ""}`,
  );
  return pay;
}

export function publishedEconomy(tables: Published, settings: FileSettings, reading: Reading): Economy {
  const { rows, totals, ignored } = withoutTotals(tables, settings, reading);
  const codes = new Set(rows.map(({ code }) => code));
  const figures = withoutMargins(tables.flows, codes, totals, reading);
  for (const flow of figures) flow.outside = !codes.has(flow.from) || !codes.has(flow.to);
  checkUnknown(figures, codes, ignored, reading);
  const moves = sumPairs(toCounts(figures, settings, reading, tables.shares), reading);

  const unusable = findUnusableScores(rows);
  const payHeading = [...unusable.keys()].find((heading) => heading.toLowerCase() === "pay");
  const pay = findPay(rows, payHeading, reading);
  const unused = [...unusable.keys()].filter((heading) => !pay || heading !== payHeading);
  if (unused.length > 0) reading.passed_over.push(`Columns that are not scores from 0 to 1: ${quoteFew(unused)}.`);
  const occupations = rows.map(({ where, others, ...row }, i) => ({
    ...row,
    pay: pay?.[i],
    scores: Object.fromEntries(others.filter(([heading]) => !unusable.has(heading))),
  }));
  const unsettled = Object.entries(settings).filter(
    ([name]) => !LAYOUT_SETTINGS.includes(name) && !/^moves_/.test(name),
  );
  return ownEconomy({ ...Object.fromEntries(unsettled), occupations, moves, moves_are_counts: true } as OwnEconomy, {
    locate: (list, k) => (list === "occupations" ? rows[k].where : `The moves from ${quote(String(moves[k].from))}`),
    reading,
    unusableScores: Object.fromEntries(unusable),
  });
}
