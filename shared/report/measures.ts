// Every field of an occupation's row, defined once. Rows, their schema, the CSV, the library's columns and the charts'
// tables all come from this list. Its order is the CSV's, so a new measure goes last.

import type { Economy } from "../economy/economy.ts";
import { BASE_YEAR, CHATBOT_YEAR, LATEST_YEAR, observedChange } from "../economy/past.ts";
import type { Workforce } from "../economy/regions.ts";
import type { Intervals } from "../economy/types.ts";
import type { Impacts } from "../model/experiment.ts";
import { round, roundForOutput } from "../round.ts";
import type { HeadcountMeasures } from "../scenario/measure.ts";
import { SQUEEZED } from "./squeezed.ts";
import type { Unit } from "./units.ts";

/** The data that every run provides for computing measures. Lists are in the order of the economy's occupations. */
interface Basics {
  economy: Economy;
  workforce: Workforce;
  levels: Float64Array;
  imputed: boolean[];
  exposure?: Float64Array;
  impacts: Impacts;
}

/** Data that only some runs provide. A measure that `needs` one of these is absent from the other runs' rows. */
export interface Extras {
  people: HeadcountMeasures["people"];
  intervals: Intervals;
  region: { estimated: Set<number>; tooSmall(occupation: number): boolean };
  withoutRetraining: Impacts;
  lost: number[];
  trend: { facts: NonNullable<Economy["facts"]>; years: number };
}

export type Run = Basics & Partial<Extras>;

/** When each of the `Extras` is present, in words for the API's reference. */
export const CONDITIONS: Record<keyof Extras, string> = {
  people: "Only in a headcount result",
  intervals: "Only for a preset, or a named shock at default parameters",
  region: "Only for a region",
  withoutRetraining: "Only with retrain",
  lost: "Only with industry",
  trend: "Only in us-2025",
};

export interface Measure {
  /** Its heading in a table. */
  label: string;
  unit: Unit;
  help: string;
  needs?: keyof Extras;
  nullable?: true;
  value(run: FullRun, occupation: number): string | number | boolean | null;
}

type FullRun = Basics & Extras;
type Change = keyof Intervals;

const ownText = (name: "code" | "title" | "group" | "slug", label: string, help: string) =>
  ({ label, unit: "text", help, value: ({ economy }: FullRun, i: number) => economy.occupations[i][name] }) as const;

const modelledRate = (label: string, period: "before" | "during", rate: "unemployment" | "longTerm") =>
  ({
    label,
    unit: "rate",
    help: `Its modelled ${rate === "longTerm" ? "long-term " : ""}unemployment ${period === "before" ? "at the baseline" : "during the shock"}. In us-2016 it is not a statistic`,
    value: ({ impacts }: FullRun, i: number) => roundForOutput(impacts[period][rate][i]),
  }) as const;

const intervalEnd = (end: 0 | 1, change: Change, name: string) =>
  ({
    label: end === 0 ? "Low" : "High",
    unit: "change",
    needs: "intervals",
    help: `The ${end === 0 ? "lower" : "upper"} end of the 90% survey-sampling interval of ${name}`,
    value: ({ intervals }: FullRun, i: number) => intervals[change][i][end],
  }) as const;

const retrainingEffect = (change: Change, name: string) =>
  ({
    label: "Effect of retraining",
    unit: "points",
    needs: "withoutRetraining",
    help: `${name} minus its value without retraining`,
    value: ({ impacts, withoutRetraining }: FullRun, i: number) =>
      roundForOutput(impacts[change][i] - withoutRetraining[change][i]),
  }) as const;

export const MEASURES = {
  code: ownText("code", "Code", "Census 2010 code. It is text: keep the leading zeros"),
  title: ownText("title", "Occupation", "The occupation's name"),
  group: ownText("group", "Group", "SOC major group"),
  jobs: {
    label: "Jobs today",
    unit: "count",
    help: `Jobs in ${BASE_YEAR} (BLS); in a region, the region's share of them`,
    value: ({ workforce }, i) => workforce.jobs[i],
  },
  pay: {
    label: "Typical pay",
    unit: "dollars",
    nullable: true,
    help: "Typical US pay, May 2025; null if the BLS publishes it for under half of the occupation",
    value: ({ economy }, i) => economy.occupations[i].pay ?? null,
  },
  respondents: {
    label: "Leavers surveyed",
    unit: "count",
    help: "Survey respondents who were seen to leave it for another occupation",
    value: ({ economy }, i) => economy.occupations[i].respondents,
  },
  level: {
    label: "Work lost",
    unit: "share",
    help: "The share of its work that this scenario automates, or takes away with an industry",
    value: ({ levels }, i) => round(levels[i], 6),
  },
  level_imputed: {
    label: "Score filled in",
    unit: "flag",
    help: "Whether its score was filled in because the source does not rate it",
    value: ({ imputed }, i) => imputed[i],
  },
  demand_change_pct: {
    label: "Demand",
    unit: "change",
    help: "The change in the demand for it once the shock is complete",
    value: ({ impacts }, i) => roundForOutput(impacts.demandChange[i]),
  },
  employment_change_pct: {
    label: "Jobs",
    unit: "change",
    help: "The change in its jobs, from the baseline to the end of the run",
    value: ({ impacts }, i) => roundForOutput(impacts.employmentChange[i]),
  },
  squeezed: {
    label: "Squeezed",
    unit: "flag",
    help: `Whether ${SQUEEZED}`,
    value: ({ impacts }, i) =>
      roundForOutput(impacts.demandChange[i]) > 0 && roundForOutput(impacts.unemploymentChange[i]) > 0,
  },
  unemployment_before: modelledRate("Unemployment today", "before", "unemployment"),
  unemployment_during: modelledRate("During the shock", "during", "unemployment"),
  unemployment_change_pct: {
    label: "Unemployment",
    unit: "change",
    help: "The relative change (not points) in its unemployment rate, from the baseline to during the shock",
    value: ({ impacts }, i) => roundForOutput(impacts.unemploymentChange[i]),
  },
  long_term_before: modelledRate("Long-term today", "before", "longTerm"),
  long_term_during: modelledRate("Long-term during the shock", "during", "longTerm"),
  long_term_change_pct: {
    label: "Long-term",
    unit: "change",
    help: "The relative change in its long-term unemployment rate (27 weeks or more)",
    value: ({ impacts }, i) => roundForOutput(impacts.longTermChange[i]),
  },
  slug: ownText("slug", "Slug", "Its name in addresses"),
  jobs_change: {
    label: "Change",
    unit: "difference",
    needs: "people",
    help: "Its jobs at the end of the run, less today's",
    value: ({ people }, i) => round(people.jobsChange[i], 0),
  },
  unemployment_peak: {
    label: "At its highest",
    unit: "rate",
    needs: "people",
    help: "Its unemployment rate at its highest in the run",
    value: ({ people }, i) => roundForOutput(people.unemploymentPeak[i]),
  },
  unemployment_end: {
    label: "At the end",
    unit: "rate",
    needs: "people",
    help: "Its unemployment rate at the end of the run",
    value: ({ people }, i) => roundForOutput(people.unemploymentEnd[i]),
  },
  unemployed_added: {
    label: "Unemployed added",
    unit: "difference",
    needs: "people",
    help: "Its unemployed, on average during the shock, less today's",
    value: ({ people }, i) => round(people.unemployedAdded[i], 0),
  },
  long_term_added: {
    label: "Long-term added",
    unit: "difference",
    needs: "people",
    help: "Its long-term unemployed, on average during the shock, less today's",
    value: ({ people }, i) => round(people.longTermAdded[i], 0),
  },
  spillover: {
    label: "Spillover",
    unit: "points",
    needs: "people",
    help: "unemployment_change_pct, less the same if every other occupation stood still. Both are without retraining",
    value: ({ people }, i) => roundForOutput(people.spillover()[i]),
  },
  employment_change_low: intervalEnd(0, "employmentChange", "employment_change_pct"),
  employment_change_high: intervalEnd(1, "employmentChange", "employment_change_pct"),
  unemployment_change_low: intervalEnd(0, "unemploymentChange", "unemployment_change_pct"),
  unemployment_change_high: intervalEnd(1, "unemploymentChange", "unemployment_change_pct"),
  long_term_change_low: intervalEnd(0, "longTermChange", "long_term_change_pct"),
  long_term_change_high: intervalEnd(1, "longTermChange", "long_term_change_pct"),
  us_jobs: {
    label: "US jobs",
    unit: "count",
    needs: "region",
    help: "Its jobs in the whole country",
    value: ({ economy }, i) => economy.occupations[i].jobs,
  },
  region_estimated: {
    label: "Estimated",
    unit: "flag",
    needs: "region",
    help: "Whether over a tenth of its employment in the region is estimated",
    value: ({ region }, i) => region.estimated.has(i),
  },
  region_too_small: {
    label: "Too small",
    unit: "flag",
    needs: "region",
    help: "Whether it has under the 50 workers that the model needs",
    value: ({ region }, i) => region.tooSmall(i),
  },
  retrain_employment_effect: retrainingEffect("employmentChange", "employment_change_pct"),
  retrain_unemployment_effect: retrainingEffect("unemploymentChange", "unemployment_change_pct"),
  retrain_long_term_effect: retrainingEffect("longTermChange", "long_term_change_pct"),
  exposure: {
    label: "Exposure",
    unit: "share",
    nullable: true,
    help: "The study's or the upload's own score for it, whatever intensity, arrange and set are; null under shock=none",
    value: ({ exposure }, i) => (exposure ? round(exposure[i], 6) : null),
  },
  net_change_pct: {
    label: "With the BLS's trend",
    unit: "change",
    needs: "trend",
    nullable: true,
    help: `The change in its jobs from ${BASE_YEAR}, with the scenario on top of the BLS's national trend; null for a run of over ten years`,
    value({ economy, trend: { facts, years }, impacts }, i) {
      const span = facts.projection.to - facts.projection.from;
      if (years > span) return null;
      const trend = (facts.occupations[i].projectedJobs / economy.occupations[i].jobs) ** (years / span);
      return roundForOutput(trend * (100 + impacts.employmentChange[i]) - 100);
    },
  },
  openings_change_pct: {
    label: "Openings",
    unit: "change",
    needs: "trend",
    help: "The change in its yearly openings, assuming that employers shrink only by hiring less. Below -100, none remain",
    value: ({ economy, trend: { facts, years }, impacts }, i) =>
      roundForOutput((impacts.employmentChange[i] * economy.occupations[i].jobs) / years / facts.entry[i].openings),
  },
  change_since_2022_pct: {
    label: "Since 2022",
    unit: "change",
    needs: "trend",
    nullable: true,
    help: "The observed change in its US employees, 2022 to 2025; null across a break in the series. It is no part of the scenario",
    value({ trend: { facts } }, i) {
      const change = observedChange(facts.past[i], CHATBOT_YEAR, LATEST_YEAR);
      return change === null ? null : roundForOutput(change);
    },
  },
  earnings_change_pct: {
    label: "Earnings",
    unit: "change",
    needs: "people",
    nullable: true,
    help: "What those who hold it today earn over the run, wherever they go, against what they would without the shock. Pay is today's. Null in your own economy if it has no pay",
    value({ people }, i) {
      const { earningsChange } = people.careers();
      return earningsChange ? roundForOutput(earningsChange[i]) : null;
    },
  },
  weeks_out_added: {
    label: "Weeks out of work",
    unit: "weeks",
    needs: "people",
    help: "The time that each of those who hold it today spends out of work over the run, on average, less that without the shock",
    value: ({ people }, i) => roundForOutput(people.careers().weeksOutAdded[i]),
  },
  industry_work_lost: {
    label: "Work lost, in jobs",
    unit: "count",
    needs: "lost",
    help: "The work that it loses with the chosen industries, counted in today's jobs, before any is replaced",
    value: ({ lost, workforce }, i) => round(lost[i] * workforce.jobs[i], 0),
  },
} as const satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;
export type MeasureValue<Name extends MeasureName> = ReturnType<(typeof MEASURES)[Name]["value"]>;
/** The names of the measures that need one of these extras. */
export type MeasuresNeeding<Extra extends keyof Extras = keyof Extras> = {
  [Name in MeasureName]: (typeof MEASURES)[Name] extends { needs: Extra } ? Name : never;
}[MeasureName];

/** The measures that follow today's workers, which takes a pass of its own. */
export const CAREER_MEASURES = ["earnings_change_pct", "weeks_out_added"] as const;

export const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];

/** What is given of each occupation without one part of a scenario, such as its retraining. */
export const COMPARED_MEASURES = [
  "code",
  "employment_change_pct",
  "unemployment_during",
  "unemployment_change_pct",
  "jobs_change",
  "unemployed_added",
  "earnings_change_pct",
] satisfies MeasureName[];
