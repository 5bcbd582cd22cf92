import { list, NEGLIGIBLE, shortTitle, signedPercent } from "../../format.ts";
import { withoutWhat } from "../../report/people.ts";
import { largeEnoughToRank, top } from "../../report/ranking.ts";
import type { Row, ScenarioResult } from "../../report/schemas/scenario.ts";
import type { ChartOptions } from "../catalog.ts";
import type { Figure } from "../figure.ts";
import { barRows, changeColumn, JOBS_AND_UNEMPLOYMENT } from "../kit/bars.ts";
import { flaggedTitle } from "../kit/dots.ts";
import { TONE_KEY } from "../kit/palette.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, OCCUPATION_COLUMNS } from "../table.ts";
import { headcountRanking, isHeadcountRanking } from "./headcount-ranking.ts";

const EACH_END = 8;
const [JOBS, UNEMPLOYMENT] = JOBS_AND_UNEMPLOYMENT;
const LONG_TERM = changeColumn("Long-term rate", (row: Row) => row.long_term_change_pct, -1);

const RATE = { beside: JOBS, harm: 1, worse: "rises", better: "falls" };
const NUMBER = { beside: UNEMPLOYMENT, harm: -1, worse: "falls", better: "grows" };

const RANKS = {
  unemployment: { ...RATE, by: UNEMPLOYMENT, subject: "unemployment" },
  long_term: { ...RATE, by: LONG_TERM, subject: "long-term unemployment" },
  employment: { ...NUMBER, by: JOBS, subject: "the number of jobs" },
};

export function ranking(result: ScenarioResult, options: ChartOptions): Figure {
  const { rank } = options;
  if (result.kind === "headcount" && isHeadcountRanking(rank)) return headcountRanking(result, rank, options);
  const ranked = largeEnoughToRank<Row>(result, options);
  // Its source refuses the other ranks in the paper's economy.
  const { by, beside, harm, subject, worse, better } = RANKS[rank as keyof typeof RANKS];
  const sections = [
    { sign: harm, verb: worse },
    { sign: -harm, verb: better },
  ].map(({ sign, verb }) => ({
    heading: `Where ${subject} ${verb} most`,
    items: top(ranked.rows, (row) => sign * by.value(row), EACH_END, NEGLIGIBLE),
    empty: `In none of them by more than ${NEGLIGIBLE}%.`,
  }));
  const rows = sections.flatMap(({ items }) => items);
  const named = (row: Row) => `${shortTitle(row.title)} (${signedPercent(by.value(row))})`;
  return {
    title: "The losers and winners in this scenario",
    subtitle: `Percent change from what would happen ${withoutWhat(result.parameters)}, among ${ranked.words}`,
    description: sections
      .map(({ heading, items }) => `${heading}: ${list(items.slice(0, 3).map(named)) || "in none of those ranked"}.`)
      .join(" "),
    key: TONE_KEY,
    table: buildTable(rows, OCCUPATION_COLUMNS),
    plot: barRows<Row>({ sections, columns: [by, beside], label: flaggedTitle, tip: occupationTip }),
  };
}
