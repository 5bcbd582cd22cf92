// What charts there are and what they take. This file holds no drawing code, so that anything can load it cheaply.

import { RANKED_JOBS } from "../report/ranking.ts";
import { type Fields, fieldDefaults, type Values } from "../scenario/fields.ts";

const JOBS = { kind: "number", min: 0, max: 1_000_000, whole: true } as const;

export const CHART_FIELDS = {
  occupation: {
    kind: "text",
    label: "Occupation",
    help: "A slug or any code. The timeline, careers, past, occupation, shocks and moves charts need it; outlook follows it, and scatter and network highlight it.",
    maxLength: 200,
    example: "cashiers",
  },
  job: {
    kind: "text",
    label: "Job",
    help: "A job's slug or SOC code, in place of an occupation. Only the timeline and past charts take it.",
    maxLength: 200,
    example: "interior-designers",
  },
  rank: {
    kind: "choice",
    label: "Rank by",
    help: "The change that orders the ranking chart. The last five need real headcounts, which the paper's economy lacks.",
    choices: {
      unemployment: "Unemployment",
      employment: "Jobs",
      long_term: "Long-term unemployment",
      jobs: "Jobs, in people",
      long_term_people: "Long-term unemployed, in people",
      spillover: "Spillover",
      openings: "Openings",
      earnings: "Earnings",
    },
    default: "unemployment",
  },
  min_jobs: {
    ...JOBS,
    label: "Smallest occupation ranked",
    help: "The fewest US jobs that an occupation needs to be ranked or labelled. Tiny ones top every ranking in percent; those in people apply it only if it is changed.",
    step: 10_000,
    default: RANKED_JOBS,
  },
  colour: {
    kind: "choice",
    label: "Colour by",
    help: "What the colours of the network chart show.",
    choices: { exposure: "Exposure", unemployment: "Change in unemployment", employment: "Change in jobs" },
    default: "exposure",
  },
  pin: {
    kind: "text",
    label: "Pinned scenario",
    help: "The query of a second scenario, percent-encoded. The comparison chart draws the two together; without it, the second is the default.",
    maxLength: 10_000,
    example: "shock=llm",
  },
  min_state_jobs: {
    ...JOBS,
    label: "Smallest in the state",
    help: "In a state, the fewest jobs there that an occupation needs to be ranked. At 0, rankings in percent need a thousandth of the state's jobs, unless min_jobs is 0 or the economy is the paper's.",
    step: 1000,
    default: 0,
  },
  state: {
    kind: "text",
    label: "State",
    help: "A postal code. It limits the areas chart to one state, which any scenario but an AI preset needs.",
    maxLength: 100,
    example: "oh",
  },
} as const satisfies Fields;

export const IMAGE_FIELDS = {
  width: {
    kind: "number",
    label: "Width",
    help: "Of an image, in pixels.",
    min: 300,
    max: 1600,
    step: 100,
    whole: true,
    default: 800,
  },
  theme: {
    kind: "choice",
    label: "Colours",
    help: "An embed on auto follows its reader's setting; an image on auto is light.",
    choices: { auto: "Automatic", light: "Light", dark: "Dark" },
    default: "auto",
  },
} as const satisfies Fields;

export type ChartOptions = Values<typeof CHART_FIELDS>;
export type ImageOptions = Values<typeof IMAGE_FIELDS>;
export const DEFAULT_OPTIONS = fieldDefaults(CHART_FIELDS);

export interface Descriptor {
  label: string;
  /** The result that it is drawn from: a function in sources.ts. */
  source: string;
  /** The parameters of that result. A chart that takes a `preset` shows all the AI presets, in the region given. */
  takes: "scenario" | "preset" | "cycle" | "nothing";
  /** The API's route for that result, if it has one. */
  api?: string;
  /** The page that shows it. `/occupations/` stands for each occupation's own. */
  page: string;
  /** Of a frame that no script sizes. test/site/embed-heights.test.ts prints what each chart needs. */
  height: number;
  /** The options that change it. */
  uses?: readonly (keyof ChartOptions)[];
  /** Whether, given an occupation, it is about that occupation alone. */
  ofOccupation?: boolean;
  /** Whether it shows observations or a test, and so must never be called a scenario. */
  observed?: boolean;
  /** Whether it shows changes that are taken at different times, so that it must say when. */
  timed?: boolean;
  /** The fields that an embed fetches, with a list's after a colon. Without this, it fetches the whole result. */
  reads?: string;
}

const EXPLORED = { source: "scenario", takes: "scenario", api: "/scenario", page: "/explore/" } as const;
const OWN_PAGE = { page: "/occupations/", uses: ["occupation"], ofOccupation: true } as const;
const OF_JOB_TOO = { ...OWN_PAGE, uses: ["occupation", "job"] } as const;
const PROFILED = { ...OWN_PAGE, source: "profile", takes: "scenario", api: "/occupations/{occupation}" } as const;
const OBSERVED = { takes: "nothing", observed: true, page: "/methods/" } as const;
const ownRoute = <Name extends string>(source: Name) => ({ source, takes: "scenario", api: `/${source}` }) as const;
const SIZES = ["min_jobs", "min_state_jobs"] as const;
const ROW =
  "slug,title,jobs,us_jobs,level,level_imputed,exposure,employment_change_pct,unemployment_change_pct,long_term_change_pct,region_estimated,region_too_small";

const DESCRIPTORS = {
  national: { ...EXPLORED, label: "Unemployment over time", height: 680, reads: "national series" },
  scatter: {
    ...EXPLORED,
    label: "Exposure against outcome",
    height: 900,
    uses: ["min_jobs", "occupation", "min_state_jobs"],
    timed: true,
    reads: `hours_lost_pct occupations:code,${ROW}`,
  },
  ranking: {
    ...EXPLORED,
    label: "Winners and losers",
    height: 1200,
    uses: ["rank", ...SIZES],
    timed: true,
    reads: "occupations",
  },
  squeezed: {
    ...EXPLORED,
    label: "Squeezed occupations",
    height: 960,
    uses: SIZES,
    timed: true,
    reads: `occupations:code,demand_change_pct,${ROW}`,
  },
  exposure: {
    ...EXPLORED,
    label: "How much work goes",
    height: 640,
    reads: "hours_lost_pct occupations:jobs,level,level_imputed",
  },
  pay: {
    ...EXPLORED,
    label: "Results by pay",
    height: 680,
    timed: true,
    reads: "occupations:jobs,pay,level,employment_change_pct,unemployment_change_pct",
  },
  comparison: {
    label: "Two scenarios compared",
    source: "pair",
    takes: "scenario",
    page: "/explore/",
    height: 720,
    uses: ["pin"],
    reads: "national series",
  },
  network: {
    ...EXPLORED,
    label: "The mobility map",
    page: "/network/",
    height: 980,
    uses: ["colour", "occupation"],
    timed: true,
    reads: `occupations:code,group,${ROW}`,
  },
  replication: {
    ...EXPLORED,
    label: "Against the paper's results",
    height: 880,
    timed: true,
    reads: `occupations:${ROW}`,
  },
  occupation: { ...PROFILED, label: "Jobs and unemployment over time", height: 720, reads: "impact series summary" },
  shocks: {
    ...PROFILED,
    label: "Results under each study",
    height: 860,
    timed: true,
    reads: "impact shocks total_demand_change_pct",
  },
  moves: { ...PROFILED, label: "Where workers go", height: 1260, timed: true, reads: "moves destinations" },
  beveridge: {
    label: "The Beveridge curve",
    source: "cycle",
    takes: "cycle",
    api: "/beveridge",
    page: "/beveridge/",
    height: 700,
  },
  "steady-curve": {
    label: "The steady-state Beveridge curve",
    source: "steady",
    takes: "nothing",
    page: "/beveridge/",
    height: 740,
  },
  baseline: {
    ...OBSERVED,
    label: "Modelled against observed unemployment",
    source: "evidence",
    height: 700,
    reads: "correlation fewest_jobs rates:title,observed,us_2016,us_2025",
  },
  history: { ...OBSERVED, label: "What became of exposed jobs", source: "evidence", height: 560, reads: "bands" },
  outlook: { ...OWN_PAGE, label: "AI at three paces", source: "outlook", takes: "preset", page: "/", height: 640 },
  states: { ...ownRoute("states"), label: "Jobs lost in each state", page: "/states/", height: 760 },
  people: { ...ownRoute("people"), label: "Who holds the jobs", page: "/explore/", height: 1500 },
  timeline: { ...OF_JOB_TOO, label: "Jobs so far, and to come", source: "timeline", takes: "preset", height: 640 },
  careers: { ...OWN_PAGE, label: "What becomes of its workers", source: "careers", takes: "scenario", height: 440 },
  tracker: {
    ...ownRoute("tracker"),
    ...OBSERVED,
    label: "What has happened to exposed jobs",
    page: "/so-far/",
    height: 720,
  },
  replay: { ...ownRoute("replay"), ...OBSERVED, label: "The model against past years", height: 780 },
  past: { ...OBSERVED, ...OF_JOB_TOO, label: "Employees since 2012", source: "past", height: 480 },
  // Its `state` chooses the data, and so is in the data's query.
  areas: {
    ...ownRoute("areas"),
    label: "Jobs lost in each area",
    page: "/places/",
    height: 780,
    reads: "nation areas:region,slug,name,jobs,jobs_lost,jobs_gained",
  },
  assumptions: {
    label: "Which assumptions matter",
    source: "assumptions",
    takes: "preset",
    page: "/explore/",
    height: 820,
  },
  earnings: {
    ...EXPLORED,
    label: "Jobs against earnings",
    source: "headcounts",
    page: "/",
    height: 860,
    uses: SIZES,
    reads: `occupations:code,pay,earnings_change_pct,weeks_out_added,${ROW}`,
  },
  industries: {
    ...ownRoute("industries"),
    label: "Jobs in each industry",
    page: "/industries/",
    height: 1100,
    reads: "industries:naics,title,jobs,exposure,jobs_change,jobs_change_pct",
  },
} as const satisfies Record<string, Descriptor>;

export type ChartName = keyof typeof DESCRIPTORS;
export const CHARTS: { [Name in ChartName]: Descriptor & (typeof DESCRIPTORS)[Name] } = DESCRIPTORS;
export const CHART_NAMES = Object.keys(CHARTS) as ChartName[];
export const isChartName = (name: string): name is ChartName => Object.hasOwn(CHARTS, name);

export const CHART_FORMATS = { svg: "image/svg+xml", png: "image/png", csv: "text/csv", json: "application/json" };
export type ChartFormat = keyof typeof CHART_FORMATS;

/** The rankings that need real headcounts. */
export const HEADCOUNT_RANKS: readonly string[] = ["jobs", "long_term_people", "spillover", "openings", "earnings"];
