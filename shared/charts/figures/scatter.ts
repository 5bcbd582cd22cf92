import { median } from "d3-array";
import { list, NEGLIGIBLE, share, shortTitle, signedPercent } from "../../format.ts";
import { largeEnoughToRank, top } from "../../report/ranking.ts";
import type { Row, ScenarioResult } from "../../report/schemas/scenario.ts";
import { shownScore } from "../../report/score.ts";
import type { ChartOptions } from "../catalog.ts";
import type { Figure } from "../figure.ts";
import { dotMarks, occupationDots, ringMark } from "../kit/dots.ts";
import { type Axis, isNarrow, paddedDomain, plotFrame } from "../kit/frame.ts";
import { pointLabels } from "../kit/labels.ts";
import { BY_JOBS, IMPUTED_KEY } from "../kit/palette.ts";
import { buildTable, imputedNote, measureColumn, OCCUPATION_COLUMNS } from "../table.ts";

/** Occupations this close in their share of work automated are peers. */
const SIMILAR = 0.05;

/**
 * The occupations to label, mostly those whose unemployment differs most from their peers'. Picks in turn from: low
 * exposure but hurt, high exposure but spared, the hardest hit, and low exposure and spared.
 */
function surprises(rows: Row[], averageLevel: number): Row[] {
  const gaps = new Map(
    rows.map((row) => {
      const peers = rows.filter(({ level }) => Math.abs(level - row.level) <= SIMILAR);
      return [row, row.unemployment_change_pct - (median(peers, (peer) => peer.unemployment_change_pct) ?? 0)];
    }),
  );
  const furthest = (sign: number, exposed: boolean) => {
    const alike = rows.filter(({ level }) => level > averageLevel === exposed);
    return top(alike, (row) => sign * (gaps.get(row) ?? 0), 3, NEGLIGIBLE / 4);
  };
  const kinds = [
    furthest(1, false),
    furthest(-1, true),
    top(rows, (row) => row.unemployment_change_pct, 1, NEGLIGIBLE),
    furthest(-1, false).slice(0, 1),
  ];
  return [...new Set([0, 1, 2].flatMap((turn) => kinds.flatMap((kind) => kind[turn] ?? [])))];
}

export function scatter(result: ScenarioResult, options: ChartOptions): Figure {
  const { occupations, hours_lost_pct } = result;
  const score = shownScore(result.parameters);
  const scoreName = score.label.toLowerCase();
  const ranked = largeEnoughToRank(result, options);
  const chosen = occupations.filter(({ slug }) => slug === options.occupation);
  const rows = [...new Set([...ranked.rows, ...chosen])];
  const labelled = [...new Set([...chosen, ...surprises(rows, hours_lost_pct / 100)])];
  const named = (row: Row) =>
    `${shortTitle(row.title)} (${scoreName} ${share(score.value(row))}, jobs ${signedPercent(row.employment_change_pct)}, unemployment ${signedPercent(row.unemployment_change_pct)})`;
  return {
    title: `How ${scoreName} turns into unemployment in this scenario, occupation by occupation`,
    subtitle: `Each dot is one of ${ranked.words}, sized by its jobs. Labels mark the hardest hit, and any that fare unlike others with the same ${scoreName}.`,
    description: `Change in unemployment against ${scoreName}, for ${rows.length} occupations. ${labelled.length > 0 ? `Standing out: ${list(labelled.slice(0, 4).map(named))}.` : "None stands out."}`,
    key: [...BY_JOBS.key, ...(imputedNote(rows) ? [IMPUTED_KEY] : [])],
    table: buildTable<Row>(rows, [...OCCUPATION_COLUMNS, measureColumn("jobs")]),
    plot(width) {
      const narrow = isNarrow(width);
      const across = paddedDomain([0, ...rows.map((row) => 100 * score.value(row))], 10);
      const up = paddedDomain([0, ...rows.map((row) => 1.08 * row.unemployment_change_pct)], 2);
      const x: Axis = { domain: across, label: score.label, unit: "percent" };
      const y: Axis = { domain: up, label: "Change in unemployment rate", unit: "change" };
      const frame = plotFrame(width, narrow ? 380 : 420, x, y);
      const place = (row: Row) => [frame.toX(100 * score.value(row)), frame.toY(row.unemployment_change_pct)];
      const dots = occupationDots(rows, narrow ? 8 : 12, place);
      const points = labelled.slice(0, narrow ? 5 : 8).map((row) => dots[rows.indexOf(row)]);
      return frame.around(
        dotMarks(dots, (row) => BY_JOBS.colourOf(row.employment_change_pct)),
        chosen.map((row) => ringMark(dots[rows.indexOf(row)])),
        pointLabels(points, { ...frame.box, right: width }, dots),
      );
    },
  };
}
