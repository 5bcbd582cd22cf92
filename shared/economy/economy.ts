import { lazy } from "../lazy.ts";
import type { Caveats } from "./caveats.ts";
import type { Industries } from "./industries.ts";
import type { HeadcountMarkets } from "./markets/headcount.ts";
import type { PaperMarkets } from "./markets/paper.ts";
import type { Reading } from "./own/reading.ts";
import { NATION, type Region } from "./regions.ts";
import type { ShockDescription } from "./shocks.ts";
import type { Source } from "./sources.ts";
import type { Background, Codes, Figures, Intervals, Levels, Occupation } from "./types.ts";

export interface Study extends ShockDescription, Levels {}

export interface Search {
  /**
   * Best first. `matched` is the job title that matched, or the code with its own title and system. `confident` is true
   * of the first result at most, when the query very likely means it and no other.
   */
  results: (Pick<Occupation, "code" | "slug" | "title"> & {
    matched: string;
    confident: boolean;
    /** Whether the query is a title or code that is counted in the occupation, only resembles one, or is a major. */
    match?: "exact" | "partial" | "major";
    /** The detailed SOC 2018 code that `matched` falls under, if known. */
    soc?: string;
    /** The job that counts that code. If it has no page of its own, its occupation's stands for it. */
    job?: { soc: string; slug: string; title: string; own_page: boolean };
  })[];
  /** Set if nothing matches, or if the query names something outside the model. */
  message?: string;
}

/** What an economy is made from. Lists by occupation are all in the order of `occupations`. */
export interface Parts<Markets = PaperMarkets | HeadcountMarkets> extends Figures {
  name: string;
  /** Completes "It starts from …". */
  label: string;
  /** The year of the workforce data, if known. */
  year: number | null;
  /** True for an economy that a user supplied. The `economy` parameter cannot select one. */
  own?: boolean;
  /** For a user's economy: what was read, summed and passed over. */
  reading?: Reading;
  /** Columns of a user's table that are not scores, each with the error to give if `shock` names it. */
  unusableScores?: Readonly<Record<string, string>>;
  /** Supplies its markets, and so decides its kind: `paperMarkets()` or `headcountMarkets(observed)`. */
  markets(figures: Figures): Markets;
  /** The studies of exposure, keyed by the value of the `shock` parameter. */
  studies: Readonly<Record<string, Study>>;
  sources: readonly Source[];
  /** The short credits, for a chart's source line. `model` completes "Jobflow ran … occupational-mobility model". */
  credit: { model: "the" | "its extension of the"; data: string };
  caveats: Caveats;
  /** The name of the whole country. */
  country: Pick<Region, "name" | "slug" | "phrase" | "observed">;
  /** Sampling intervals, by the canonical query of the scenario that they are for. */
  intervals?: Readonly<Record<string, Intervals>>;
  facts?: Background;
  industries?: Industries;
  /** The parts of the country that can run on their own. */
  regions: readonly Region[];
  /** Explains why it lacks a real place, given that place's code or slug. */
  whyNoRegion?(key: string): string | undefined;
  /** Other classifications' codes. `spell` puts a code in its standard spelling. */
  codes?: { systems: Codes; spell(text: string): string | undefined };
  /** Loads the search of everyday titles, whose index is large. */
  search?(): Promise<Searcher>;
}

interface Assembled {
  nation: Region;
  /** The index of the occupation with this code, however the code is spelt. */
  find(code: string): number | undefined;
  /** Like `find`, but needs the exact code, and throws if there is no such occupation. */
  indexOf(code: string): number;
  /**
   * Calls `make` once for this economy and remembers the result. All caches live here, so economies never share one.
   */
  keep<T>(make: (economy: Economy) => T): T;
  /** Frees what it has remembered. */
  forget(): void;
}

/** The paper's gives relative changes only. Any other starts at observed jobs and unemployment, and gives headcounts. */
export type Economy = PaperEconomy | HeadcountEconomy;
export type PaperEconomy = Parts<PaperMarkets> & PaperMarkets & Assembled;
export type HeadcountEconomy = Parts<HeadcountMarkets> & HeadcountMarkets & Assembled;

export function assembleEconomy<Markets extends PaperMarkets | HeadcountMarkets>(parts: Parts<Markets>) {
  const byCode = new Map(parts.occupations.map(({ code }, index) => [code, index]));
  const kept = new Map<unknown, unknown>();
  const economy: Parts<Markets> & Markets & Assembled = {
    ...parts,
    ...parts.markets(parts),
    nation: {
      ...parts.country,
      code: NATION,
      kind: "nation",
      states: [],
      workforce: lazy(() => ({
        employment: parts.occupations.map(({ employment }) => employment),
        jobs: parts.occupations.map(({ jobs }) => jobs),
        estimated: [],
      })),
    },
    find: (code) => byCode.get(parts.codes?.spell(code) ?? code),
    indexOf(code) {
      const index = byCode.get(code);
      if (index === undefined) throw new RangeError(`${code} is not an occupation of ${parts.name}.`);
      return index;
    },
    keep<T>(make: (economy: Economy) => T) {
      if (!kept.has(make)) kept.set(make, make(economy as Economy));
      return kept.get(make) as T;
    },
    forget: () => kept.clear(),
  };
  return economy;
}

export type Searcher = (query: string, limit: number) => Search;
