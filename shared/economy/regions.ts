import type { Area, GroupChange } from "./types.ts";

/** The value of `region` that means the whole economy, even in a user's economy that is not the US. */
export const NATION = "us";
export const REGION_KINDS = ["nation", "state", "metro", "rural"] as const;

/** The deterministic model approximates whole workers well in an occupation with at least this many. */
export const FEWEST_WORKERS = 50;

/** A region's counts, by occupation. */
export interface Workforce {
  /** The workers that the model starts from. */
  employment: number[];
  /** The jobs that readers are shown. Only in the paper's economy do they differ from `employment`. */
  jobs: number[];
  /** The occupations whose count is estimated. */
  estimated: number[];
  /** Typical pay in hundreds of dollars a year, or 0 where none is published. */
  pay?: number[];
}

/** A labour market that the model can run: a whole economy, or a part of it. */
export interface Region {
  /** Its canonical value for the `region` parameter. */
  code: string;
  slug: string;
  name: string;
  kind: (typeof REGION_KINDS)[number];
  /** Its name after "in", such as "the District of Columbia". */
  phrase: string;
  /** The postal codes of the states that it lies in. */
  states: string[];
  /** Its real unemployment rate, in percent. The model does not start from it. */
  observed?: { unemployment: number; year: number };
  /** What has been observed in its main state. Nothing is known of an area's own past. */
  stateHistory?: readonly GroupChange[];
  /** Set for a metropolitan or rural area. */
  area?: Area;
  /** Builds the counts on first use, since a request needs one region's at most. */
  workforce(): Workforce;
}

export const isNation = ({ kind }: Pick<Region, "kind">) => kind === "nation";

export const isState = ({ kind }: Pick<Region, "kind">) => kind === "state";
export const isArea = ({ kind }: Pick<Region, "kind">) => kind === "metro" || kind === "rural";

export const CLOSED_MARKET =
  "A place runs as a closed market on the national network: nobody moves, or commutes across its border.";
