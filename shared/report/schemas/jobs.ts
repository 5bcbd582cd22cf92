import { z } from "zod";
import { EDUCATION_LEVELS, type Education } from "../../economy/education.ts";
import { BASE_YEAR, PROJECTION_SPAN } from "../../economy/past.ts";
import { AI_PRESETS } from "../../scenario/presets.ts";
import { largestIndustries } from "./breakdowns.ts";
import { flag, listOf, named, number, numbers, object, text, texts } from "./field.ts";
import { context, headline, row } from "./scenario.ts";

export const jobName = z.strictObject({
  soc: text("Its SOC 2018 code"),
  slug: text("Its name in addresses"),
  title: text("A short plain name, model-labelled"),
  own_page: flag("Whether it has a page at /jobs/{slug}/. If not, its occupation's page stands for it"),
});

export const entry = {
  education: text("The entry education that is typical of most of its jobs"),
  experience: text("The work experience usually needed, in BLS's words"),
  training: text("The training usually given on the job, in BLS's words"),
  guide: text("Its address in the Occupational Outlook Handbook, or else at O*NET"),
  annual_openings: number(`US openings a year, as BLS projects them for ${PROJECTION_SPAN}`),
  outlook_pct: number(`Percent change in its US jobs that BLS projects for ${PROJECTION_SPAN}`),
  pay_p25: number("The lower quartile of US pay, in every region; null if none is published").nullable(),
};

export const changes = {
  jobs_change: number("Its jobs at the end of the run, less today's; null in us-2016").nullable(),
  employment_change_pct: number("Its occupation's change, shared out by its own level. In percent"),
  net_change_pct: number("The same with the BLS's trend; null in us-2016, or beyond ten years").nullable(),
};

const aiExposure = number("Its score under shock=ai, 0 to 1");

const jobRow = z.strictObject({
  ...jobName.shape,
  official_title: text("Its title in the SOC"),
  group: row.shape.group,
  occupation: text("The code of the occupation that holds most of it; null if it is outside the model").nullable(),
  occupation_slug: text("That occupation's slug").nullable(),
  occupation_title: text("That occupation's name").nullable(),
  jobs: number(`Jobs in ${BASE_YEAR}. A region's are estimated from its share of the occupation`),
  us_jobs: number("Its jobs in the whole country"),
  ...entry,
  annual_openings: number("Openings a year on the BLS's trend. A region's are estimated from its share of the jobs"),
  estimated: flag("Whether jobs and annual_openings are estimated, as they are in every region"),
  leaving_pct: number("Percent of its workers who leave it in a year anyway (BLS)"),
  pay: number("Its median US pay in dollars a year").nullable(),
  local_pay: number("The same in the region, to $100; null for the nation, or if none is published").nullable(),
  exposure: number("Its own score in the scenario's study, or else its occupation's").nullable(),
  ai_exposure: aiExposure.nullable(),
  bls_exposure: text("The BLS's own category of exposure to AI: Low, Moderate, High or Very high"),
  change_since_2022_pct: number("Observed percent change in its US employees since 2022").nullable(),
  level: headline.level.nullable(),
  ...changes,
  employment_change_pct: changes.employment_change_pct.nullable(),
  openings_change_pct: number("Percent change in its openings, if employers shrink only by hiring less").nullable(),
});

/** What the card of a job and that of an occupation have in common. */
export const card = {
  list: z
    .enum(["near", "away", "close"])
    .describe(
      "near has no catch; away grows while the reader's shrinks, and needs no more education; close is any other",
    ),
  catch: text("What is worse about it").nullable(),
  level: headline.level,
  employment_change_pct: headline.employment_change_pct,
  net_change_pct: changes.net_change_pct,
  ai_exposure: aiExposure,
  pay: number("Its pay in pay_region, in dollars a year").nullable(),
  pay_region: text("Where both pays are from: the region if it has both, or else us"),
  pay_change: number("Its pay less the reader's, in dollars a year").nullable(),
  pay_change_pct: number("The same, in percent").nullable(),
  ...entry,
  training_time: text("How long its usual education and training take, in words"),
  more_education: flag("Whether it usually needs more education than the reader has"),
  shrinks_less: flag("Whether it shrinks by over 2%, but by less than the reader's"),
  shared_work: texts("Up to three of its activities that the reader does already"),
  learn: texts("Up to three of its activities that would be new, largest first"),
  evidence: z.strictObject({
    similarity: number("Of the two jobs' skills and knowledge, -1 to 1; null if either has no ratings").nullable(),
    related: flag("Whether it is among O*NET's ten most related"),
    movers: number("Survey respondents who moved between the two occupations in this direction"),
    same_group: flag("Whether both are in one major group"),
  }),
};

const jobCard = named("JobCard", {
  ...jobName.shape,
  occupation: text("Its occupation's code"),
  occupation_slug: text("And slug"),
  ...card,
});

export const record = {
  history: listOf("What has been observed. It is national, in every region", {
    year: number("2012 to 2025"),
    employees: number("US employees in May, without the self-employed (BLS OEWS); null if not counted").nullable(),
    comparable: flag("Whether it may be compared with the year before"),
  }),
  trend_error: object(
    "Four jobs in five ended this near a projection made the same way in 2016. It applies to ai-steady only",
    { low_pct: number("Percent, below the projection"), high_pct: number("Percent, above it") },
  ),
};

export const readerEducation = z
  .enum(Object.keys(EDUCATION_LEVELS) as Education[])
  .describe("The reader's education, which the next jobs are chosen for");

export const jobResult = named("Job", {
  ...jobRow.shape,
  ...record,
  outlook: listOf("Its change under each AI preset, in the same place; empty outside the model", {
    preset: z.enum(AI_PRESETS),
    jobs: jobRow.shape.jobs,
    level: headline.level,
    ...changes,
    openings_change_pct: jobRow.shape.openings_change_pct,
    series: z.strictObject({ year: numbers("Whole years from today"), jobs_change: numbers("Its jobs, less today's") }),
  }),
  activities: listOf("Its work, largest first; empty for most leftover categories", {
    name: text("A short plain name, model-labelled"),
    share: number("Of the job's tasks, not of its hours, 0 to 1"),
    human: number("As people rated it: 1 if a language model could halve the time, 0.5 if software on one could, or 0"),
    gpt4: number("The same, as GPT-4 rated it"),
    in_use: number("The share of its tasks that one vendor has seen its models used for"),
  }),
  industries: largestIndustries,
  reader_education: readerEducation,
  better: z.array(jobCard).describe("Up to four close jobs with better prospects. Licences are not covered"),
  closest: z.array(jobCard).describe("The five closest others, whatever their outlook"),
  ...context.shape,
});

export const jobsResult = named("Jobs", {
  ...context.shape,
  jobs: z.array(jobRow).describe("Every job, in the order of its code"),
});

export type JobRow = z.infer<typeof jobRow>;
export type JobCard = z.infer<typeof jobCard>;
export type JobResult = z.infer<typeof jobResult>;
export type JobsResult = z.infer<typeof jobsResult>;
