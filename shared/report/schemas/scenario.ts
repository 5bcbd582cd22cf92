// The shape of each result, with its units. The types and the OpenAPI document both come from these schemas.
import { z } from "zod";
import type { Fields } from "../fields.ts";
import { SCENARIO_FIELDS, type Scenario } from "../parameters.ts";
import { schemaOf } from "../query.ts";

export const number = (description: string) => z.number().describe(description);
export const numbers = (description: string) => z.array(z.number()).describe(description);
export const text = (description: string) => z.string().describe(description);
export const flag = (description: string) => z.boolean().describe(description);

export function parametersSchema<T>(fields: Fields) {
  const shape = Object.entries(fields).map(([name, field]) => {
    const optional = field.kind === "text" || name === "shock";
    return [name, optional ? schemaOf(field).nullable() : schemaOf(field)];
  });
  return z.strictObject(Object.fromEntries(shape)).describe("Every parameter, resolved") as unknown as z.ZodType<T>;
}

export const provenance = {
  id: text("SHA-256 of the canonical parameters and both versions"),
  version: z.strictObject({ model: text("Changes when the numbers do"), data: text("A hash of the compiled dataset") }),
  query: text("The shortest query string that gives this result"),
  label: text("The scenario in words"),
  assumption: text("What the scenario assumes about the total number of jobs"),
  warning: text("Set if the scenario is far from anything observed").nullable(),
  notes: z.array(z.string()).describe("What to know before quoting the numbers"),
  source: text("A one-line credit"),
  sources: z.array(z.string()).describe("Every data source"),
  citation: text("How to cite this result"),
};

export const context = z.strictObject({
  ...provenance,
  parameters: parametersSchema<Scenario>(SCENARIO_FIELDS),
  hours_lost_pct: number("Percent of all hours that the shock removes, before any are replaced"),
  total_demand_change_pct: number("Percent change in the total demand for workers once the shock is complete"),
});

export const identity = {
  code: text("Census 2010 code. It is text: keep the leading zeros"),
  slug: text("Its page is /occupations/{slug}/"),
  title: text("The occupation's name"),
};

export const headline = {
  level: number("Share of its hours no longer needed, 0 to 1"),
  level_imputed: flag("Whether its score was filled in because the source does not rate it"),
  employment_change_pct: number("Percent change in its jobs, from the baseline to the end of the run"),
  unemployment_change_pct: number(
    "Percent (not points) change in its unemployment rate, from the baseline to during the shock",
  ),
  long_term_change_pct: number("The same for its long-term unemployment rate (27 weeks or more)"),
};

export const pay = number("Typical pay in US dollars a year, May 2025; null if BLS publishes none").nullable();
const bound = (end: string, of: string) =>
  number(
    `${end} end of the 90% survey-sampling interval of ${of}. Only for a named shock at default parameters`,
  ).optional();
const effect = (on: string) =>
  number(`${on} minus its value without retraining, in points. Only with retrain`).optional();
const modelled = (what: string) => number(`Modelled ${what}, percent of its workers. Not a statistic`);

export const row = z
  .strictObject({
    ...identity,
    group: text("SOC major group"),
    jobs: number("Jobs in 2024 (BLS); in a state, the state's share of them"),
    pay,
    respondents: number("Survey respondents who were seen to leave it for another occupation"),
    ...headline,
    demand_change_pct: number("Percent change in the demand for it once the shock is complete"),
    squeezed: flag("Whether its demand grows and its unemployment rises all the same"),
    unemployment_before: modelled("unemployment at the baseline"),
    unemployment_during: modelled("unemployment during the shock"),
    long_term_before: modelled("long-term unemployment at the baseline"),
    long_term_during: modelled("long-term unemployment during the shock"),
    employment_change_low: bound("Lower", "employment_change_pct"),
    employment_change_high: bound("Upper", "employment_change_pct"),
    unemployment_change_low: bound("Lower", "unemployment_change_pct"),
    unemployment_change_high: bound("Upper", "unemployment_change_pct"),
    long_term_change_low: bound("Lower", "long_term_change_pct"),
    long_term_change_high: bound("Upper", "long_term_change_pct"),
    us_jobs: number("Jobs in the whole country. Only for a state").optional(),
    region_estimated: flag(
      "Whether over a tenth of its employment in the state is estimated. Only for a state",
    ).optional(),
    region_too_small: flag("Whether it has under the 50 workers that the model needs. Only for a state").optional(),
    retrain_employment_effect: effect("employment_change_pct"),
    retrain_unemployment_effect: effect("unemployment_change_pct"),
    retrain_long_term_effect: effect("long_term_change_pct"),
  })
  .meta({ id: "OccupationRow" });

const outline = z
  .strictObject({
    before: number("Percent, at the baseline"),
    peak: number("Percent, at its highest in the run"),
    peak_year: number("Years from the shock's start to that peak"),
    end: number("Percent, at the end of the run"),
  })
  .meta({ id: "Rate" });

const national = z
  .strictObject({ unemployment: outline, long_term: outline, vacancy: outline })
  .meta({ id: "National" });

export const series = z.strictObject({
  year: numbers("Years from the shock's start; 0 is the baseline"),
  unemployment: numbers("Unemployed, percent of the labour force"),
  long_term: numbers("Unemployed for 27 weeks or more, percent of the labour force"),
  vacancy: numbers("Vacancies, percent of filled and open jobs"),
});

export const retraining = z
  .strictObject({
    without: z.strictObject({ query: text("The same scenario without retraining"), national }),
    gainers: z.array(row).describe("Occupations whose unemployment retraining lowers most"),
    losers: z.array(row).describe("Occupations whose unemployment retraining raises most"),
  })
  .meta({ id: "Retraining" });

export const scenarioResult = z
  .strictObject({
    ...context.shape,
    national,
    series,
    occupations: z.array(row).describe("All 464, in code order"),
    retraining: retraining.optional(),
  })
  .meta({ id: "Scenario" });

export type Provenance = z.infer<z.ZodObject<typeof provenance>>;
export type Context = z.infer<typeof context>;
export type Row = z.infer<typeof row>;
export type National = z.infer<typeof national>;
export type Series = z.infer<typeof series>;
export type Retraining = z.infer<typeof retraining>;
export type ScenarioResult = z.infer<typeof scenarioResult>;
