import * as Plot from "@observablehq/plot";
import { decimal, signedPercent } from "../../format.ts";
import type { ScenarioResult } from "../../report/schemas/scenario.ts";
import { againstPaper, type Compared } from "../../research/replication/compare.ts";
import type { Figure } from "../figure.ts";
import { dotMarks, occupationDots } from "../kit/dots.ts";
import { isNarrow, paddedDomain, plotFrame } from "../kit/frame.ts";
import { pointLabels } from "../kit/labels.ts";
import { BY_JOBS } from "../kit/palette.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, field, OCCUPATION_COLUMNS } from "../table.ts";
import { colour } from "../theme.ts";

const DIAGONAL = { stroke: colour("muted"), strokeDasharray: "4 4", strokeWidth: 1 };

function tipOf(row: Compared) {
  const [here, there] = [row.long_term_change_pct, row.paper_long_term_change_pct].map(signedPercent);
  return occupationTip(row, `Long-term ${here}; in the paper ${there}`);
}

export function replication({ occupations }: ScenarioResult): Figure {
  const { rows, longTerm, disagreements } = againstPaper(occupations);
  const agreement = Number.isNaN(longTerm)
    ? "no correlation can be given"
    : `the correlation is ${decimal(longTerm, 2)}`;
  return {
    title: `Long-term unemployment here and in the 2021 paper: ${agreement}`,
    subtitle:
      "Percent change for each occupation. On the diagonal the two agree. Labels mark the widest gaps among larger occupations.",
    description: `This scenario's change in long-term unemployment against the authors', for ${rows.length} occupations: ${agreement}.`,
    key: BY_JOBS.key,
    note: "The authors' results are for computerisation, on a network built from a different survey than ours.",
    table: buildTable<Compared>(rows, [
      ...OCCUPATION_COLUMNS,
      field("paper_unemployment_change_pct", "Paper: unemployment", signedPercent),
      field("paper_long_term_change_pct", "Paper: long-term", signedPercent),
    ]),
    plot(width) {
      const narrow = isNarrow(width);
      const domain = paddedDomain(rows.flatMap((row) => [row.long_term_change_pct, row.paper_long_term_change_pct]));
      const axis = (label: string) => ({ domain, label, unit: "change" }) as const;
      const frame = plotFrame(width, narrow ? 360 : 420, axis("The paper"), axis("Jobflow"));
      const place = (row: Compared) => [frame.toX(row.paper_long_term_change_pct), frame.toY(row.long_term_change_pct)];
      const dots = occupationDots(rows, narrow ? 6 : 9, place);
      const labelled = disagreements.slice(0, narrow ? 3 : 6).map((row) => dots[rows.indexOf(row)]);
      return frame.around(
        Plot.line(domain, { x: Plot.identity, y: Plot.identity, ...DIAGONAL }),
        dotMarks(dots, (row) => BY_JOBS.colourOf(row.employment_change_pct), tipOf),
        pointLabels(labelled, frame.box, dots),
      );
    },
  };
}
