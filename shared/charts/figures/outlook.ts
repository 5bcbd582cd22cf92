import { isNation } from "../../economy/regions.ts";
import { percent, shortTitle, signedPercent, uncapitalise } from "../../format.ts";
import { rowCaution } from "../../report/flags.ts";
import { formatEnding, observedRateClause } from "../../report/local-rates.ts";
import type { NationalOutlook } from "../../report/outlook.ts";
import type { OccupationOutlook } from "../../report/outlook-words.ts";
import { jobsMovement, rateMovement, totalsSentence } from "../../report/people.ts";
import { round } from "../../round.ts";
import { AI_PRESETS, PRESETS } from "../../scenario/presets.ts";
import type { Figure } from "../figure.ts";
import { type Line, overTime } from "../kit/lines.ts";
import { rate } from "../table.ts";
import { colour } from "../theme.ts";

const LINE_STYLES = {
  "ai-steady": { colour: colour("ink") },
  "ai-fast": { colour: colour("worse-2") },
  "ai-jobless": { colour: colour("worse-2"), dashed: true },
};

const LINES = AI_PRESETS.map((preset): Line => {
  const { label, short } = PRESETS[preset];
  return { name: preset.replace("-", "_"), label, short, ...LINE_STYLES[preset] };
});

/** A line for each preset. `paths` are in the presets' order. */
const byPreset = (year: number[], paths: number[][]) => ({
  series: { year, ...Object.fromEntries(LINES.map(({ name }, k) => [name, paths[k]])) },
  lines: LINES,
  xLabel: "Years from today",
});

function occupationFigure({ title, presets, place }: OccupationOutlook): Figure {
  const paths = presets.map(({ jobs, series }) => series.jobs_change.map((each) => round((100 * each) / jobs, 3)));
  const [{ series, ...flags }] = presets;
  const outcome = (row: (typeof presets)[number]) =>
    `${PRESETS[row.preset].label}: the number of jobs ${jobsMovement(row)} in ten years, and unemployment ${rateMovement(row)}.`;
  return {
    title: `${shortTitle(title)}${isNation(place) ? "" : ` in ${place.phrase}`}: jobs at three paces of AI`,
    subtitle: "Percent change from today",
    description: presets.map(outcome).join(" "),
    note: rowCaution(flags),
    ...overTime({ ...byPreset(series.year, paths), unit: "change", format: signedPercent }),
    key: [],
  };
}

function placeFigure(data: NationalOutlook): Figure {
  const { presets, place } = data;
  const local = !isNation(place);
  const start = presets[0].national.unemployment.before;
  const ending = (end: number) => formatEnding(place, { before: start, end });
  const paths = presets.map(({ series }) => series.unemployment);
  const ends = presets.map(({ national }) => national.unemployment.end);
  const [low, high] = [Math.min(...ends), Math.max(...ends)].map(ending);
  const outcome = ({ preset, totals, national }: (typeof presets)[number]) =>
    `${PRESETS[preset].label}: ${uncapitalise(totalsSentence(totals))}; unemployment ends at ${ending(national.unemployment.end)}.`;
  return {
    title: local
      ? `${observedRateClause(data)}; three paces of AI move it by ${low.replace(" points", "")} to ${high}`
      : `At three paces of AI, US unemployment goes from ${percent(start, 1)} to between ${low} and ${high}`,
    subtitle: local ? "Change in the modelled rate, in points" : "The unemployment rate in each year",
    description: presets.map(outcome).join(" "),
    note: "These three are not the whole range: if less of the lost work is replaced, unemployment goes far higher.",
    ...overTime({ ...byPreset(presets[0].series.year, paths), asChange: local, unit: "percent", format: rate }),
  };
}

export const outlook = (data: NationalOutlook | OccupationOutlook): Figure =>
  "slug" in data ? occupationFigure(data) : placeFigure(data);
