// The shape of each result, with its units. The types and the OpenAPI document both come from these schemas.
import { z } from "zod";
import { REGION_KINDS } from "../../economy/regions.ts";
import { pick } from "../../pick.ts";
import { SCENARIO_FIELDS, type ScenarioParameters } from "../../scenario/parameters.ts";
import { PRESET_NAMES } from "../../scenario/presets.ts";
import { COMPARED_MEASURES, CONDITIONS, type MeasuresNeeding } from "../measures.ts";
import { flag, listOf, named, number, numbers, object, parametersSchema, text, texts } from "./field.ts";
import { measureShape } from "./measures.ts";

export const economy = z.strictObject({
  name: text("The value of the economy parameter"),
  label: text("The workforce in words"),
  year: number("The year of its workforce").nullable(),
  fitted: flag("Whether it starts at observed jobs and unemployment, so that its rates and headcounts can be quoted"),
  why_squeezed: text("Why an occupation in it can have more demand and more unemployment at once"),
  projection: object("The years of the BLS's projections, which change with the data; null in your own economy", {
    from: number("The year that jobs are counted in"),
    to: number("The year that the trend runs to"),
  }).nullable(),
});

export const place = named("Place", {
  region: text("The value of the region parameter"),
  slug: text("Its name in addresses"),
  name: text("Its name"),
  kind: z.enum(REGION_KINDS),
  phrase: text('Its name after "in"'),
  caveat: text("What to know about a result for this region; null for the nation").nullable(),
  since_2022: listOf(
    "Observed (BLS OEWS), in the groups with comparable counts. An area has its main state's. Only for a region",
    {
      group: text("A SOC major group, such as 43 for office jobs and 15 for computer jobs"),
      change_pct: number("The change in the state's employees, percent. Quote it to the whole percent"),
      national_change_pct: number("The same for the US"),
    },
  ).optional(),
});

/** Results omit `preset` from their parameters, since it is only shorthand for the other ones. */
const { preset: _, ...RESULT_FIELDS } = SCENARIO_FIELDS;

const located = {
  place,
  observed_unemployment: number(
    "The region's real unemployment rate, percent (BLS LAUS). Only for a region",
  ).optional(),
  observed_year: number("The year of that rate").optional(),
};

export const provenance = {
  id: text("SHA-256 of the canonical parameters and both versions"),
  version: z.strictObject({ model: text("Changes when the numbers do"), data: text("A hash of the compiled dataset") }),
  economy,
  ...located,
  query: text("The shortest query string that gives this result"),
  label: text("The scenario in words"),
  assumption: text("What the scenario assumes about the total number of jobs"),
  warning: text("Set if the scenario is far from anything observed").nullable(),
  notes: texts("What to know before quoting the numbers"),
  source: text("A one-line credit"),
  sources: texts("Every data source"),
  citation: text("How to cite this result"),
};

/** What goes with figures that are not a scenario. */
export const observedProvenance = {
  ...pick(provenance, "version", "query", "source", "citation", "notes"),
  label: text("The figures in words"),
  assumption: text("What kind of figures they are"),
  warning: z.null(),
};

export const context = z.strictObject({
  kind: z
    .enum(["headcount", "paper"])
    .describe("headcount results count jobs and people. Those of the paper's economy give relative changes only"),
  ...provenance,
  parameters: parametersSchema<ScenarioParameters>(RESULT_FIELDS, ["shock", "separation_rate", "vacancy_rate"]),
  preset: z.enum(PRESET_NAMES).nullable().describe("The preset that it is, whatever its place, edits and market"),
  edits: object("The set, retrain and industry parameters, as lists", {
    set: z.array(z.strictObject({ code: text("The occupation"), level: number("Its level, 0 to 1") })),
    retrain: z.array(z.strictObject({ from: text("A code"), to: text("A code"), share: number("0 to 1") })),
    industry: z.array(
      z.strictObject({
        code: text("The NAICS code of an industry or a sector"),
        title: text("Its name"),
        share: number("Of its work, 0 to 1"),
        work_lost: number("That work, counted in jobs. A sector's leaves out industries with their own share"),
      }),
    ),
  }),
  methods: text("Two sentences on how it was computed, to copy"),
  hours_lost_pct: number("Percent of all hours that the shock removes, before any are replaced"),
  total_demand_change_pct: number("Percent change in the total demand for workers once the shock is complete"),
});

export const identity = measureShape(["code", "slug", "title"]);
export const headline = measureShape([
  "level",
  "level_imputed",
  "employment_change_pct",
  "unemployment_change_pct",
  "long_term_change_pct",
  "exposure",
]);
export const { pay } = measureShape(["pay"]);

export const totals = z
  .strictObject({
    jobs: number("Today's jobs"),
    jobs_lost: number("The sum of the falls in jobs_change, as a positive number. Net positions, not layoffs"),
    jobs_gained: number("The sum of the rises"),
    pay_lost: number(
      "The mean US pay of the jobs lost, in dollars a year at today's pay; null if none has pay",
    ).nullable(),
    pay_gained: number("The same for the jobs gained. It compares jobs, not people: the model has no wages").nullable(),
  })
  .meta({ id: "Totals", description: `The sums of the rows. ${CONDITIONS.people}` });

export const averageWorker = z.strictObject({
  earnings_change_pct: number(
    "The mean of the rows' earnings_change_pct, weighted by jobs; null without pay",
  ).nullable(),
  weeks_out_added: number("The same for weeks_out_added"),
});

const scenarioTotals = z
  .strictObject({ ...totals.shape, ...averageWorker.shape })
  .meta({ id: "ScenarioTotals", description: `The sums and means of the rows. ${CONDITIONS.people}` });

export const row = named("OccupationRow", measureShape());

const outline = named("Rate", {
  before: number("Percent, at the baseline"),
  peak: number("Percent, at its highest in the run"),
  peak_year: number("Years from the shock's start to that peak"),
  end: number("Percent, at the end of the run"),
});

export const national = named("National", { unemployment: outline, long_term: outline, vacancy: outline });

export const series = z.strictObject({
  year: numbers("Years from the shock's start; 0 is the baseline"),
  unemployment: numbers("Unemployed, percent of the labour force"),
  long_term: numbers("Unemployed for 27 weeks or more, percent of the labour force"),
  vacancy: numbers("Vacancies, percent of filled and open jobs"),
});

export const retraining = named("Retraining", {
  without: z.strictObject({
    query: text("The same scenario without retraining"),
    national,
    occupations: listOf("Every occupation in it, in code order", measureShape(COMPARED_MEASURES)),
  }),
  on_route: z.array(row).describe("The occupations that the routes lead from and to"),
  gainers: z
    .array(row)
    .describe("Occupations whose unemployment retraining lowers most: in people, or in the paper's economy in percent"),
  losers: z.array(row).describe("Occupations whose unemployment retraining raises most"),
  fewer_unemployed: number(
    `People out of work at any one time, summed over all occupations that gain. ${CONDITIONS.people}`,
  ).optional(),
  more_unemployed: number("The same over all that lose").optional(),
});

export const scenarioResult = named("Scenario", {
  ...context.shape,
  totals: scenarioTotals.optional(),
  national,
  series,
  occupations: z.array(row).describe("Every occupation, in code order"),
  retraining: retraining.optional(),
});

export type Provenance = z.infer<z.ZodObject<typeof provenance>>;
export type Located = z.infer<z.ZodObject<typeof located>>;
export type Place = z.infer<typeof place>;
export type Context = z.infer<typeof context>;
export type Row = z.infer<typeof row>;
export type HeadcountRow = Row & Required<Pick<Row, MeasuresNeeding<"people">>>;
export type Totals = z.infer<typeof totals>;
export type ScenarioTotals = z.infer<typeof scenarioTotals>;
/** An occupation without one part of a scenario, such as its retraining. */
export type RowWithout<R extends Row = Row> = Pick<R, (typeof COMPARED_MEASURES)[number]>;

export interface Retraining<R extends Row = Row> {
  without: { query: string; national: z.infer<typeof national>; occupations: RowWithout<R>[] };
  on_route: R[];
  fewer_unemployed?: number;
  more_unemployed?: number;
  gainers: R[];
  losers: R[];
}

export interface ResultWith<R extends Row> extends Omit<z.infer<typeof scenarioResult>, "retraining"> {
  occupations: R[];
  retraining?: Retraining<R>;
}

export type PaperResult = ResultWith<Row> & { kind: "paper"; totals?: undefined };
export type HeadcountResult = ResultWith<HeadcountRow> & { kind: "headcount"; totals: ScenarioTotals };
export type ScenarioResult = PaperResult | HeadcountResult;
