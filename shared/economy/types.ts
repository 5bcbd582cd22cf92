// The formats of an economy's data. Occupations are referred to by their index.
import type { Dimension } from "./workers.ts";

export interface Occupation {
  code: string;
  slug: string;
  title: string;
  group: string;
  /** The workforce that the model starts from. Only in the paper's economy does it differ from `jobs`. */
  employment: number;
  jobs: number;
  /** Typical pay for a year. */
  pay?: number | null;
  /** Survey respondents who left for another occupation. */
  respondents: number;
}

/** What a market is made from. */
export interface Figures {
  /** A hash of the economy's data. */
  version: string;
  occupations: readonly Occupation[];
  moves: Moves;
  /** How much weight smoothing gives to the pattern of moves between major groups, if not the default. */
  priorMoves?: number;
}

/** The BLS's projections start from the jobs of one year, which are `jobs` everywhere, and run to another. */
export interface Projection {
  from: number;
  to: number;
}

/** What is known of the occupations besides what the model needs. */
export interface Background {
  occupations: readonly Facts[];
  projection: Projection;
  groups: Readonly<Record<string, string>>;
  entry: readonly Entry[];
  past: readonly Past[];
  workers: Readonly<Record<Dimension, Shares>>;
}

export interface Facts {
  /** The jobs that the BLS projects for the last year of its `Projection`. */
  projectedJobs: number;
  pay: number | null;
  /** The lower quartile of US pay. */
  payP25: number | null;
  /** Whether pay is a mean of several medians. */
  payPooled: boolean;
  education: string;
  /** Survey respondents who stayed. */
  stayers: number;
  /** The Census categories that it merges, if more than one. */
  merges: string[];
  jobTitles: string[];
  /** Set where the paper's table lacks a Frey-Osborne score: the code that they rate it under, or "" if none. */
  freyOsborneGap?: string;
}

export interface Entry {
  /** Projected openings per year. */
  openings: number;
  /** The percent of its workers who leave each year, for another occupation or to stop working. */
  leavingPct: number;
  /** The part of that which is for another occupation. */
  transferPct: number;
  /** In the BLS's words, where "None" is a value. */
  experience: string;
  training: string;
  /** Its address in the Occupational Outlook Handbook, or else at O*NET. */
  guide: string;
}

export interface Shares {
  /** For each occupation, the percent of its workers in each group of a dimension. */
  shares: number[][];
  /** Occupations whose shares are partly or wholly their major group's. */
  imputed: number[];
}

/** All in percent. */
export interface Observed {
  /** Each occupation's unemployment rate. */
  unemployment: readonly number[];
  /** The share of the unemployed who are long-term unemployed. */
  longTermShare: number;
  vacancyRate: number;
}

/** For each occupation, where its leavers went. */
export type Moves = { to: number[]; respondents: number[] }[];

export interface Levels {
  levels: number[];
  /** Occupations whose level was filled in. */
  imputed: number[];
}

export const CODE_SYSTEMS = [
  "census-2010",
  "census-2018",
  "soc-2018",
  "soc-2010",
  "soc-2018-broad",
  "soc-2010-broad",
] as const;
export type CodeSystem = (typeof CODE_SYSTEMS)[number];

/** The occupations that a code falls in, largest share first. There are none for a code outside the model. */
export type CodeEntry = [title: string, ...shares: [occupation: number, share: number][]];
export type Codes = Record<CodeSystem, Record<string, CodeEntry>>;

/** Kinds of job title, from the strongest evidence of a match to the weakest. */
export const TITLE_KINDS = ["official", "common", "reported", "short", "alternate"] as const;

/** Titles of one kind that are listed under `coverage` percent of an occupation's jobs, and one SOC 2018 code if known. */
export type TitleSet = [kind: number, coverage: number, titles: string[], soc?: string];

/** A metropolitan or rural area. */
export interface Area {
  code: string;
  slug: string;
  name: string;
  kind: "metro" | "rural";
  /** Postal codes in lower case, the main one first. */
  states: string[];
  point: [longitude: number, latitude: number];
  /** Observed in 2024, in percent. */
  unemployment: number;
  jobs: number;
  /** Separated by semicolons, as in "Franklin County, OH". */
  counties: string;
  /** Its `jobs`, `estimated` and `pay` by occupation, from `pack`. */
  counts: string;
}

/** The percent change in the employees of a SOC major group, from `CHATBOT_YEAR` to the latest count. */
export interface GroupChange {
  group: string;
  change_pct: number;
  national_change_pct: number;
}

export interface StateEmployment {
  employment: number[];
  /** Occupations whose employment in the state is estimated. */
  estimated: number[];
}

/** The ends of each occupation's 90% interval. */
export type Intervals = Record<
  "employmentChange" | "unemploymentChange" | "longTermChange",
  [low: number, high: number][]
>;

export interface Month {
  month: string;
  unemployment: number;
  vacancy: number;
}

export interface PaperResults {
  unemploymentChange: number[];
  longTermChange: number[];
}

/** An occupation's US employees in each of `PAST_YEARS`. */
export interface Past {
  /** Null for a year that the survey lacks. */
  employees: (number | null)[];
  /** The years that cannot be compared with the one before. */
  breaks: number[];
}

/** The US labour force in one year. A group is a SOC major group, or a span of them such as "11-13". */
export interface ObservedYear {
  year: number;
  /** The mean job-openings rate, in percent. */
  vacancyRate: number;
  groups: { group: string; employed: number; unemployed: number; longTerm: number }[];
}
