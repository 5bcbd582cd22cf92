import { z } from "zod";
import type { ChoiceField } from "../fields.ts";
import { MOST_UNMATCHED, UPLOAD_FIELDS } from "../upload/fields.ts";
import { identity, number, text } from "./scenario.ts";

const whole = (description: string) => z.int().describe(description);
const choice = <F extends ChoiceField>(field: F, description: string) =>
  z.enum(Object.keys(field.choices) as Extract<keyof F["choices"], string>[]).describe(description);

const occupation = { code: identity.code, title: identity.title, level: number("Its level in the token, 0 to 1") };

const merged = z.strictObject({
  ...occupation,
  rows: z.array(z.int()).describe("The rows whose share-weighted mean it takes"),
});

const unmatched = z.strictObject({
  row: whole("The row as a spreadsheet numbers it; in JSON, the place of the entry, from 1"),
  text: text("Its code or title, cut short if it is long"),
  reason: text("Why it is not used"),
});

const leftOut = z.strictObject({
  ...occupation,
  filled: choice(UPLOAD_FIELDS.missing, "How its level was filled in. It is zero if its whole group has no score"),
});

const report = z
  .strictObject({
    summary: z.array(z.string()).describe("The report in plain sentences"),
    system: choice(UPLOAD_FIELDS.system, "The system that the codes were read in"),
    key: text("The column that named the occupations"),
    column: text("The column that gave the scores"),
    scale: choice(UPLOAD_FIELDS.scale, "How scores became levels"),
    missing: choice(UPLOAD_FIELDS.missing, "The rule for occupations that were left out"),
    rows_read: whole("Rows under the header that are not empty: the sum of the next three"),
    rows_used: whole("Rows that went into a level"),
    rows_blank: whole("Rows that name an occupation but have no score"),
    rows_unmatched: whole("Rows that could not be used"),
    occupations_scored: whole("Occupations, of 464, that take their level from the table"),
    merged: z.array(merged).describe("Occupations that take their level from more than one row"),
    unmatched: z.array(unmatched).describe(`Rows that could not be used, up to the first ${MOST_UNMATCHED}`),
    left_out: z.array(leftOut).describe("Occupations that the table does not score"),
  })
  .meta({ id: "Report" });

export const upload = z
  .strictObject({
    levels: text("A token that holds every occupation's level. Pass it as levels= to any route or page"),
    report: report.describe("How the table was read. Check it before using the token"),
  })
  .meta({ id: "Upload" });

export type Report = z.infer<typeof report>;
export type Upload = z.infer<typeof upload>;
