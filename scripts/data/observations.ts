import type { Month, PaperResults } from "../../shared/economy/types.ts";
import { check, type Tables } from "./tables.ts";

/** Months that have both rates, in order. */
export function compileBeveridge({ beveridge }: Tables): Month[] {
  return beveridge
    .flatMap(({ month, unemployment_rate: unemployment, vacancy_rate: vacancy }) =>
      unemployment === undefined ? [] : [{ month, unemployment, vacancy }],
    )
    .sort((a, b) => (a.month < b.month ? -1 : 1));
}

export function compilePaperResults(tables: Tables): PaperResults {
  const rows = tables.occupations.map(({ code }) => {
    const row = tables["paper-results"].find((result) => result.code === code);
    check(row, `paper-results.csv has no row for ${code}.`);
    return row;
  });
  return {
    unemploymentChange: rows.map((row) => row.unemployment_change_pct),
    longTermChange: rows.map((row) => row.long_term_change_pct),
  };
}
