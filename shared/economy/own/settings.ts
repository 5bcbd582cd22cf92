// The settings of a user's economy. Each one's description completes "It must be …".
import { z } from "zod";
import { describe, InputError } from "../../errors.ts";

export const isPercentage = (value: number) => value > 0 && value < 100;
export const PERCENTAGE = "a percentage above 0 and below 100";

const text = z.union([z.string(), z.number()]);
const positive = z.number().positive().max(1e12);
const percentage = z.number().refine(isPercentage).describe(PERCENTAGE);
const codes = z.array(text).describe("a list of codes");
const base = z
  .union([positive, z.string().min(1), z.record(z.string(), positive)])
  .describe("a number above 0, an object with one for each code, or a column's heading");

const general = z.object({
  name: text.describe("text"),
  year: z.int().describe("a whole number"),
  long_term_share_pct: percentage,
  vacancy_rate_pct: percentage,
  prior_moves: z.number().min(0).max(1e12).describe("a number from 0 up"),
  /** Credits, which every result then carries. */
  sources: z.array(z.string()).describe("a list of texts"),
  /** For each score, the codes whose level was filled in and not rated. */
  imputed: z.record(z.string(), codes).describe("an object with a list of codes for each score"),
  unemployment_rate_unit: z.enum(["percent", "fraction"]).describe('"percent" or "fraction"'),
  /** Confirms that moves which look like shares are counts. */
  moves_are_counts: z.boolean().describe("true or false"),
  /** For shares of each origin, of each destination, or of the whole table: the number that they are shares of. */
  moves_per_origin: base,
  moves_per_destination: base,
  moves_in_all: positive.describe("a number above 0"),
});

const role = z.enum(["code", "title", "group", "jobs", "unemployment_rate", "from", "to", "count"]);

/** These apply to files only. */
const layout = z.object({
  columns: z
    .partialRecord(role, z.string())
    .describe(`an object that gives headings for any of ${role.options.join(", ")}`),
  sheets: z
    .strictObject({ occupations: z.string(), moves: z.union([z.string(), z.array(z.string()).min(1)]) })
    .partial()
    .describe("an object with a sheet's name for occupations, and a name or a list of names for moves"),
  origins: z.enum(["rows", "columns"]).describe('"rows" or "columns"'),
  moves_where: z.record(z.string(), text).describe("an object with a value for each heading"),
  /** Codes that are not occupations, and those that are, though they look like totals. */
  pass_over: codes,
  not_totals: codes,
});

export type OwnSettings = Partial<z.infer<typeof general>>;
export type FileSettings = OwnSettings & Partial<z.infer<typeof layout>>;

export const [SETTINGS, LAYOUT_SETTINGS] = [Object.keys(general.shape), Object.keys(layout.shape)];

export function checkSettings(settings: FileSettings) {
  for (const [name, schema] of Object.entries({ ...general.shape, ...layout.shape })) {
    const value = settings[name as keyof FileSettings];
    if (value == null || schema.safeParse(value).success) continue;
    const message = `The setting ${name} must be ${schema.description}; got ${describe(value)}.`;
    throw new InputError(message, { parameter: name });
  }
}

/** An error that a setting would settle. */
export const askForSetting = (setting: keyof FileSettings, message: string) =>
  new InputError(message, { parameter: setting });
