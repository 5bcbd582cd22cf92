// What must be said about an economy's numbers, whatever the scenario.
import { BASE_YEAR } from "./past.ts";
import { CLOSED_MARKET } from "./regions.ts";

export interface Caveats {
  /** What to know before quoting any result. */
  limits: readonly string[];
  /** What to know about a result for one region. */
  region: string;
  /** Why an occupation can have more demand and more unemployment at once. */
  squeeze: string;
  /** National rates outside these ranges, in percent, get a warning that they are far from `reference`. */
  plausible: { reference: string; unemployment: readonly [number, number]; vacancy: readonly [number, number] };
}

export const NET_POSITIONS = "Jobs lost are net positions, not layoffs";
export const COMMUTERS = "Nobody commutes in the model, which overstates the effect on the District of Columbia.";

/** What to know about the metropolitan and rural areas. */
export const AREA_LIMITS = [
  "Places differ only in their mix of jobs, so an occupation's change in percent is nearly the same everywhere.",
  "Some of each area's counts are estimates, which can move a small area far in a ranking. Quote a place's fifth, not its rank.",
  "Nothing says where the self-employed are, so cities get too many farmers and the country too few.",
  "Areas cross state lines and hold 96% of jobs, so they do not add up to states.",
  "Nothing here knows a place's race, origin, sex or age.",
];

const FIXED_PAY = "The model holds pay fixed, and has no supply chains or new occupations.";

/** Wide bounds around the monthly US rates since 2000, which span 3.4–14.8% and 1.7–7.5%. */
const US_RANGES = {
  reference: "anything observed in the US since 2000",
  unemployment: [2, 15],
  vacancy: [1, 10],
} as const;

export const PAPER_CAVEATS: Caveats = {
  limits: [
    "An occupation's modelled unemployment rate mostly reflects its size and is not a statistic. Quote its relative change.",
    `The model starts from the paper's 140 million workers of 2016, and the counts of jobs shown are the BLS's for ${BASE_YEAR}. Do not multiply one by the other: for headcounts, use today's workforce.`,
    FIXED_PAY,
  ],
  region: `${CLOSED_MARKET} Its starting unemployment rate is the model's, not its real rate.`,
  squeeze:
    "Competition from other occupations can do that, and so can size: in the paper's economy, an occupation that grows settles at a higher rate.",
  plausible: US_RANGES,
};

/** The caveats of an economy that gives headcounts. `aboutData` are those that concern its own figures. */
export const headcountCaveats = (aboutData: string[], plausible: Caveats["plausible"]): Caveats => ({
  limits: [
    ...aboutData,
    "A relative change exaggerates where today's rate is low. Quote rates as from and to.",
    "Replayed on past US years, the model placed unemployment clearly better than a simple rule in the Great Recession, and otherwise about as well. The size of its response depends on how firmly job seekers keep to their own occupation (stay).",
    "The fit to observed unemployment is Jobflow's own extension of the authors' model.",
    FIXED_PAY,
  ],
  region: `${CLOSED_MARKET} Its starting unemployment rate is the national rates on its own mix of jobs, not its real rate.`,
  squeeze: "Job seekers from other occupations crowd its vacancies.",
  plausible,
});

export const US_2025_CAVEATS = headcountCaveats(
  [
    `Today's jobs are the BLS's for ${BASE_YEAR}, and today's rates are from the CPS for 2025, drawn toward the group's where an occupation is small. Both may be quoted, with their source.`,
    `${NET_POSITIONS}: about 11% of workers leave their occupation each year anyway.`,
    "Results are against a world without the shock. Only net_change_pct puts them on the BLS's trend, and such projections have often missed by a fifth or more.",
  ],
  US_RANGES,
);
