// The flags that say how a result is printed.
import type { Command } from "commander";
import type { ResultName } from "../shared/api/choose-fields.ts";
import { SELECTION_FIELDS } from "../shared/api/fields.ts";
import { type Csv, readFormat } from "../shared/api/format.ts";
import { InputError } from "../shared/errors.ts";
import { select } from "../shared/report/selection.ts";
import { addFlags, formatFlag } from "./flags.ts";
import { printJson, stdout } from "./print.ts";

export interface Output<Result> {
  printTable(result: Result): void;
  csv?: Csv<Result>;
  /** Printed on standard error beside a CSV, which has no room for it. */
  caveat?(result: Result): string;
}

/** Gives the command `--format` and `--fields`, and returns a function that reads them. */
export function addFormatFlags<Result>(command: Command, name: ResultName, csv?: Csv<Result>) {
  command.addOption(formatFlag("table", ...(csv ? ["csv"] : []), "json"));
  const fields = addFlags(command, SELECTION_FIELDS, "Options:");
  return async () => {
    const { format } = command.opts<{ format: "table" | "csv" | "json" }>();
    if (format === "table" && fields().size > 0)
      throw new InputError(`--fields needs --format json${csv ? " or csv" : ""}.`, { parameter: "fields" });
    return { format, ...(await readFormat(fields(), name, format === "csv" ? csv : undefined)) };
  };
}

/** Adds those flags, and returns a function that checks them, makes a result and prints it. */
export function addOutput<Result>(command: Command, name: ResultName, { printTable, csv, caveat }: Output<Result>) {
  const readFlags = addFormatFlags(command, name, csv);
  return async (make: () => Result) => {
    const { format, selection, write } = await readFlags();
    const result = make();
    if (format === "table") return printTable(result);
    if (format === "json") return printJson(select(result, selection));
    if (caveat) console.error(caveat(result));
    stdout.write(write(result));
  };
}
