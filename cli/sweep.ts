// A sweep may have millions of rows, so each is printed as soon as it is ready.
import { once } from "node:events";
import { Command } from "commander";
import { max } from "d3-array";
import { listCsv } from "../shared/api/format.ts";
import { decimal, percent, signedPercent } from "../shared/format.ts";
import type { SweepResult, SweepRun } from "../shared/report/schemas/sweep.ts";
import { type Selection, select, wants } from "../shared/report/selection.ts";
import { streamSweep } from "../shared/report/sweep/index.ts";
import { sweepLabel } from "../shared/report/sweep/words.ts";
import { SWEEP_FIELDS } from "../shared/scenario/sweep/fields.ts";
import { parseSweep, type Sweep } from "../shared/scenario/sweep/index.ts";
import { addEconomyFlag } from "./economy.ts";
import { addFlags } from "./flags.ts";
import { addFormatFlags } from "./output.ts";
import { progressMeter, scenarioCaveat, stdout } from "./print.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

type Stream = ReturnType<typeof streamSweep>;
type Measure = [name: string, heading: string, format: (value: number) => string];

const rate = (value: number) => percent(value, 2);

const HEADCOUNTS: Measure[] = [
  ["jobs_lost", "  Jobs lost", decimal],
  ["jobs_gained", "Jobs gained", decimal],
];
const RATES: Measure[] = [
  ["unemployment_before", "Unemployment before", rate],
  ["unemployment_peak", "At its peak", rate],
  ["unemployment_end", "At the end", rate],
  ["long_term_peak", "Peak long-term", rate],
];
const OCCUPATION: Measure[] = [
  ["employment_change_pct", "Its jobs", signedPercent],
  ["unemployment_change_pct", "Its unemployment", signedPercent],
  ["earnings_change_pct", "Its workers' earnings", signedPercent],
];

/** No row is known in advance, so a measure's column is as wide as its heading. */
function* tableText(sweep: Sweep, { runs, summary }: Stream) {
  const { axes, economies, occupation, first } = sweep;
  const shown = [
    ...(economies.some(({ kind }) => kind === "headcount") ? HEADCOUNTS : []),
    ...RATES,
    ...(occupation === undefined ? [] : OCCUPATION),
  ];
  const headings = [...axes.map(({ parameter }) => parameter), ...shown.map(([, heading]) => heading), "Warning"];
  const widths = headings.map((heading, k) => max([heading, ...(axes[k]?.values ?? [])], (cell) => `${cell}`.length));
  const line = (cells: unknown[]) => cells.map((cell, k) => `${cell}`.padStart(widths[k] ?? 0)).join("  ");

  yield `Sweep: ${sweepLabel(sweep)}\n\n`;
  if (occupation !== undefined) yield `Occupation: ${first.economy.occupations[occupation].title}\n\n`;
  yield `${line(headings)}\n`;
  for (const run of runs) {
    const measures = shown.map(([name, , format]) => (typeof run[name] === "number" ? format(run[name]) : ""));
    yield `${line([...axes.map(({ parameter }) => run[parameter]), ...measures, run.warning ? "yes" : ""]).trimEnd()}\n`;
  }
  yield `\n${summary().notes.join("\n")}\n`;
}

function* csvText({ runs, summary }: Stream, write: (result: { runs: SweepRun[] }) => string) {
  let rows = 0;
  for (const run of runs) {
    const withHeader = write({ runs: [run] });
    yield rows++ === 0 ? withHeader : withHeader.slice(withHeader.indexOf("\n") + 1);
  }
  console.error(scenarioCaveat(summary()));
}

/** `runs` comes first, since the other fields depend on all of them. */
function* jsonText({ runs, summary }: Stream, selection?: Selection) {
  let before = '{\n  "runs": [\n';
  for (const run of runs) {
    if (wants(selection, "runs")) yield `${before}    ${JSON.stringify(select(run, selection?.runs))}`;
    before = ",\n";
  }
  const others = JSON.stringify(select(summary(), selection), null, 2);
  yield `${wants(selection, "runs") ? others.replace("{", "\n  ],") : others}\n`;
}

export const sweepCommand = new Command("sweep").description(
  "Run a scenario for every combination of one to three parameters.",
);
const readFormat = addFormatFlags<Pick<SweepResult, "runs">>(sweepCommand, "sweep", listCsv("runs"));
const own = addFlags(sweepCommand, SWEEP_FIELDS, "Sweep:");
const [scenario, economy] = [addScenarioFlags(sweepCommand), addEconomyFlag(sweepCommand)];

sweepCommand.action(async () => {
  const { format, selection, write } = await readFormat();
  const sweep = parseSweep([...scenario(), ...own()], { economy: economy() });
  // On a terminal, the rows show the progress, and a meter would be written over them.
  const stream = streamSweep(sweep, { onProgress: process.stdout.isTTY ? undefined : progressMeter("Sweeping") });
  const texts = { table: tableText(sweep, stream), csv: csvText(stream, write), json: jsonText(stream, selection) };
  for (const text of texts[format]) if (!stdout.write(text)) await once(stdout, "drain");
});
