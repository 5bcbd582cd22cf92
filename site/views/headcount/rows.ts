// Headcount results give jobs in people, and unemployment as a rate. A region's rate is given as a change in points.
import { percent, signed, signedAbout, signedPercent } from "../../../shared/format.ts";
import { rateChange } from "../../../shared/report/local-rates.ts";
import { isLocalRow } from "../../../shared/report/people.ts";
import type { HeadcountRow, RowWithout } from "../../../shared/report/schemas/scenario.ts";
import { RESULT_HEADINGS, stacked, tone } from "../parts.ts";
import { type RowStyle, withAndWithout } from "../rows.ts";

/** Average unemployment, with and without. */
const formatBothRates = (row: HeadcountRow, without: RowWithout<HeadcountRow>) =>
  [row, without].map(({ unemployment_during: rate }) =>
    isLocalRow(row) ? `${signed(rate - row.unemployment_before, 2)} points` : percent(rate, 2),
  );

export const HEADCOUNT_ROWS: RowStyle<HeadcountRow> = {
  changes: (row) => [
    {
      content: stacked(signedAbout(row.jobs_change), signedPercent(row.employment_change_pct)),
      tone: tone(row.employment_change_pct, 1),
    },
    {
      content: isLocalRow(row)
        ? stacked(signed(rateChange(row), 1), "points")
        : stacked(percent(row.unemployment_end, 1), `from ${percent(row.unemployment_before, 1)}`),
      // Scaled by 10 so that a change of 0.1 points, the smallest that a rate displays, is coloured.
      tone: tone(10 * rateChange(row), -1),
    },
  ],
  timing: "Jobs and unemployment are at the end of the run.",
  difference: {
    headings: [RESULT_HEADINGS.unemployment, "People out of work", RESULT_HEADINGS.jobs],
    cells: (row, without) => [
      withAndWithout(formatBothRates(row, without)),
      signedAbout(row.unemployed_added - without.unemployed_added),
      signedAbout(row.jobs_change - without.jobs_change),
    ],
    note: "Unemployment is the average over the years of change, and jobs are at the end. People and jobs are the difference that it makes.",
  },
};
