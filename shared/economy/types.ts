// The compiled dataset's formats. Lists by occupation are in code order, and occupations are referred to by index.

export interface Occupation {
  /** Census 2010. */
  code: string;
  slug: string;
  title: string;
  /** SOC major group. */
  group: string;
  /** The workforce that the model starts from. Not for display: show `jobs`. */
  employment: number;
  /** BLS jobs in 2024 and as projected for 2034. */
  jobs: number;
  projectedJobs: number;
  pay: number | null;
  /** Whether pay is a mean of several medians. */
  payPooled: boolean;
  education: string;
  /** Survey respondents who left for another occupation, and who stayed. */
  respondents: number;
  stayers: number;
  /** The Census categories that it merges, if more than one. */
  merges: string[];
  jobTitles: string[];
  /** Set where the paper's table lacks a Frey-Osborne score: the code it is rated under, or "" if none. */
  freyOsborneGap?: string;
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

/** Strongest first. */
export const TITLE_KINDS = ["official", "common", "reported", "short", "alternate"] as const;

/** Titles of one kind that are listed under `coverage` percent of an occupation's jobs. */
export type TitleSet = [kind: number, coverage: number, titles: string[]];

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
