import { z } from "zod";
import { named, number, numbers, object, parametersSchema, text, texts } from "../../report/schemas/field.ts";
import { provenance, series } from "../../report/schemas/scenario.ts";
import { CYCLE_FIELDS, type CycleParameters } from "./fields.ts";

export const beveridge = named("Beveridge", {
  ...provenance,
  parameters: parametersSchema<CycleParameters>(CYCLE_FIELDS),
  series: series
    .extend({ year: numbers("Years from the start of the cycle, when demand is at its mean and falling") })
    .describe("The model's rates after each step of its third cycle"),
  direction: z
    .enum(["clockwise", "counter-clockwise"])
    .nullable()
    .describe("Which way the loop runs, with unemployment across and vacancies up. Null if it has no area"),
  signed_area: number("The loop's shoelace area, in square percentage points; positive if counter-clockwise"),
  overlap: number("Intersection over union, 0 to 1, of the regions that the model's loop and the observed one enclose"),
  overlap_months: object("The observed months that overlap is measured against", {
    from: text("The first month, as YYYY-MM"),
    to: text("The last month, as YYYY-MM"),
  }),
  observed: object("US rates since December 2000, whatever the region", {
    month: texts("YYYY-MM, in order. A month that lacks either rate is left out"),
    unemployment: numbers("Unemployed, percent of the labour force (CPS)"),
    vacancy: numbers("Job openings, percent of filled and open jobs (JOLTS)"),
  }),
});

export type Beveridge = z.infer<typeof beveridge>;
