import { Command } from "commander";
import { US_2016 } from "../shared/economy/us/index.ts";
import { decimal } from "../shared/format.ts";
import { type Calibration, calibrate, type Fit } from "../shared/research/calibration/index.ts";
import { WAVE_FIELDS } from "../shared/research/cycle/fields.ts";
import { readQuery } from "../shared/scenario/query.ts";
import { readSeries } from "../shared/tables/series/index.ts";
import { readUserFile } from "./files.ts";
import { addFlags, formatFlag } from "./flags.ts";
import { columns, printBlocks, printJson, progressMeter } from "./print.ts";

const FIELDS = { period: WAVE_FIELDS.period };

function printTable({ observed, best, paper, evaluations, warnings }: Calibration) {
  const rows = (Object.keys(best) as (keyof Fit)[]).map((name) => [
    name,
    String(best[name] ?? "none"),
    String(paper[name] ?? "none"),
  ]);
  printBlocks(
    `Calibrated on ${observed.points} months, ${observed.from} to ${observed.to}, in ${decimal(evaluations)} tries.`,
    columns({ headings: ["Parameter", "Best fit", "The paper's"], rows }),
    warnings.join("\n"),
  );
}

export const calibrateCommand = new Command("calibrate")
  .description("Fit the model's Beveridge curve to the US data, or to your own.")
  .option(
    "--series <file...>",
    "A table of month, unemployment and vacancy, in percent, or one for each rate; - is standard input.",
  )
  .option("--from <month>", "The first month to fit, as YYYY-MM.")
  .option("--to <month>", "The last month to fit.")
  .addOption(formatFlag("table", "json"));
const flags = addFlags(calibrateCommand, FIELDS, "Options:");

calibrateCommand.action(({ series, from, to, format }) => {
  const meter = progressMeter("Calibrating");
  const calibration = calibrate(US_2016, {
    series: series === undefined ? undefined : readSeries(series.map((path: string) => readUserFile(path))),
    from,
    to,
    ...readQuery(FIELDS, flags()),
    onProgress: (fraction, overlap) => meter(fraction, `, best overlap ${decimal(overlap, 3)}`),
  });
  (format === "json" ? printJson : printTable)(calibration);
});
