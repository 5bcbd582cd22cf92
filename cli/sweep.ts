import { Command } from "commander";
import { listCsv } from "../shared/api/format.ts";
import { decimal, percent, signedPercent } from "../shared/format.ts";
import type { SweepResult, SweepRun } from "../shared/report/schemas/sweep.ts";
import { reportSweep } from "../shared/report/sweep/index.ts";
import { SWEEP_FIELDS } from "../shared/scenario/sweep/fields.ts";
import { parseSweep } from "../shared/scenario/sweep/index.ts";
import { addEconomyFlag } from "./economy.ts";
import { addFlags } from "./flags.ts";
import { addOutput } from "./output.ts";
import { columns, printBlocks, progressMeter, scenarioCaveat } from "./print.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

const rate = (value: number) => percent(value, 2);

const MEASURES: [name: string, heading: string, format: (value: number) => string][] = [
  ["jobs_lost", "Jobs lost", decimal],
  ["jobs_gained", "Gained", decimal],
  ["unemployment_peak", "Peak unemployment", rate],
  ["unemployment_end", "At the end", rate],
  ["long_term_peak", "Peak long-term", rate],
  ["employment_change_pct", "Its jobs", signedPercent],
  ["unemployment_change_pct", "Its unemployment", signedPercent],
  ["earnings_change_pct", "Its workers' earnings", signedPercent],
];

function runsTable({ vary, runs, warning }: SweepResult): string {
  const shown = MEASURES.filter(([name]) => runs.some((run) => typeof run[name] === "number"));
  const cells = (run: SweepRun) => [
    ...vary.map(({ parameter }) => String(run[parameter])),
    ...shown.map(([name, , format]) => (typeof run[name] === "number" ? format(run[name]) : "")),
    run.warning ? "yes" : "",
  ];
  const headings = [
    ...vary.map(({ parameter }) => parameter),
    ...shown.map(([, heading]) => heading),
    warning ? "Warning" : "",
  ];
  return columns({ headings, rows: runs.map(cells) });
}

export const sweepCommand = new Command("sweep").description(
  "Run a scenario for every combination of one to three parameters.",
);
const print = addOutput<SweepResult>(sweepCommand, "sweep", {
  printTable: (result) =>
    printBlocks(
      `Sweep: ${result.label}`,
      result.occupation && `Occupation: ${result.occupation.title}`,
      runsTable(result),
      result.notes.join("\n"),
    ),
  csv: listCsv("runs"),
  caveat: scenarioCaveat,
});
const own = addFlags(sweepCommand, SWEEP_FIELDS, "Sweep:");
const [scenario, economy] = [addScenarioFlags(sweepCommand), addEconomyFlag(sweepCommand)];

sweepCommand.action(() =>
  print(() => {
    const sweep = parseSweep([...scenario(), ...own()], { economy: economy() });
    return reportSweep(sweep, { onProgress: progressMeter("Sweeping") });
  }),
);
