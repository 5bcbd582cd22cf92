import type { Industry } from "../industries.ts";
import type { ShockName } from "../shocks.ts";
import type {
  Area,
  Background,
  Codes,
  Facts,
  GroupChange,
  Intervals,
  Levels,
  Moves,
  Occupation,
  StateEmployment,
} from "../types.ts";
import * as files from "./dataset-files.ts";

type WeightedByJobs = "ai" | "llm-gpt4" | "ai-usage";

export interface Dataset extends Background {
  version: string;
  /** Census 2010 categories, in code order. */
  occupations: (Occupation & Facts)[];
  codes: Codes;
  moves: Moves;
  levels: Record<Exclude<ShockName, WeightedByJobs>, Levels>;
  /** The other levels of `us-2016`. Its results never change, so these keep the weights that they were released with. */
  frozen: Record<WeightedByJobs, Levels>;
  /**
   * Extra data for `us-2025`: unemployment rates in percent, and the levels that differ when weighted by current jobs.
   */
  today: { unemployment: number[]; levels: Record<WeightedByJobs | "llm" | "ilo-genai", Levels> };
  states: Record<string, StateEmployment>;
  "state-history": Record<string, GroupChange[]>;
  areas: Area[];
  /** Observed unemployment in percent, for the nation and each state. */
  rates: Record<string, number>;
  intervals: Record<string, Intervals>;
  pay: Record<string, number[]>;
  industries: Industry[];
  sectors: Industry[];
  /** Each occupation's `Staffing`, from `pack`. */
  staffing: string[];
}

export const DATASET: Dataset = {
  ...files,
  // JSON has no tuples.
  areas: files.areas as Dataset["areas"],
  codes: files.codes as unknown as Dataset["codes"],
  intervals: files.intervals as unknown as Dataset["intervals"],
};
