import * as Plot from "@observablehq/plot";
import { greatest, range, sum } from "d3-array";
import { count, percent, share } from "../../format.ts";
import type { ScenarioResult } from "../../report/schemas/scenario.ts";
import { round } from "../../round.ts";
import type { Figure } from "../figure.ts";
import { paddedDomain, plotFrame } from "../kit/frame.ts";
import { byShare } from "../kit/palette.ts";
import { tip } from "../kit/tips.ts";
import { buildTable, field, numeric } from "../table.ts";

const BINS = 20;
const AXIS = "Share of work lost";

export function exposure({ occupations, hours_lost_pct, parameters }: ScenarioResult): Figure {
  const total = sum(occupations, (row) => row.jobs);
  const bins = range(BINS).map((k) => {
    const rows = occupations.filter(({ level }) => Math.min(BINS - 1, Math.floor(round(level * BINS, 6))) === k);
    const [from, to] = [(100 * k) / BINS, (100 * (k + 1)) / BINS];
    const jobs_pct = round((100 * sum(rows, (row) => row.jobs)) / total, 5);
    return { from, to, name: `${from}–${to}%`, occupations: rows.length, jobs_pct };
  });
  type Bin = (typeof bins)[number];
  const binTip = (bin: Bin) =>
    tip(`${bin.name} of work lost`, [`${percent(bin.jobs_pct, 1)} of jobs`, count(bin.occupations, "occupation")]);
  const fullest = greatest(bins, (bin) => bin.jobs_pct) ?? bins[0];
  const imputed = occupations.filter((row) => row.level_imputed).length;
  return {
    title: `This scenario ${parameters.industry ? "takes away" : "automates"} ${share(hours_lost_pct / 100)} of all working hours`,
    subtitle:
      "Percent of today's jobs, by the share of their work that is lost. That is not a chance of losing the job.",
    description: `The commonest share lost is ${fullest.name}, with ${percent(fullest.jobs_pct)} of jobs.`,
    note: imputed > 0 && `${count(imputed, "occupation has its score", "occupations have their scores")} filled in.`,
    table: buildTable<Bin>(bins, [
      numeric("level_from", "Work lost, from", (bin: Bin) => bin.from / 100, share),
      numeric("level_to", "To", (bin: Bin) => bin.to / 100, share),
      field("occupations", "Occupations"),
      field("jobs_pct", "Share of jobs", (value) => percent(value, 1)),
    ]),
    plot(width) {
      const y = { domain: paddedDomain([0, fullest.jobs_pct]), unit: "percent" } as const;
      const frame = plotFrame(width, 250, { domain: [0, 100], label: AXIS, unit: "percent" }, y);
      const bars = Plot.rectY(bins, {
        x1: "from",
        x2: "to",
        y: "jobs_pct",
        insetRight: 1,
        fill: (bin: Bin) => byShare(AXIS).colourOf((bin.from + bin.to) / 200),
        ariaLabel: binTip,
      });
      return frame.around(bars);
    },
  };
}
