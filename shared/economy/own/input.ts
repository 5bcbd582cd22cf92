// The input format of a user's own economy, and validation of its individual fields.
import { describe, InputError, isRecord, quote } from "../../errors.ts";

export interface OwnOccupation {
  code: string | number;
  title: string;
  jobs: number;
  /** In percent. */
  unemployment_rate: number;
  group?: string | number | null;
  /** For a year, in any one currency. Earnings need it. A blank takes its group's mean by jobs. */
  pay?: number | null;
  /** Levels from 0 to 1, by the name that `shock` will use. */
  scores?: Record<string, number | null | undefined>;
}

export interface OwnMove {
  from: string | number;
  to: string | number;
  count: number;
}

export interface OwnSettings {
  name?: string;
  year?: number;
  long_term_share_pct?: number;
  vacancy_rate_pct?: number;
  prior_moves?: number;
  /** Credits, which every result then carries. */
  sources?: string[];
  /** For each score, the codes whose level was filled in and not rated. */
  imputed?: Record<string, string[]>;
}

/** What the figures are measured in, where they could be taken for something else. */
export interface UnitSettings {
  unemployment_rate_unit?: "percent" | "fraction";
  /** Confirms that moves which look like shares are counts. */
  moves_are_counts?: boolean;
  /** For shares of each origin: the number that they are shares of, for all origins, by code, or as a file's column. */
  moves_per_origin?: number | string | Record<string, number>;
  /** The same, for shares of each destination. */
  moves_per_destination?: number | string | Record<string, number>;
  /** The same, for shares of the whole table. */
  moves_in_all?: number;
}

/** How to read an economy's files. */
export interface ReadingSettings extends UnitSettings {
  /** Headings, by the usual name of the column. */
  columns?: Record<string, string>;
  sheets?: { occupations?: string; moves?: string | string[] };
  /** Where a matrix has its origins. */
  origins?: "rows" | "columns";
  /** Keeps only the rows of moves that have these values, by heading. */
  moves_where?: Record<string, string | number>;
  /** Codes that are not occupations. */
  pass_over?: (string | number)[];
  /** Codes that are occupations, though they look like totals. */
  not_totals?: (string | number)[];
}

/** One figure in a table of moves, which may be a count or a share. */
export interface Flow {
  from: string;
  to: string;
  count: number;
  /** The number that it is a share of, if its row says. */
  base?: number;
  /** Its period, or whatever else the table is split by. */
  parts: string[];
  /** The file and row, for messages. */
  where?: string;
  /** Whether either end is not an occupation. */
  outside?: boolean;
}

export interface OwnEconomy extends OwnSettings, UnitSettings {
  occupations: readonly OwnOccupation[];
  moves: readonly OwnMove[];
}

export type ListName = "occupations" | "moves";

/** Names a list item in an error message: by its index, or by its row in a file. */
export type Locate = (list: ListName, index: number) => string;

/** Reads the fields of one record. `where` starts every message. */
export function fieldsAt(where: string, parameter: string | undefined, record: unknown, names: readonly string[]) {
  const refuse = (problem: string, name?: string) =>
    new InputError(`${where}: ${problem}`, { parameter: parameter ?? name });
  if (!isRecord(record)) throw refuse(`it must be an object with ${names.join(", ")}; got ${describe(record)}.`);
  const wrong = (name: string, wanted: string, value = record[name]) =>
    refuse(
      `${name} ${value == null || value === "" ? `is missing: it must be ${wanted}` : `must be ${wanted}; got ${describe(value)}`}.`,
      name,
    );
  return {
    record,
    refuse,
    wrong,
    only() {
      const stray = Object.keys(record).find((name) => !names.includes(name));
      if (stray !== undefined) throw refuse(`${quote(stray)} is not one of ${names.join(", ")}.`, stray);
    },
    text(name: string, fallback?: string): string {
      const value = record[name] ?? "";
      const text = typeof value === "string" || Number.isFinite(value) ? String(value).trim() || fallback : undefined;
      if (text === undefined) throw wrong(name, "text");
      return text;
    },
    number(name: string, wanted: string, allowed: (value: number) => boolean): number {
      const value = record[name];
      if (typeof value !== "number" || !Number.isFinite(value) || !allowed(value)) throw wrong(name, wanted);
      return value;
    },
  };
}

export const isPercentage = (value: number) => value > 0 && value < 100;
export const PERCENTAGE = "a percentage above 0 and below 100";
