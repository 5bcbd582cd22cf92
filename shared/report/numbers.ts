import type { z } from "zod";
import { round } from "../round.ts";
import { levelsOf } from "../scenario/levels.ts";
import { measure, type National, publish, type Series, spillover } from "../scenario/measure.ts";
import type { Scenario } from "../scenario/parameters.ts";
import type { people, Totals } from "./schemas/scenario.ts";
import { totalsIn } from "./totals.ts";

/** A scenario's numbers without its words. Each has the name and the value that it has in the whole result. */
export interface Numbers {
  hours_lost_pct: number;
  total_demand_change_pct: number;
  /** Only in a fitted economy, as are the columns of people and the spillover. */
  totals?: Totals;
  national: National;
  series: Series;
  /** A column for each measure, in the order of the economy's occupations. */
  occupations: Record<
    | "level"
    | `${"demand" | "employment" | "unemployment" | "long_term"}_change_pct`
    | `${"unemployment" | "long_term"}_${"before" | "during"}`,
    number[]
  > &
    Partial<Record<keyof z.infer<typeof people>, number[]>>;
}

export function numbersOf(scenario: Scenario): Numbers {
  const measures = measure(scenario);
  const { impacts, national, series, hoursLostPct, totalDemandChangePct } = measures;
  const column = (values: Float64Array) => Array.from(values, publish);
  const whole = (values: Float64Array) => Array.from(values, (value) => round(value, 0));
  const fitted = measures.people && {
    jobs_change: whole(measures.people.jobsChange),
    unemployment_peak: column(measures.people.unemploymentPeak),
    unemployment_end: column(measures.people.unemploymentEnd),
    unemployed_added: whole(measures.people.unemployedAdded),
    long_term_added: whole(measures.people.longTermAdded),
    spillover: column(spillover(scenario, measures)),
  };
  return {
    ...(measures.people && { totals: totalsIn(scenario, measures.people) }),
    hours_lost_pct: hoursLostPct,
    total_demand_change_pct: totalDemandChangePct,
    national,
    series,
    occupations: {
      level: Array.from(levelsOf(scenario).levels, (level) => round(level, 6)),
      demand_change_pct: column(impacts.demandChange),
      employment_change_pct: column(impacts.employmentChange),
      unemployment_before: column(impacts.before.unemployment),
      unemployment_during: column(impacts.during.unemployment),
      unemployment_change_pct: column(impacts.unemploymentChange),
      long_term_before: column(impacts.before.longTerm),
      long_term_during: column(impacts.during.longTerm),
      long_term_change_pct: column(impacts.longTermChange),
      ...fitted,
    },
  };
}
