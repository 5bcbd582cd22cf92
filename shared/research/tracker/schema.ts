import { z } from "zod";
import { listOf, named, number, object } from "../../report/schemas/field.ts";
import { observedProvenance } from "../../report/schemas/scenario.ts";

const years = z.array(
  z.strictObject({
    year: number("2012 to 2025"),
    jobs_index: number("Employees, with 2022 as 100, chained over the occupations that are comparable in each year"),
    young_pct: number("Percent of workers who are 20 to 24; null before 2019").nullable(),
  }),
);

export const tracker = named("Tracker", {
  ...observedProvenance,
  fifths: listOf("Occupations in five groups, each with about a fifth of today's jobs", {
    fifth: number("1 is the least exposed to AI, and 5 the most"),
    years,
  }),
  most_exposed: object("The most exposed fifth, split into office jobs (major group 43) and the rest", {
    office: years,
    other: years,
  }),
});

export type Tracker = z.infer<typeof tracker>;
export type TrackedYears = z.infer<typeof years>;
