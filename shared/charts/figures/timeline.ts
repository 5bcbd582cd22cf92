// One occupation on one line of time: what was observed, the BLS's trend, the AI presets on top of it, and the error.
import * as Plot from "@observablehq/plot";
import { range } from "d3-array";
import { BASE_YEAR, END_YEAR, LATEST_YEAR, PAST_YEARS, TREND_YEARS } from "../../economy/past.ts";
import { FEWEST_WORKERS, isNation } from "../../economy/regions.ts";
import { closely, decimal, shortTitle, signedPercent } from "../../format.ts";
import { rowCaution } from "../../report/flags.ts";
import type { Timeline } from "../../report/outlook-words.ts";
import { round } from "../../round.ts";
import { PRESETS } from "../../scenario/presets.ts";
import type { Figure } from "../figure.ts";
import { type Axis, isNarrow, paddedDomain, plotFrame } from "../kit/frame.ts";
import { formatEmployees, gapsNotes, observedMarks, observedPoints, yearTips } from "../kit/history.ts";
import { endLabels, roomForLabels } from "../kit/lines.ts";
import { buildTable, numeric } from "../table.ts";
import { colour } from "../theme.ts";

const YEARS = range(PAST_YEARS[0], END_YEAR + 1);
const ERROR_BAR = { x: END_YEAR, stroke: colour("better-2"), strokeWidth: 9, strokeOpacity: 0.3 };

/** Each projection's jobs in each year of the trend, starting at `base`. */
function projections({ presets, outlook_pct }: Timeline, base: number) {
  const trend = range(TREND_YEARS + 1).map((k) => base * (1 + outlook_pct / 100) ** (k / TREND_YEARS));
  return [
    { name: "bls_trend", label: "The BLS's trend", text: "BLS", colour: colour("muted"), values: trend },
    ...presets.map(({ preset, jobs, series, employment_change_pct: change, net_change_pct: net }) => {
      // The path is in whole jobs, which is coarse in a small place. So a tiny one's is drawn straight, and the last
      // year is always the row's own figure.
      const changeAt = (k: number) =>
        jobs < FEWEST_WORKERS ? (change / 100) * (k / TREND_YEARS) : series.jobs_change[k] / jobs;
      return {
        name: preset.replace("-", "_"),
        label: PRESETS[preset].label,
        text: PRESETS[preset].short,
        colour: colour(preset === "ai-steady" ? "better-2" : "worse-2"),
        values: trend.map((value, k) =>
          k === TREND_YEARS ? base * (1 + (net ?? 0) / 100) : value * (1 + changeAt(k)),
        ),
      };
    }),
  ];
}

export function timeline(data: Timeline): Figure {
  const { title, place, history, trend_error: error, presets } = data;
  // The history is national, so in a region everything is drawn as an index and not as that region's jobs.
  const inJobs = isNation(place);
  const [steady] = presets;
  const base = inJobs ? steady.jobs : 100;
  const format = inJobs ? closely : (value: number) => decimal(value);
  const baseEmployees = history.find(({ year }) => year === Math.min(BASE_YEAR, LATEST_YEAR))?.employees;
  const points = baseEmployees ? observedPoints(history, base / baseEmployees) : [];
  const allPaths = projections(data, base);
  // The third preset's line would lie on the fast one, so it is only in the CSV.
  const paths = allPaths.filter(({ name }) => name !== "ai_jobless");
  const [trendEnd, steadyEnd, fastEnd] = paths.map(({ values }) => values[TREND_YEARS]);
  const [low, high] = [error.low_pct, error.high_pct].map((miss) => steadyEnd * (1 + miss / 100));
  const change = (value: number) => signedPercent(100 * (value / base - 1));

  const column = (name: string, label: string | undefined, value: (year: number) => number | undefined) => ({
    name,
    label,
    value: (year: number) => (value(year) === undefined ? null : round(value(year) ?? 0, inJobs ? 0 : 3)),
    show: (year: number) => (value(year) === undefined ? "" : format(value(year) ?? 0)),
  });
  const series = [
    column("observed", "Observed, scaled", (year) => points.find((point) => point.year === year)?.value),
    ...allPaths.map((path) =>
      column(path.name, paths.includes(path) ? path.label : undefined, (year) => path.values[year - BASE_YEAR]),
    ),
    column("ai_steady_low", "Steady, low end of past misses", (year) => (year === END_YEAR ? low : undefined)),
    column("ai_steady_high", "Steady, high end", (year) => (year === END_YEAR ? high : undefined)),
  ];
  const observedAt = (year: number) => history.find((each) => each.year === year);
  const scaled = inJobs
    ? `Observed employees are scaled to ${BASE_YEAR}'s jobs.`
    : `${BASE_YEAR} is 100. Observed years are national.`;
  return {
    title: `${shortTitle(title)}${inJobs ? "" : ` in ${place.phrase}`}: jobs to ${END_YEAR}`,
    subtitle: baseEmployees
      ? scaled
      : `${inJobs ? "Jobs" : `${BASE_YEAR} is 100`}. With no count for ${BASE_YEAR}, its past cannot be drawn.`,
    description: `From ${BASE_YEAR} to ${END_YEAR}, its jobs change by ${change(trendEnd)} on the BLS's trend, ${change(steadyEnd)} with AI at a steady pace on top, and ${change(fastEnd)} at a fast pace. Past misses would put the steady figure between ${change(low)} and ${change(high)}.`,
    key: [
      ...(baseEmployees ? [{ label: "Observed", colour: colour("ink"), shape: "line" } as const] : []),
      { label: "Range of past misses", colour: ERROR_BAR.stroke, shape: "band" },
    ],
    note: [
      ...gapsNotes(history),
      rowCaution({ level_imputed: false, ...steady, region_too_small: steady.jobs < FEWEST_WORKERS }),
    ],
    table: buildTable(YEARS, [
      numeric("year", "Year", (year: number) => year, String),
      {
        name: "us_employees",
        label: "US employees",
        value: (year) => observedAt(year)?.employees,
        show: (year) => formatEmployees(observedAt(year)?.employees),
      },
      { name: "comparable", value: (year) => observedAt(year)?.comparable },
      ...series,
    ]),
    plot(width) {
      const values = [0, high, ...points.map(({ value }) => value), ...paths.flatMap((path) => path.values)];
      const y = { domain: paddedDomain(values), unit: inJobs ? "people" : "plain" } as const;
      const ends = paths.map((path) => ({ ...path, value: path.values[TREND_YEARS] }));
      const x: Axis = { domain: [YEARS[0], END_YEAR], unit: "year" };
      const frame = plotFrame(width, isNarrow(width) ? 260 : 320, x, y, roomForLabels(ends) + 4);
      return frame.around(
        Plot.ruleX([0], { ...ERROR_BAR, y1: low, y2: high }),
        paths.map(({ values: path, colour: stroke }) =>
          Plot.lineY(path, { x: (_, k) => BASE_YEAR + k, stroke, strokeWidth: 2, strokeDasharray: "6 4" }),
        ),
        observedMarks(points),
        endLabels(frame, ends, 10),
        yearTips(YEARS, (year) =>
          series.flatMap(({ label, show }) => (label && show(year) ? `${label}: ${show(year)}` : [])),
        ),
      );
    },
  };
}
