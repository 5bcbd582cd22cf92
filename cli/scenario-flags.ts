import type { Command } from "commander";
import { US_2016 } from "../shared/economy/us/index.ts";
import { InputError } from "../shared/errors.ts";
import { SCENARIO_FIELDS } from "../shared/scenario/parameters.ts";
import { UPLOAD_FIELDS } from "../shared/tables/scores/fields.ts";
import { readWithSuggestions } from "../shared/tables/scores/index.ts";
import { readUserFile } from "./files.ts";
import { addFlags, flagName } from "./flags.ts";

const MAX_UNMATCHED_LISTED = 10;

/**
 * Adds the scenario's flags and `--levels-file`, and returns a function that gives them as a query. The file is read before
 * the command's action, with a report on standard error.
 */
export function addScenarioFlags(command: Command): () => URLSearchParams {
  const scenario = addFlags(command, SCENARIO_FIELDS, "Scenario:");
  command.addOption(
    command
      .createOption("--levels-file <file>", "A CSV, TSV, JSON or .xlsx table of scores; - is standard input.")
      .helpGroup("Own scores:"),
  );
  const uploadFlags = addFlags(command, UPLOAD_FIELDS, "Own scores:");

  let query = new URLSearchParams();
  command.hook("preAction", async () => {
    query = scenario();
    const path: string | undefined = command.opts().levelsFile;
    if (path === undefined) {
      const [stray] = uploadFlags().keys();
      if (stray) throw new InputError(`${flagName(stray)} says how to read a table, so it needs --levels-file.`);
      return;
    }
    const conflicting = ["shock", "levels"].find((name) => query.has(name));
    if (conflicting)
      throw new InputError(
        `--levels-file and ${flagName(conflicting)} each name a set of scores. Give one or the other.`,
      );
    const { levels, report } = await readWithSuggestions(US_2016, async () => readUserFile(path), uploadFlags());
    for (const sentence of report.summary) console.error(sentence);
    for (const { row, text, reason, suggestion } of report.unmatched.slice(0, MAX_UNMATCHED_LISTED)) {
      const nearest = suggestion ? ` The nearest is "${suggestion.title}".` : "";
      console.error(`  Row ${row}, ${JSON.stringify(text)}: ${reason}${nearest}`);
    }
    query.set("levels", levels);
  });
  return () => query;
}
