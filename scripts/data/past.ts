// Each occupation's employees in each year, and which years may be compared.
import { group, sum } from "d3-array";
import { PAST_YEARS } from "../../shared/economy/past.ts";
import type { Codes, Past } from "../../shared/economy/types.ts";
import { check, type Tables } from "./tables.ts";

const FIRST_YEAR_OF_SOC_2018 = 2019;
/** When an occupation's codes change, a larger step than this in the log of its employees is a break in the series. */
const LARGEST_STEP = 0.1;

export interface YearlyCounts {
  /** For each of `PAST_YEARS`, unrounded. NaN where the survey has none. */
  employees: number[];
  /** For each year, whether it may be compared with the one before. */
  comparable: boolean[];
  /** For each year, whether its codes differ from those of the one before. */
  recoded: boolean[];
}

/** Whether two years' counts cannot be compared. NaN stands for a missing one. */
export const isBreak = (before: number, after: number, recoded: boolean) =>
  Number.isNaN(before + after) || (recoded && Math.abs(Math.log(after / before)) > LARGEST_STEP);

function countYear(rows: Tables["jobs-yearly"], year: number, codes: Codes, size: number) {
  // The survey mixed the two systems for a while, so a code that the year's own system lacks is tried in the other.
  const [own, other] =
    year < FIRST_YEAR_OF_SOC_2018 ? [codes["soc-2010"], codes["soc-2018"]] : [codes["soc-2018"], codes["soc-2010"]];
  const parts = Array.from({ length: size }, (): { code: string; employees: number }[] => []);
  for (const { code, employment } of rows) {
    const [, ...shares] = own[code]?.length > 1 ? own[code] : (other[code] ?? [""]);
    if (employment !== undefined)
      for (const [i, share] of shares) parts[i].push({ code, employees: share * employment });
  }
  return parts.map((held) => ({
    employees: held.length > 0 ? sum(held, (part) => part.employees) : Number.NaN,
    codes: String(held.map(({ code }) => code).sort()),
  }));
}

export function countEmployees(tables: Tables, codes: Codes): YearlyCounts[] {
  const byYear = group(tables["jobs-yearly"], (row) => row.year);
  const years = PAST_YEARS.map((year) => {
    const rows = byYear.get(year);
    check(rows, `jobs-yearly.csv has no row for ${year}.`);
    return countYear(rows, year, codes, tables.occupations.length);
  });
  return tables.occupations.map((_, i) => {
    const counts = years.map((year) => year[i]);
    const employees = counts.map((count) => count.employees);
    const recoded = counts.map(({ codes }, k) => codes !== counts[k - 1]?.codes);
    return { employees, recoded, comparable: employees.map((now, k) => !isBreak(employees[k - 1], now, recoded[k])) };
  });
}

export const compilePast = (counts: YearlyCounts[]): Past[] =>
  counts.map(({ employees, comparable }) => ({
    employees: employees.map((count) => (Number.isNaN(count) ? null : Math.round(count))),
    breaks: PAST_YEARS.filter((_, k) => k > 0 && !comparable[k]),
  }));
