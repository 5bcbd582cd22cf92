// One scenario, broken down by study, by state and by who holds the jobs.
import { z } from "zod";
import { SHOCK_NAMES } from "../../economy/shocks.ts";
import { listOf, named, number, text } from "./field.ts";
import { context, national, place, totals } from "./scenario.ts";

const { hours_lost_pct, total_demand_change_pct } = context.shape;

export const studiesResult = named("Studies", {
  ...context.shape,
  studies: listOf("Each study's scores on their own (without set or industry), with the other parameters kept", {
    shock: z.enum(SHOCK_NAMES),
    label: text("The study's name"),
    hours_lost_pct,
    total_demand_change_pct,
    totals: totals.optional(),
    national,
  }),
});

const state = z.strictObject({
  region: text("The value of the region parameter"),
  name: text("Its name"),
  jobs: totals.shape.jobs,
  hours_lost_pct,
  jobs_lost: totals.shape.jobs_lost,
  jobs_gained: totals.shape.jobs_gained,
  jobs_lost_pct: number("jobs_lost, as a percent of jobs"),
  jobs_gained_pct: number("jobs_gained, as a percent of jobs"),
  unemployment_before: number("Percent: the national rates on its own mix of jobs, and not its real rate"),
  unemployment_peak: number("Percent, at its highest in the run"),
  unemployment_end: number("Percent, at the end of the run"),
  estimated_jobs_pct: number("Percent of its jobs that are in occupations whose employment there is estimated"),
  observed_unemployment: number("Its real unemployment rate, percent (BLS LAUS)").nullable(),
  observed_year: number("The year of that rate").nullable(),
  us_jobs_lost_pct: number("The nation's jobs_lost_pct, to compare with"),
  slug: place.shape.slug,
  kind: place.shape.kind,
  states: text("The postal codes of the states that it lies in, separated by spaces"),
});

export const statesResult = named("States", {
  ...context.shape,
  nation: state.describe("The same for the whole country. It is a run of its own, and not quite the states' sum"),
  states: z.array(state).describe("The 50 states and DC, each equal to that region's own result"),
});

export const areasResult = named("Areas", {
  ...context.shape,
  nation: statesResult.shape.nation,
  areas: z.array(state).describe("Metropolitan and rural areas, each equal to that region's own result"),
});

export const peopleResult = named("People", {
  ...context.shape,
  totals,
  groups: listOf("By dimension", {
    dimension: text("sex, age, race, hispanic, education or pay. Each one's groups add up to 100"),
    group: text("The group's name"),
    label: text("The same in words"),
    share_of_jobs_pct: number("Its percent of today's jobs"),
    share_of_lost_pct: number("Its percent of the jobs lost; null if none is").nullable(),
    share_of_gained_pct: number("Its percent of the jobs gained; null if none is").nullable(),
    year: text("Of the figures on who holds each occupation"),
    imputed_jobs_pct: number("Percent of today's jobs that are in occupations which take their major group's shares"),
  }),
});

const industryName = {
  naics: text("Its NAICS code"),
  slug: text("Its name in the industry parameter"),
  title: text("A short plain name, model-labelled"),
};

export const industriesResult = named("Industries", {
  ...context.shape,
  industries: listOf("In the order of their codes", {
    ...industryName,
    sector: text("Its sector's NAICS code"),
    sector_title: text("Its sector's name, model-labelled"),
    jobs: number("Its employees today, in the model's occupations"),
    exposure: number("The mean exposure of its employees' occupations, 0 to 1; null without scores").nullable(),
    jobs_change: number("Its employees in each occupation, times that occupation's change"),
    jobs_change_pct: number("jobs_change, as a percent of jobs"),
  }),
});

export const largestIndustries = listOf("The five industries that employ the most of it", {
  ...industryName,
  share: number("Of all its US jobs, the self-employed included, 0 to 1"),
});

export type IndustryRow = IndustriesResult["industries"][number];
export type IndustriesResult = z.infer<typeof industriesResult>;
export type StudiesResult = z.infer<typeof studiesResult>;
export type StateRow = z.infer<typeof state>;
export type StatesResult = z.infer<typeof statesResult>;
export type AreasResult = z.infer<typeof areasResult>;
export type GroupRow = PeopleResult["groups"][number];
export type PeopleResult = z.infer<typeof peopleResult>;
