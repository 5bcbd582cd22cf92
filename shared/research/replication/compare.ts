import { PAPER_RESULTS } from "../../economy/us/observations.ts";
import { correlation } from "../../model/vector.ts";
import { rankable, top } from "../../report/ranking.ts";
import type { Row } from "../../report/schemas/scenario.ts";

export type Compared = Row & { paper_unemployment_change_pct: number; paper_long_term_change_pct: number };

/** Each occupation beside the authors' result for it, and how well the two agree. */
export function againstPaper(occupations: Row[]) {
  const rows = occupations.map(
    (row, i): Compared => ({
      ...row,
      paper_unemployment_change_pct: PAPER_RESULTS.unemploymentChange[i],
      paper_long_term_change_pct: PAPER_RESULTS.longTermChange[i],
    }),
  );
  const gap = (row: Compared) => Math.abs(row.long_term_change_pct - row.paper_long_term_change_pct);
  return {
    rows,
    unemployment: correlation(
      rows.map((row) => row.unemployment_change_pct),
      PAPER_RESULTS.unemploymentChange,
    ),
    longTerm: correlation(
      rows.map((row) => row.long_term_change_pct),
      PAPER_RESULTS.longTermChange,
    ),
    disagreements: top(rankable(rows), gap, 6),
  };
}
