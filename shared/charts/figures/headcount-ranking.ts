// The rankings that need real headcounts.

import { CHATBOT_YEAR, endYear } from "../../economy/past.ts";
import { isNation } from "../../economy/regions.ts";
import { about, list, NEGLIGIBLE, shortTitle, signed, signedAbout, signedPercent, uncapitalise } from "../../format.ts";
import { earningsChange, hasOwnPay, PAY_IS_TODAYS, VISIBLE_EARNINGS } from "../../report/earnings.ts";
import { rateMovement, withoutWhat } from "../../report/people.ts";
import { largeEnoughToRank, top } from "../../report/ranking.ts";
import type { HeadcountResult, HeadcountRow } from "../../report/schemas/scenario.ts";
import type { ChartOptions } from "../catalog.ts";
import type { Figure } from "../figure.ts";
import { type BarColumn, barRows } from "../kit/bars.ts";
import { flaggedTitle } from "../kit/dots.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, type Column, measureColumn, PEOPLE_COLUMNS, plain, TREND_COLUMNS } from "../table.ts";
import { colour } from "../theme.ts";

const EACH_END = 8;
const LISTED = 10;
const FEW_PEOPLE = 100;
/** The smallest spillover listed, in percent of the unemployment rate. At a typical rate, it is under 0.1 points. */
const MIN_SPILLOVER = 2;

const column = (
  heading: string,
  value: (row: HeadcountRow) => number,
  format: (value: number) => string,
  better: 1 | -1,
): BarColumn<HeadcountRow> => ({
  heading,
  value,
  format,
  colour: (row) => colour(better * value(row) < 0 ? "worse-2" : "better-2"),
});

const JOBS = column("Jobs", (row) => row.jobs_change, signedAbout, 1);
const LONG_TERM = column("Long-term unemployed", (row) => row.long_term_added, signedAbout, -1);
const SPILLOVER = column("Percent of its rate", (row) => row.spillover, signedPercent, -1);
const OPENINGS = column("Yearly openings", (row) => Math.max(-100, row.openings_change_pct ?? 0), signedPercent, 1);
const EARNINGS = column("Earnings", earningsChange, signedPercent, 1);
const JOBS_IN_PERCENT = column("Number of jobs", (row) => row.employment_change_pct, signedPercent, 1);
const spilloverPoints = (row: HeadcountRow) => (row.unemployment_before * row.spillover) / 100;
const POINTS = column("Points", spilloverPoints, (points) => signed(points, 2), -1);

interface Ranking {
  title: string;
  measure: string;
  note?: string;
  /** Whether to set the change from today and the observed change beside it. */
  withTrend?: boolean;
  /** Added to the usual columns of its table. */
  table?: Column<HeadcountRow>[];
  columns: BarColumn<HeadcountRow>[];
  label?(row: HeadcountRow): string;
  sections: { heading?: string; items: HeadcountRow[]; empty: string }[];
}

/** The occupations at each end of a change in jobs. */
const bothEnds = (rows: HeadcountRow[], by: BarColumn<HeadcountRow>, against: string, floor?: number) => [
  {
    heading: `Fewer jobs than ${against}`,
    items: top(rows, (row) => -by.value(row), EACH_END, floor),
    empty: "In none of them.",
  },
  { heading: `More jobs than ${against}`, items: top(rows, by.value, EACH_END, floor), empty: "In none of them." },
];

const RANKINGS = {
  jobs: (rows, { against }) => ({
    title: `The largest differences from the jobs that there would be ${against}`,
    measure: "Net positions, not layoffs",
    columns: [{ ...JOBS, heading: "Scenario alone" }],
    label: (row) => `${flaggedTitle(row)} (${signedPercent(row.employment_change_pct)})`,
    sections: bothEnds(rows, JOBS, against),
    withTrend: true,
  }),
  employment: (rows, { against }) => ({
    title: `Where jobs differ most from what they would be ${against}`,
    measure: "Net positions, in percent",
    columns: [{ ...JOBS_IN_PERCENT, heading: "Scenario alone" }],
    sections: bothEnds(rows, JOBS_IN_PERCENT, against, NEGLIGIBLE),
    withTrend: true,
    table: [plain("unemployment_change_pct"), plain("long_term_change_pct")],
  }),
  earnings: (rows, { against }) => ({
    title: `Whose earnings fall furthest below what they would be ${against}`,
    measure: "What those who hold the job today earn over the run, wherever they go",
    columns: [EARNINGS, JOBS_IN_PERCENT],
    note: PAY_IS_TODAYS,
    sections: [
      {
        items: top(rows.filter(hasOwnPay), (row) => -EARNINGS.value(row), LISTED, VISIBLE_EARNINGS),
        empty: "They fall in none of them.",
      },
    ],
    table: [measureColumn("earnings_change_pct"), measureColumn("weeks_out_added")],
  }),
  long_term_people: (rows, { among }) => ({
    title: rows.some((row) => row.long_term_added >= FEW_PEOPLE)
      ? "The occupations that add the most long-term unemployed"
      : `Few long-term unemployed are added in any of ${among}`,
    measure: "Extra people out of work for 27 weeks or more, at any one time",
    columns: [LONG_TERM, JOBS],
    sections: [{ items: top(rows, LONG_TERM.value, LISTED), empty: "None of them adds any." }],
  }),
  openings: (rows) => ({
    title: "Where the door narrows most for those starting out",
    measure: "The cut in yearly openings if employers shrink only by hiring less",
    columns: [OPENINGS, JOBS_IN_PERCENT],
    note: "That is an assumption, not a result of the model. At −100%, no openings remain.",
    table: [measureColumn("openings_change_pct")],
    sections: [
      {
        items: top(rows, (row) => -(row.openings_change_pct ?? 0), LISTED, NEGLIGIBLE),
        empty: "It narrows in none of them.",
      },
    ],
  }),
  spillover(rows, { among }) {
    const spared = rows.filter((row) => row.demand_change_pct >= 0);
    const items = top(spared, SPILLOVER.value, LISTED, MIN_SPILLOVER);
    const empty = `Wherever demand holds, others raise unemployment by ${MIN_SPILLOVER}% of its rate at most.`;
    return {
      title:
        items.length > 0
          ? "Hurt by others, though their own demand does not fall"
          : `Of ${among}, none whose own demand holds is hurt enough to report`,
      measure: "Unemployment added by what happens to other occupations",
      columns: [SPILLOVER, POINTS],
      sections: [{ items, empty }],
    };
  },
} satisfies Record<string, (rows: HeadcountRow[], words: { among: string; against: string }) => Ranking>;

export const isHeadcountRanking = (rank: string): rank is keyof typeof RANKINGS => rank in RANKINGS;

/** The change from today on the BLS's trend, and the observed change. Each is left out where the result lacks it. */
export function trendFigures({ parameters }: HeadcountResult, [first]: HeadcountRow[]) {
  const figure = (heading: string, change: "net_change_pct" | "change_since_2022_pct", meaning: string) => ({
    heading,
    meaning: `“${heading}” ${meaning}.`,
    text: (row: HeadcountRow) => (row[change] == null ? "n/a" : signedPercent(row[change])),
  });
  return [
    first?.net_change_pct != null &&
      figure(`To ${endYear(parameters)}`, "net_change_pct", "is the change from today, with the official US trend"),
    first?.change_since_2022_pct !== undefined &&
      figure(`Since ${CHATBOT_YEAR}`, "change_since_2022_pct", "is observed, across the US"),
  ].filter((each) => each !== false);
}

/** `ends` is how many ends of the ranking to draw, from the worse. */
export function headcountRanking(
  result: HeadcountResult,
  rank: keyof typeof RANKINGS,
  options: ChartOptions,
  ends = 2,
): Figure {
  const ranked = largeEnoughToRank(result, options, rank === "jobs" || rank === "long_term_people");
  const among = ranked.filtered ? "these larger occupations" : "the occupations";
  const against = withoutWhat(result.parameters);
  const ranking: Ranking = RANKINGS[rank](ranked.rows, { among, against });
  const { title, measure, columns, sections, note, withTrend, table = [], label = flaggedTitle } = ranking;
  const rows = sections.flatMap(({ items }) => items);
  const figures = withTrend ? trendFigures(result, rows) : [];
  const [by] = columns;
  const named = (row: HeadcountRow) => `${shortTitle(row.title)} (${by.format(by.value(row))})`;
  const { place } = result;
  return {
    title: isNation(place) ? title : `${place.name}: ${uncapitalise(title)}`,
    subtitle: [
      `${measure}, among ${ranked.words}.`,
      ...figures.map(({ meaning }) => meaning),
      !withTrend && `Changes are from what would happen ${against}, not from today.`,
    ]
      .filter(Boolean)
      .join(" "),
    description: sections
      .map(({ heading = "Most of all", items, empty }) =>
        items.length > 0 ? `${heading}: ${list(items.slice(0, 3).map(named))}.` : empty,
      )
      .join(" "),
    note,
    table: buildTable(rows, [...PEOPLE_COLUMNS, ...table, ...(withTrend ? TREND_COLUMNS : [])]),
    plot: barRows<HeadcountRow>({
      sections: sections.slice(0, ends),
      columns,
      figures,
      label,
      tip: (row) => occupationTip(row, `${about(row.jobs)} jobs today`, `Unemployment ${rateMovement(row)}`),
    }),
  };
}
