// The paper's economy gives relative changes only.
import { signedPercent } from "../../../shared/format.ts";
import type { Row } from "../../../shared/report/schemas/scenario.ts";
import { RESULT_HEADINGS, tone } from "../parts.ts";
import { type RowStyle, withAndWithout } from "../rows.ts";

const cell = (change: number, better: 1 | -1) => ({ content: signedPercent(change), tone: tone(change, better) });

export const PAPER_ROWS: RowStyle<Row> = {
  changes: (row) => [cell(row.employment_change_pct, 1), cell(row.unemployment_change_pct, -1)],
  timing: "Jobs are the percent change by the end, and unemployment the percent change on average during the shock.",
  difference: {
    headings: [RESULT_HEADINGS.unemployment, RESULT_HEADINGS.jobs],
    cells: (row, without) =>
      (["unemployment_change_pct", "employment_change_pct"] as const).map((change) =>
        withAndWithout([row[change], without[change]].map(signedPercent)),
      ),
    note: "Unemployment is the average over the years of change, and jobs are at the end. Both are percent changes from before.",
  },
};
