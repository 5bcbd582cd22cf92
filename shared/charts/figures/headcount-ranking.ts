// The rankings that need real headcounts.

import { isNation } from "../../economy/regions.ts";
import { about, list, NEGLIGIBLE, shortTitle, signed, signedAbout, signedPercent, uncapitalise } from "../../format.ts";
import { rateMovement } from "../../report/people.ts";
import { largeEnoughToRank, top } from "../../report/ranking.ts";
import type { HeadcountResult, HeadcountRow } from "../../report/schemas/scenario.ts";
import type { ChartOptions } from "../catalog.ts";
import type { Figure } from "../figure.ts";
import { type BarColumn, barRows } from "../kit/bars.ts";
import { flaggedTitle } from "../kit/dots.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, measureColumn, PEOPLE_COLUMNS } from "../table.ts";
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
const JOBS_IN_PERCENT = column("Number of jobs", (row) => row.employment_change_pct, signedPercent, 1);
const POINTS = column(
  "Points",
  (row) => (row.unemployment_before * row.spillover) / 100,
  (points) => signed(points, 2),
  -1,
);

interface Ranking {
  title: string;
  measure: string;
  note?: string;
  columns: BarColumn<HeadcountRow>[];
  label?(row: HeadcountRow): string;
  sections: { heading?: string; items: HeadcountRow[]; empty: string }[];
}

const RANKINGS = {
  jobs: (rows: HeadcountRow[]): Ranking => ({
    title: "The occupations that lose and gain the most jobs",
    measure: "Net change in positions, not layoffs",
    columns: [{ ...JOBS, heading: "" }],
    label: (row) => `${flaggedTitle(row)} (${signedPercent(row.employment_change_pct)})`,
    sections: [
      {
        heading: "Most jobs lost",
        items: top(rows, (row) => -row.jobs_change, EACH_END),
        empty: "None of them shrinks.",
      },
      { heading: "Most jobs gained", items: top(rows, JOBS.value, EACH_END), empty: "None of them grows." },
    ],
  }),
  long_term_people: (rows: HeadcountRow[], among: string): Ranking => ({
    title: rows.some((row) => row.long_term_added >= FEW_PEOPLE)
      ? "The occupations that add the most long-term unemployed"
      : `Few long-term unemployed are added in any of ${among}`,
    measure: "Extra people out of work for 27 weeks or more, at any one time",
    columns: [LONG_TERM, JOBS],
    sections: [{ items: top(rows, LONG_TERM.value, LISTED), empty: "None of them adds any." }],
  }),
  openings: (rows: HeadcountRow[]): Ranking => ({
    title: "Where the door narrows most for those starting out",
    measure: "The cut in yearly openings if employers shrink only by hiring less",
    columns: [OPENINGS, JOBS_IN_PERCENT],
    note: "That is an assumption, not a result of the model. At −100%, no openings remain.",
    sections: [
      {
        items: top(rows, (row) => -(row.openings_change_pct ?? 0), LISTED, NEGLIGIBLE),
        empty: "It narrows in none of them.",
      },
    ],
  }),
  spillover(rows: HeadcountRow[], among: string): Ranking {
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
};

export function headcountRanking(result: HeadcountResult, rank: keyof typeof RANKINGS, options: ChartOptions): Figure {
  const ranked = largeEnoughToRank(result, options, rank === "jobs" || rank === "long_term_people");
  const among = ranked.filtered ? "these larger occupations" : "the occupations";
  const { title, measure, columns, sections, note, label = flaggedTitle } = RANKINGS[rank](ranked.rows, among);
  const rows = sections.flatMap(({ items }) => items);
  const [by] = columns;
  const named = (row: HeadcountRow) => `${shortTitle(row.title)} (${by.format(by.value(row))})`;
  const { place } = result;
  return {
    title: isNation(place) ? title : `${place.name}: ${uncapitalise(title)}`,
    subtitle: `${measure}, among ${ranked.words}`,
    description: sections
      .map(({ heading = "Most of all", items, empty }) =>
        items.length > 0 ? `${heading}: ${list(items.slice(0, 3).map(named))}.` : empty,
      )
      .join(" "),
    key: [],
    note,
    table: buildTable(
      rows,
      rank === "openings" ? [...PEOPLE_COLUMNS, measureColumn("openings_change_pct")] : PEOPLE_COLUMNS,
    ),
    plot: barRows<HeadcountRow>({
      sections,
      columns,
      label,
      tip: (row) => occupationTip(row, `${about(row.jobs)} jobs today`, `Unemployment ${rateMovement(row)}`),
    }),
  };
}
