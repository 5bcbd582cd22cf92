// The settings of a user's economy: its national figures, and how to read its tables where they are ambiguous.
import { z } from "zod";
import { describe, InputError } from "../../errors.ts";
import { isPercentage, PERCENTAGE, type ReadingSettings } from "./input.ts";

const text = z.union([z.string(), z.number()]);
const positive = z.number().positive().max(1e12);
const base = z.union([positive, z.string().min(1), z.record(z.string(), positive)]);
const BASE = "a number above 0, an object with one for each code, or a column's heading";

type Rules = Record<string, [schema: z.ZodType, wanted: string]>;

const GENERAL: Rules = {
  name: [text, "text"],
  year: [z.int(), "a whole number"],
  long_term_share_pct: [z.number().refine(isPercentage), PERCENTAGE],
  vacancy_rate_pct: [z.number().refine(isPercentage), PERCENTAGE],
  prior_moves: [z.number().min(0).max(1e12), "a number from 0 up"],
  sources: [z.array(z.string()), "a list of texts"],
  imputed: [z.record(z.string(), z.array(z.unknown())), "an object with a list of codes for each score"],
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

export const SETTINGS = Object.keys(GENERAL);
/** These apply to files only. */
export const LAYOUT_SETTINGS = Object.keys(LAYOUT);

export function checkSettings(settings: ReadingSettings) {
  for (const [name, value] of Object.entries(settings)) {
    const [schema, wanted] = GENERAL[name] ?? LAYOUT[name] ?? [];
    if (value != null && schema && !schema.safeParse(value).success)
      throw new InputError(`The setting ${name} must be ${wanted}; got ${describe(value)}.`, { parameter: name });
  }
}

/** An error that a setting would settle. */
export const askForSetting = (setting: keyof ReadingSettings, message: string) =>
  new InputError(message, { parameter: setting });
