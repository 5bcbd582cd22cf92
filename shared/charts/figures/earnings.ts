import { list, shortTitle, signedPercent } from "../../format.ts";
import { earningsChange, earningsExamples, hasOwnPay, PAY_IS_TODAYS, VISIBLE_EARNINGS } from "../../report/earnings.ts";
import { withoutWhat } from "../../report/people.ts";
import { largeEnoughToRank, top } from "../../report/ranking.ts";
import type { HeadcountResult, HeadcountRow } from "../../report/schemas/scenario.ts";
import type { ChartOptions } from "../catalog.ts";
import type { Figure } from "../figure.ts";
import { dotMarks, occupationDots } from "../kit/dots.ts";
import { type Axis, isNarrow, paddedDomain, plotFrame } from "../kit/frame.ts";
import { pointLabels } from "../kit/labels.ts";
import { IMPUTED_KEY } from "../kit/palette.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, EARNINGS_COLUMNS, imputedNote } from "../table.ts";
import { colour } from "../theme.ts";

export function earnings(result: HeadcountResult, options: ChartOptions): Figure {
  const { pair = [], untouched } = earningsExamples(result);
  const ranked = largeEnoughToRank(result, options);
  const examples = [...pair, ...(untouched ? [untouched] : [])];
  const rows = [...new Set([...ranked.rows.filter(hasOwnPay), ...examples])];
  const labelled = examples.length > 0 ? examples : top(rows, (row) => -earningsChange(row), 3, VISIBLE_EARNINGS);
  const named = (row: HeadcountRow) =>
    `${shortTitle(row.title)} (jobs ${signedPercent(row.employment_change_pct)}, earnings ${signedPercent(earningsChange(row))})`;
  const against = `than ${withoutWhat(result.parameters)}`;
  return {
    title: "What happens to a job, and to the earnings of those who hold it today",
    subtitle: `Each dot is one of ${ranked.words}, sized by its jobs. Earnings are over the whole run, wherever its workers go.`,
    description: `Change in earnings against change in jobs, for ${rows.length} occupations. ${labelled.length > 0 ? `Standing out: ${list(labelled.map(named))}.` : "None stands out."}`,
    key: imputedNote(rows) ? [IMPUTED_KEY] : [],
    note: PAY_IS_TODAYS,
    table: buildTable(rows, EARNINGS_COLUMNS),
    plot(width) {
      const narrow = isNarrow(width);
      const axis = (label: string, change: (row: HeadcountRow) => number, least: number): Axis => {
        return { domain: paddedDomain([0, ...rows.map((row) => 1.05 * change(row))], least), label, unit: "change" };
      };
      const x = axis(`Fewer or more jobs ${against}`, (row) => row.employment_change_pct, 2);
      const y = axis(`Lower or higher earnings ${against}`, earningsChange, 0.5);
      const frame = plotFrame(width, narrow ? 340 : 400, x, y);
      const place = (row: HeadcountRow) => [frame.toX(row.employment_change_pct), frame.toY(earningsChange(row))];
      const dots = occupationDots(rows, narrow ? 8 : 12, place);
      const points = labelled.map((row) => dots[rows.indexOf(row)]);
      const tip = (row: HeadcountRow) => occupationTip(row, `Earnings ${signedPercent(earningsChange(row))}`);
      const others = dots.filter((dot) => !points.includes(dot));
      return frame.around(
        dotMarks(others, () => colour("muted"), tip, 0.35),
        dotMarks(points, () => colour("worse-2"), tip, 1),
        pointLabels(points, { ...frame.box, right: width }, dots),
      );
    },
  };
}
