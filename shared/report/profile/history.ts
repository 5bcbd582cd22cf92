import { PAST_YEARS, SMALL_OCCUPATION } from "../../economy/past.ts";
import type { Past } from "../../economy/types.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import { BACK_TEST } from "../../economy/us/findings.ts";
import type { Profile } from "../schemas/profile.ts";

/** Observed employees, and how far projections for occupations of this size have missed. */
export function observedRecord({ employees, breaks }: Past, jobs: number): Pick<Profile, "history" | "trend_error"> {
  const small = (employees.at(-1) ?? jobs) < SMALL_OCCUPATION;
  const { both } = BACK_TEST;
  return {
    history: PAST_YEARS.map((year, k) => ({
      year,
      employees: employees[k],
      comparable: k > 0 && !breaks.includes(year),
    })),
    trend_error: {
      low_pct: small ? both.small_miss_low_pct : both.miss_low_pct,
      high_pct: small ? both.small_miss_high_pct : both.miss_high_pct,
    },
  };
}

export const occupationRecord = ({ occupations, facts }: UsEconomy, index: number) =>
  observedRecord(facts.past[index], occupations[index].jobs);
