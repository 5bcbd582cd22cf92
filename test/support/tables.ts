import { readFileSync } from "node:fs";
import { InputError } from "../../shared/errors.ts";
import { readLevelsTable } from "../../shared/library.ts";

/** A small file of a kind that researchers publish. Its scores are made up. */
export const sample = (name) => readFileSync(`test/fixtures/cases/${name}`);

export const reportOf = (file, options?) => readLevelsTable(file, options).report;

/** The levels that come from the table, by occupation code. Unless `missing` is given, unscored codes do not lower them. */
export function scored(file, options?) {
  const report = reportOf(file, { missing: "group-mean", ...Object.fromEntries(new URLSearchParams(options)) });
  return Object.fromEntries(report.scored.map(({ code, level }) => [code, level]));
}

export function refusal(file, options?): InputError {
  try {
    readLevelsTable(file, options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("The table was accepted.");
}
