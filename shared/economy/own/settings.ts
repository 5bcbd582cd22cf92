// The settings that say how to read a user's figures, where the figures alone are ambiguous.
import { z } from "zod";
import { describe, InputError } from "../../errors.ts";
import type { ReadingSettings } from "./input.ts";

const text = z.union([z.string(), z.number()]);
const positive = z.number().positive().max(1e12);
const base = z.union([positive, z.string().min(1), z.record(z.string(), positive)]);
const BASE = "a number above 0, an object with one for each code, or a column's heading";

type Rules = Record<string, [schema: z.ZodType, wanted: string]>;

const UNITS: Rules = {
  unemployment_rate_unit: [z.enum(["percent", "fraction"]), '"percent" or "fraction"'],
  moves_are_counts: [z.boolean(), "true or false"],
  moves_per_origin: [base, BASE],
  moves_per_destination: [base, BASE],
  moves_in_all: [positive, "a number above 0"],
};

const ROLES = ["code", "title", "group", "jobs", "unemployment_rate", "from", "to", "count"] as const;

const LAYOUT: Rules = {
  columns: [z.partialRecord(z.enum(ROLES), z.string()), `an object that gives headings for any of ${ROLES.join(", ")}`],
  sheets: [
    z.strictObject({ occupations: z.string(), moves: z.union([z.string(), z.array(z.string()).min(1)]) }).partial(),
    "an object with a sheet's name for occupations, and a name or a list of names for moves",
  ],
  origins: [z.enum(["rows", "columns"]), '"rows" or "columns"'],
  moves_where: [z.record(z.string(), text), "an object with a value for each heading"],
  pass_over: [z.array(text), "a list of codes"],
  not_totals: [z.array(text), "a list of codes"],
};

export const UNIT_SETTINGS = Object.keys(UNITS);
/** These apply to files only. */
export const LAYOUT_SETTINGS = Object.keys(LAYOUT);

export function checkSettings(settings: ReadingSettings) {
  for (const [name, value] of Object.entries(settings)) {
    const [schema, wanted] = UNITS[name] ?? LAYOUT[name] ?? [];
    if (value !== undefined && schema && !schema.safeParse(value).success)
      throw new InputError(`The setting ${name} must be ${wanted}; got ${describe(value)}.`, { parameter: name });
  }
}

/** An error that a setting would settle. */
export const askForSetting = (setting: keyof ReadingSettings, message: string) =>
  new InputError(message, { parameter: setting });
