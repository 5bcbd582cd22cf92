#!/usr/bin/env node
import { createRequire } from "node:module";
import { program } from "commander";
import { US_2016 } from "../shared/economy/us/index.ts";
import { InputError } from "../shared/errors.ts";
import { MODEL_VERSION } from "../shared/scenario/version.ts";
import { breakdownCommands, regionsCommand } from "./breakdowns.ts";
import { calibrateCommand } from "./calibrate.ts";
import { economiesCommand, exportCommand } from "./economy.ts";
import { evidenceCommands } from "./evidence.ts";
import { fileError } from "./files.ts";
import { flagName } from "./flags.ts";
import { jobCommand } from "./jobs.ts";
import { occupationCommand } from "./occupation.ts";
import { stdout } from "./print.ts";
import { runCommand } from "./run.ts";
import { serveCommand } from "./serve.ts";
import { simulateCommand } from "./simulate.ts";
import { sweepCommand } from "./sweep.ts";

const REMEDIES = {
  search: "Look it up with: jobflow occupation <title>",
  "new-token": "Or give the table itself, with --levels-file.",
};

const { version } = createRequire(import.meta.url)("jobflow/package.json");

for (const stream of new Set([process.stdout, stdout]))
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early. That is not an error.
    if (error.code === "EPIPE") process.exit(0);
    program.error(`error: ${fileError("write the output", error).message}`);
  });
// A result is not lost for want of room for its progress.
process.stderr.on("error", () => {});

program
  .name("jobflow")
  .description("Automation scenarios for US occupations. They are scenarios, not forecasts.")
  .version(`${version} (model ${MODEL_VERSION}, data ${US_2016.version})`);
for (const command of [
  runCommand,
  occupationCommand,
  jobCommand,
  simulateCommand,
  calibrateCommand,
  serveCommand,
  exportCommand,
  economiesCommand,
  ...breakdownCommands,
  ...evidenceCommands,
  regionsCommand,
  sweepCommand,
])
  program.addCommand(command);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  const choices =
    error.parameter && error.options ? `\nChoose with ${flagName(error.parameter)}: ${error.options.join(", ")}` : "";
  program.error(`error: ${error.message}${error.remedy ? ` ${REMEDIES[error.remedy]}` : ""}${choices}`);
}
