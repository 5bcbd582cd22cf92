// What only the reader of users' tables needs to know about codes. No scenario depends on it, so it is apart from the
// dataset and from its version.
import links from "./compiled/links.json";

export type Soc = "soc-2010" | "soc-2018";

export interface Links {
  /** By Census code and by detailed SOC code: in 2016 for the systems of 2010, and in the projections' first year for those of 2018. */
  jobs: Record<Soc | "census-2010" | "census-2018", Record<string, number>>;
  /** The detailed codes under each broad or combined one. */
  members: Record<Soc, Record<string, string[]>>;
  /** The SOC 2010 codes that each ISCO-08 unit group is linked to. */
  isco: Record<string, string[]>;
}

export const LINKS: Links = links;
