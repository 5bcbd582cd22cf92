// A job is one of the BLS's detailed titles. An occupation pools one or more. Jobs are referred to by their index.
import type { ShockName } from "./shocks.ts";
import type { Past } from "./types.ts";

export interface Job {
  soc: string;
  slug: string;
  /** A short plain name. */
  title: string;
  /** The finer SOC codes that the BLS counts together under `soc`, if it does. */
  combines?: string[];
  /** The occupations that it falls in, largest share first. There are none for a job outside the model. */
  shares: [occupation: number, share: number][];
  /** Whether it is a leftover category, which nobody can train for. */
  catchAll: boolean;
  /** Whether it is only part of its occupation, and no leftover category. */
  ownPage: boolean;
  jobs: number;
  projectedJobs: number;
  pay: number | null;
  payP25: number | null;
  openings: number;
  leavingPct: number;
  /** These four are in the BLS's words. */
  education: string;
  experience: string;
  training: string;
  blsExposure: string;
  guide: string;
  /** Its score in each study that tells it apart from its occupation. */
  scores: Partial<Record<ShockName, number>>;
  /** The mean of its ratings by people and by GPT-4, if it has them. */
  llmExposure: number | null;
  past: Past;
}

/** An index into the list of labels, the activity's share of the job's tasks, its two ratings, and its share in use. */
export type Activity = [label: number, share: number, human: number, gpt4: number, inUse: number];

/** A job that is close to another. `related` is 1 if it is among O*NET's first ten, and `stretch` if it is little alike. */
export type Neighbour = [job: number, closeness: number, similarity: number | null, related: number, stretch: number];
