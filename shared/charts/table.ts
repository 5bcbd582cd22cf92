import { about, decimal, percent, share } from "../format.ts";
import type { Cell } from "../report/csv.ts";
import type { Flags } from "../report/flags.ts";
import { MEASURES, type MeasureName } from "../report/measures.ts";
import type { Neighbour } from "../report/schemas/profile.ts";
import type { HeadcountRow, Row } from "../report/schemas/scenario.ts";
import { UNITS, type UnitFormat } from "../report/units.ts";

export interface Column<Item> {
  /** Its name in the CSV. */
  name: string;
  /** Its heading on a page. Without one, it is in the CSV only. */
  label?: string;
  value(item: Item): Cell;
  /** Formats the value for a page. Text columns need no formatter. */
  show?(item: Item): string;
}

export interface Table {
  columns: { name: string }[];
  rows: Cell[][];
  /** The table as a page shows it: rounded, and perhaps with fewer rows. */
  shown: { headings: string[]; numeric: boolean[]; rows: string[][] };
}

/** In a region, every table of occupations ends with these flags. */
const FLAG_COLUMNS = ["region_estimated", "region_too_small"] as const;

export function buildTable<Item>(items: readonly Item[], own: Column<Item>[], shownItems = items): Table {
  const flagged = items.some((item) => (item as Partial<Flags>).region_estimated !== undefined);
  const columns = flagged ? [...own, ...FLAG_COLUMNS.map((name) => plain(name) as Column<Item>)] : own;
  const shown = columns.filter(({ label }) => label);
  // A filled-in score is starred on the level, or on the title where no level is shown.
  const showsLevel = shown.some(({ name }) => name === "level");
  const marks = (item: Item) => (showsLevel ? "" : star(item as Headline)) + stateMarks(item as Partial<Flags>);
  const cellText = (item: Item, { name, value }: Column<Item>) =>
    String(value(item) ?? "") + (name === "title" ? marks(item) : "");
  return {
    columns,
    rows: items.map((item) => columns.map(({ value }) => value(item))),
    shown: {
      headings: shown.map(({ label = "" }) => label),
      numeric: shown.map(({ show }) => Boolean(show)),
      rows: shownItems.map((item) => shown.map((column) => column.show?.(item) ?? cellText(item, column))),
    },
  };
}

type Format = (value: number) => string;

export const numeric = <Item>(name: string, label: string, value: (item: Item) => number, format: Format = decimal) =>
  ({ name, label, value, show: (item) => format(value(item)) }) satisfies Column<Item>;

/** A column for one of the item's own numbers, under the same name. */
export const field = <Name extends string>(name: Name, label: string, format?: Format) =>
  numeric<Record<Name, number>>(name, label, (item) => item[name], format);

/** The same for a value that is shown as it is. Without a label, it is in the CSV only. */
export const plain = <Name extends string>(name: Name, label?: string) =>
  ({ name, label, value: (item) => item[name] }) satisfies Column<Partial<Record<Name, Cell>>>;

export const rate = (value: number) => percent(value, 2);

type Headline = Omit<Neighbour, "code" | "slug" | "title" | "pay">;

/** The images' font has no daggers. */
const FOOTNOTES = {
  "*": "* Score filled in: the source does not rate this occupation.",
  "°": "° Its jobs in this place are estimated.",
  "§": "§ Too few workers there to rely on.",
};

export const star = ({ level_imputed }: Pick<Headline, "level_imputed">) => (level_imputed ? "*" : "");
export const stateMarks = (item: Partial<Flags>) =>
  (item.region_estimated ? "°" : "") + (item.region_too_small ? "§" : "");

export const imputedNote = (items: readonly Headline[]) => (items.some(star) ? FOOTNOTES["*"] : undefined);

/** The notes for the marks in a table, which has all those of its picture. */
export function footnotes({ shown }: Table): string[] {
  const text = shown.rows.join();
  return Object.entries(FOOTNOTES).flatMap(([mark, note]) => (text.includes(mark) ? note : []));
}

/** A measure's column, under its usual heading or another. */
export function measureColumn<Name extends MeasureName>(name: Name, label: string = MEASURES[name].label) {
  const { show }: UnitFormat = UNITS[MEASURES[name].unit];
  const column: Column<Partial<Pick<Row, Name>>> = { name, label, value: (item) => item[name] };
  if (show) column.show = (item) => (typeof item[name] === "number" ? show(item[name]) : "n/a");
  return column;
}

const SCORE_COLUMNS: Column<Headline>[] = [
  measureColumn("exposure"),
  { ...measureColumn("level"), show: (item) => share(item.level) + star(item) },
  plain("level_imputed"),
];

export const HEADLINE_COLUMNS: Column<Headline>[] = [
  ...SCORE_COLUMNS,
  measureColumn("employment_change_pct"),
  measureColumn("unemployment_change_pct"),
  measureColumn("long_term_change_pct"),
];

export const NAME_COLUMNS: Column<Pick<Row, "code" | "title">>[] = [plain("code"), measureColumn("title")];
export const OCCUPATION_COLUMNS: Column<Neighbour>[] = [...NAME_COLUMNS, ...HEADLINE_COLUMNS];

/** Headcounts, and unemployment rates at the start and the end. */
export const PEOPLE_COLUMNS: Column<HeadcountRow>[] = [
  ...NAME_COLUMNS,
  ...SCORE_COLUMNS,
  measureColumn("jobs"),
  measureColumn("jobs_change"),
  measureColumn("employment_change_pct", "In percent"),
  measureColumn("unemployment_before", "National rate today"),
  measureColumn("unemployment_end"),
  plain("unemployment_peak"),
  plain("unemployed_added"),
  measureColumn("long_term_added"),
  plain("spillover"),
];

/** What stands beside a change in jobs, so that it is not read as a change from today. */
export const TREND_COLUMNS = [measureColumn("net_change_pct"), measureColumn("change_since_2022_pct")];

export const LOST_WORK_COLUMNS: Column<Row>[] = [
  ...NAME_COLUMNS,
  { ...measureColumn("industry_work_lost"), show: (row) => about(row.industry_work_lost ?? 0) },
  measureColumn("employment_change_pct"),
  measureColumn("earnings_change_pct"),
];

export const EARNINGS_COLUMNS: Column<HeadcountRow>[] = [
  ...NAME_COLUMNS,
  measureColumn("jobs"),
  measureColumn("employment_change_pct"),
  measureColumn("earnings_change_pct"),
  measureColumn("weeks_out_added"),
];
