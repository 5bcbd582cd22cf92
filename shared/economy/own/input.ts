// The input format of a user's own economy, and validation of its individual fields.
import { describe, InputError, isRecord, quote } from "../../errors.ts";
import type { OwnSettings } from "./settings.ts";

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

export interface OwnEconomy extends OwnSettings {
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
