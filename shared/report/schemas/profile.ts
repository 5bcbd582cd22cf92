import { z } from "zod";
import { BASE_YEAR, END_YEAR } from "../../economy/past.ts";
import { SHOCK_NAMES } from "../../economy/shocks.ts";
import { CODE_SYSTEMS } from "../../economy/types.ts";
import { pick } from "../../pick.ts";
import { AI_PRESETS } from "../../scenario/presets.ts";
import { largestIndustries } from "./breakdowns.ts";
import { flag, listOf, number, numbers, object, text, texts } from "./field.ts";
import { card, changes, entry, jobName, readerEducation, record } from "./jobs.ts";
import {
  averageWorker,
  context,
  type HeadcountRow,
  headline,
  identity,
  pay,
  type Retraining,
  type Row,
  retraining,
  row,
} from "./scenario.ts";

const neighbour = z.strictObject({
  ...identity,
  pay,
  ...headline,
  ...pick(row.shape, "region_estimated", "region_too_small"),
});

const facts = z.strictObject({
  group: text("SOC major group"),
  group_title: text("The group's name"),
  jobs: number(`US jobs in ${BASE_YEAR}, self-employed included (BLS)`),
  projected_jobs: number(`US jobs that BLS projects for ${END_YEAR}. Not part of the scenario`),
  pay,
  pay_pooled: flag("Whether pay is an employment-weighted mean of several medians"),
  job_titles: texts("Some of the everyday titles that it covers"),
  merges: texts("The Census categories that it merges, if more than one"),
  state_pay: number(
    "Typical pay in the state, to the nearest $100; null for the nation, or if none is published",
  ).nullable(),
  leaving_pct: number("Percent of its workers who leave it in a year anyway, for another occupation or for none (BLS)"),
  ...entry,
});

const nextJob = z.strictObject({
  ...identity,
  job: jobName.describe("The job in it that is close. evidence, shared_work and learn are that job's"),
  level_imputed: headline.level_imputed,
  region_estimated: row.shape.region_estimated,
  ...card,
});

const ends = z.strictObject({
  same: number("In the same occupation"),
  as_well_paid: number("In another, which pays at least 90% as much"),
  lower_paid: number(
    "In one that pays less. The model scatters people too widely: quote with less without, not either",
  ),
  out_of_work: number("Out of work"),
});

const careers = z.strictObject({ with: ends, without: ends }).meta({
  id: "Careers",
  description: "Where 100 of today's workers in it are at the end, with the shock and without",
});

const outlook = z.strictObject({
  preset: z.enum(AI_PRESETS),
  ...row.shape,
  series: z.strictObject({
    year: numbers("Whole years from today"),
    jobs_change: numbers("Its jobs, less today's"),
    unemployment: numbers("Its unemployment rate, percent"),
  }),
  careers,
  average_worker: averageWorker,
});

const impact = z.strictObject({
  ...row.shape,
  complete_employment_change_pct: number("employment_change_pct if anyone could take any job"),
  complete_unemployment_change_pct: number("unemployment_change_pct if anyone could take any job"),
  complete_long_term_change_pct: number("long_term_change_pct if anyone could take any job"),
  network_effect: number(
    "unemployment_change_pct minus complete_unemployment_change_pct, in points: the cost or benefit of workers not being able to take just any job. It is not harm from others",
  ),
  long_term_network_effect: number("The same for long-term unemployment, in points"),
});

const moves = object("Where leavers were observed to go: raw survey counts, whatever the scenario", {
  respondents: number("Respondents who left for another occupation within a year"),
  stayers: number("Respondents who stayed"),
  enough: flag("Whether there are enough leavers to say where they go"),
  note: text("What the counts can and cannot show"),
  to: z.array(
    z.strictObject({
      ...neighbour.shape,
      respondents: number("Respondents"),
      share_pct: number("Percent of leavers"),
    }),
  ),
  other: z.strictObject({ respondents: number("Leavers not listed"), share_pct: number("Percent of leavers") }),
});

const destinations = object("Where the model's job seekers from it are hired during the shock", {
  same_occupation_pct: number("Percent of its hired job seekers who are hired back into it"),
  to: z.array(
    z.strictObject({ ...neighbour.shape, share_pct: number("Percent of those hired into another occupation") }),
  ),
  other_pct: number("Percent of those who go to an occupation that is not listed"),
});

export const profile = z.strictObject({
  ...identity,
  resolved: object("How a code other than the occupation's own was read", {
    system: z.enum(CODE_SYSTEMS),
    code: text("The code that was asked for"),
    title: text("Its title in that system"),
    share: number("The share of it that falls in this occupation, 0 to 1"),
    others: listOf("Where the rest falls", { ...identity, share: number("Share, 0 to 1") }),
  }).optional(),
  summary: texts("The answer in two sentences"),
  facts,
  impact,
  careers: careers.optional().describe("Only in a headcount result, and in your own economy only if it has pay"),
  average_worker: averageWorker.optional().describe("The means over all jobs in the place. Only in a headcount result"),
  series: z.strictObject({
    year: numbers("Years from the shock's start; 0 is the baseline"),
    employment_change_pct: numbers("Its jobs, percent change from the baseline"),
    unemployment_change_pct: numbers("Its unemployment rate, percent change from the baseline"),
    long_term_change_pct: numbers("Its long-term unemployment rate, percent change from the baseline"),
  }),
  moves,
  destinations,
  competition: listOf("Other occupations whose applications to it rose most; empty if none rose", {
    ...neighbour.shape,
    applications_change_pct: number("Percent rise in its applications per step"),
    share_pct: number("Its percent of the rise, among the occupations whose applications rose"),
  }),
  shocks: listOf("Each study's scores on their own (without set or industry), with the other parameters kept", {
    shock: z.enum(SHOCK_NAMES),
    ...headline,
    total_demand_change_pct: context.shape.total_demand_change_pct,
  }),
  demand_range: listOf("The same scenario with total demand 5% lower and 5% higher", {
    demand: number("The demand parameter"),
    ...headline,
  }),
  ai_exposure: z.strictObject({
    level: number("Its score under shock=ai, 0 to 1"),
    imputed: headline.level_imputed,
    less_exposed_pct: number("Percent of US jobs that score lower"),
    more_exposed_pct: number("Percent of US jobs that score higher"),
  }),
  outlook: z.array(outlook).describe("Its row under each AI preset, in the same place. No other parameter changes it"),
  ai_ratings: listOf(
    "Its result under preset=ai-fast in the same place, with each of the three ratings behind shock=ai",
    {
      shock: z.enum(SHOCK_NAMES),
      ...pick(headline, "level", "exposure", "level_imputed", "employment_change_pct"),
    },
  ),
  paper: object("Its national result under preset=paper", headline),
  workers: listOf("Who holds the job", {
    dimension: text("sex, age, race, hispanic or education"),
    group: text("The group's name"),
    label: text("The same in words"),
    share_pct: number("Percent of its US workers"),
    year: text("Of the figure"),
    imputed: flag("Whether over a tenth of it is the major group's share, for want of its own"),
  }),
  industries: largestIndustries,
  next_jobs: z.array(nextJob).describe("The other occupations of its largest job's closest. Licences are not covered"),
  education: readerEducation,
  new_starts: z.array(nextJob).describe("The other occupations of its largest job's better prospects"),
  parts: listOf("The jobs that it pools, largest first. Their changes add up to its own", {
    ...jobName.shape,
    jobs: number(`Its US jobs in ${BASE_YEAR} that fall in this occupation`),
    pay: number("Its median US pay in dollars a year, May 2025").nullable(),
    exposure: number("The mean of its two language-model ratings, by people and by GPT-4, 0 to 1").nullable(),
    ai_exposure: card.ai_exposure,
    outlook_pct: entry.outlook_pct,
    change_since_2022_pct: number("Observed percent change in its US employees, 2022 to 2025").nullable(),
    ...changes,
  }),
  ...record,
  retraining: retraining.optional(),
  limits: texts("Limits that apply to this occupation in particular"),
  ...context.shape,
});

/** The fields that `omit` can leave out. */
export const partProfile = profile
  .partial({ outlook: true, ai_ratings: true, shocks: true, demand_range: true })
  .meta({ id: "Occupation" });

export type Neighbour = z.infer<typeof neighbour>;
export type Impact = z.infer<typeof impact>;
type Outlook = z.infer<typeof outlook> & HeadcountRow;

interface Result<Kind, R extends Row> {
  kind: Kind;
  impact: Impact & R;
  retraining?: Retraining<R>;
}

/** Narrow any of the profiles by `kind`, or with these. */
export type OfPaper = Result<"paper", Row>;
export type OfHeadcounts = Result<"headcount", HeadcountRow> & { average_worker: z.infer<typeof averageWorker> };
type Tagged<Fields> = Omit<Fields, keyof OfPaper> & (OfPaper | OfHeadcounts);

export type Profile = Tagged<Omit<z.infer<typeof profile>, "outlook"> & { outlook: Outlook[] }>;
export type PartProfile = Tagged<Omit<z.infer<typeof partProfile>, "outlook"> & { outlook?: Outlook[] }>;
/** The profile for a user's own economy, which lacks the parts that need US data. */
export type ModelledProfile = Tagged<
  Omit<
    z.infer<typeof profile>,
    | "facts"
    | "industries"
    | "ai_exposure"
    | "outlook"
    | "ai_ratings"
    | "paper"
    | "workers"
    | "next_jobs"
    | "education"
    | "new_starts"
    | "parts"
    | "history"
    | "trend_error"
  >
>;
export type Careers = z.infer<typeof careers>;
export type NextJob = z.infer<typeof nextJob>;
export type Omission = "outlook" | "comparisons";
