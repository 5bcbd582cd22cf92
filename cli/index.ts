#!/usr/bin/env node
import { createRequire } from "node:module";
import { program } from "commander";
import { InputError } from "../../shared/errors.ts";
import { VERSION } from "../../shared/scenario/version.ts";
import { calibrateCommand } from "./calibrate.ts";
import { flagOf } from "./flags.ts";
import { occupationCommand } from "./occupation.ts";
import { runCommand } from "./run.ts";
import { serveCommand } from "./serve.ts";
import { simulateCommand } from "./simulate.ts";

const { version } = createRequire(import.meta.url)("jobflow/package.json");

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit(0);
});

program
  .name("jobflow")
  .description("Automation scenarios for 464 US occupations. They are scenarios, not forecasts.")
  .version(`${version} (model ${VERSION.model}, data ${VERSION.data})`);
for (const command of [runCommand, occupationCommand, simulateCommand, calibrateCommand, serveCommand])
  program.addCommand(command);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  const choices =
    error.parameter && error.options ? `\nChoose with ${flagOf(error.parameter)}: ${error.options.join(", ")}` : "";
  program.error(`error: ${error.message}${choices}`);
}
