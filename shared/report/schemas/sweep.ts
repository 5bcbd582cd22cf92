import { z } from "zod";
import { pick } from "../../pick.ts";
import { named, number, text } from "./field.ts";
import { economy, identity, place, provenance } from "./scenario.ts";

const value = z.union([z.string(), z.number()]);

const measures = z.object({
  jobs_lost: number("Jobs lost by the occupations that shrink; null in the paper's economy").nullable(),
  jobs_gained: number("Jobs gained by those that grow; null in the paper's economy").nullable(),
  unemployment_peak: number("The unemployment rate, percent, at its highest in the run"),
  unemployment_end: number("The same at the end of the run"),
  long_term_peak: number("The long-term unemployment rate, percent, at its highest"),
  employment_change_pct: number("With occupation: the percent change in its jobs").optional(),
  unemployment_change_pct: number("With occupation: the relative change in its unemployment rate").optional(),
  earnings_change_pct: number(
    "With occupation: the percent change in its workers' earnings; null in the paper's economy",
  )
    .nullable()
    .optional(),
  total_demand_change_pct: number("The percent change in the total demand for workers that the run assumes"),
  warning: text("Set if the run is far from anything observed").nullable(),
  unemployment_before: number("The unemployment rate, percent, that the run starts from"),
});

export const sweepResult = named("Sweep", {
  ...pick(provenance, "id", "version", "query", "assumption", "notes", "source", "sources", "citation"),
  economy: economy.nullable().describe("Null if the runs differ in it"),
  place: z.union([place, z.null()]).describe("Null if the runs differ in it"),
  label: text("The sweep in words"),
  warning: text("Set if any run is far from anything observed").nullable(),
  vary: z.array(z.strictObject({ parameter: text("Its name"), values: z.array(value) })),
  occupation: z.strictObject(identity).nullable().describe("The occupation that each run reports on"),
  runs: z
    .array(measures.catchall(value))
    .describe("A row for each combination, starting with the varied values. The last of those changes fastest"),
});

export type SweepRun = z.infer<typeof measures> & Record<string, string | number | null>;
export type SweepResult = Omit<z.infer<typeof sweepResult>, "runs"> & { runs: SweepRun[] };
