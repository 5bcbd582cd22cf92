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
import areas from "./compiled/areas.json";
import codes from "./compiled/codes.json";
import entry from "./compiled/entry.json";
import frozen from "./compiled/frozen.json";
import groups from "./compiled/groups.json";
import industries from "./compiled/industries.json";
import intervals from "./compiled/intervals.json";
import levels from "./compiled/levels.json";
import moves from "./compiled/moves.json";
import occupations from "./compiled/occupations.json";
import past from "./compiled/past.json";
import pay from "./compiled/pay.json";
import projection from "./compiled/projection.json";
import rates from "./compiled/rates.json";
import sectors from "./compiled/sectors.json";
import staffing from "./compiled/staffing.json";
import stateHistory from "./compiled/state-history.json";
import states from "./compiled/states.json";
import today from "./compiled/today.json";
import version from "./compiled/version.json";
import workers from "./compiled/workers.json";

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
  version,
  occupations,
  groups,
  moves,
  levels,
  frozen,
  projection,
  today,
  states,
  "state-history": stateHistory,
  rates,
  entry,
  workers,
  pay,
  past,
  industries,
  sectors,
  staffing,
  // JSON has no tuples.
  areas: areas as Dataset["areas"],
  codes: codes as unknown as Dataset["codes"],
  intervals: intervals as unknown as Dataset["intervals"],
};
