import { z } from "zod";
import { flag, listOf, named, number, object, text, texts } from "../../report/schemas/field.ts";
import { identity } from "../../report/schemas/scenario.ts";
import type { ChoiceField } from "../../scenario/fields.ts";
import { MOST_UNMATCHED, UPLOAD_FIELDS } from "./fields.ts";

const whole = (description: string) => z.int().describe(description);
const choice = <F extends ChoiceField>(field: F, description: string) =>
  z.enum(Object.keys(field.choices) as Extract<keyof F["choices"], string>[]).describe(description);

const occupation = { code: identity.code, title: identity.title, level: number("Its level in the token, 0 to 1") };

const unmatched = z.strictObject({
  row: whole("The row as a spreadsheet numbers it; in JSON, the place of the entry, from 1"),
  text: text("Its code or title, cut short if it is long"),
  reason: text("Why it is not used"),
  suggestion: object("The occupation that it may mean. To use it, list the row in accept", {
    code: identity.code,
    title: text("The official title that the row's may stand for"),
    confident: flag("Whether titles=near accepts it"),
  }).optional(),
});

const recovered = z.strictObject({
  row: unmatched.shape.row,
  text: unmatched.shape.text,
  title: text("The official title that it is read as"),
  by: z.enum(["beside", "near"]).describe("From the title or code in another column, or from a suggested title"),
});

const warning = z.strictObject({
  message: text("What may be amiss"),
  parameter: text("The option that would change it").optional(),
  options: texts("Values of that option").optional(),
});

const report = named("Report", {
  summary: texts("The report in plain sentences"),
  warnings: z.array(warning).describe("Reasons to doubt the levels. The summary holds them too"),
  sheet: text("The sheet that was read, if the file is a workbook").optional(),
  system: choice(UPLOAD_FIELDS.system, "The system that the codes were read in"),
  key: text("The column that named the occupations"),
  column: text("The column that gave the scores"),
  scale: choice(UPLOAD_FIELDS.scale, "How scores became levels"),
  missing: choice(UPLOAD_FIELDS.missing, "The rule for the occupations and codes that were left out"),
  weights: choice(UPLOAD_FIELDS.weights, "How an occupation's codes were weighted"),
  rows_read: whole("Rows under the header that are not empty, and that pass where: the sum of the next three"),
  rows_used: whole("Rows that went into a level"),
  rows_blank: whole("Rows that name an occupation but have no score"),
  rows_unmatched: whole("Rows that could not be used"),
  occupations_scored: whole("Occupations that take their level from the table"),
  jobs_left_out: number("The share of all jobs that are in occupations with no score, 0 to 1"),
  jobs_covered: number("The share of all jobs that are in the codes that the table scores, 0 to 1"),
  scored: listOf("Occupations that take their level from the table", {
    ...occupation,
    coverage: number("The share of its jobs that are in the codes that the table scores, 0 to 1"),
  }),
  recovered: z
    .array(recovered)
    .describe(`Rows that are used though their code or title is unknown, up to the first ${MOST_UNMATCHED}`),
  merged: listOf("Occupations that take their level from more than one row", {
    ...occupation,
    rows: z.array(z.int()).describe(`The rows whose weighted mean it takes, up to the first ${MOST_UNMATCHED}`),
  }),
  unmatched: z.array(unmatched).describe(`Rows that could not be used, up to the first ${MOST_UNMATCHED}`),
  left_out: listOf("Occupations that the table does not score", {
    ...occupation,
    filled: choice(UPLOAD_FIELDS.missing, "How its level was filled in. It is zero if its whole group has no score"),
  }),
});

export const upload = named("Upload", {
  levels: text("A token that holds every occupation's level. Pass it as levels= to any route or page"),
  report: report.describe("How the table was read. Check it before using the token"),
});

export type Warning = z.infer<typeof warning>;
export type Report = z.infer<typeof report>;
export type Upload = z.infer<typeof upload>;
