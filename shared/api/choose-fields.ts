// Checks the `fields` parameter against the schema of the result that it chooses from.

import { closest } from "fastest-levenshtein";
import { z } from "zod";
import { InputError, quote } from "../errors.ts";
import {
  areasResult,
  industriesResult,
  peopleResult,
  statesResult,
  studiesResult,
} from "../report/schemas/breakdowns.ts";
import { jobResult, jobsResult } from "../report/schemas/jobs.ts";
import { partProfile } from "../report/schemas/profile.ts";
import { scenarioResult } from "../report/schemas/scenario.ts";
import { sweepResult } from "../report/schemas/sweep.ts";
import { type Selection, toSelection } from "../report/selection.ts";
import { beveridge } from "../research/cycle/schema.ts";
import { replay } from "../research/replay/schema.ts";
import { tracker } from "../research/tracker/schema.ts";
import { SCENARIO_FIELDS } from "../scenario/parameters.ts";

/** No number should travel without these. */
const ALWAYS = ["id", "assumption", "warning"];

/** Every field of a schema, and every field inside those, as dotted paths. */
function listPaths(schema: unknown): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodArray)
    return listPaths(schema.unwrap());
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries(schema.shape).flatMap(([name, field]) => [
    name,
    ...listPaths(field).map((path) => `${name}.${path}`),
  ]);
}

/** The results that take `fields`, by the name of their route. */
export const RESULTS = {
  scenario: scenarioResult,
  occupation: partProfile,
  job: jobResult,
  jobs: jobsResult,
  studies: studiesResult,
  states: statesResult,
  areas: areasResult,
  people: peopleResult,
  industries: industriesResult,
  beveridge,
  tracker,
  replay,
  sweep: sweepResult,
};

export type ResultName = keyof typeof RESULTS;

/** A sweep's run starts with the values of whichever parameters were varied. */
const VARIED = Object.keys(SCENARIO_FIELDS).map((name) => `runs.${name}`);
const listed: Partial<Record<ResultName, string[]>> = {};
const pathsOf = (name: ResultName) =>
  (listed[name] ??= listPaths(RESULTS[name]).concat(name === "sweep" ? VARIED : []));

/** The names in the parameter, without repeats. Each must be one of `known`. */
function readNames(text: string, known: readonly string[], prefix = ""): string[] {
  const names = text
    .toLowerCase()
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : name));
  const refuse = (message: string) => new InputError(message, { parameter: "fields" });
  if (names.length === 0) throw refuse(`fields is empty. Name some, such as ${known[0]}, or leave it out.`);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return [...new Set(names)];
  const meant = known.find((path) => path.endsWith(`.${unknown}`)) ?? closest(unknown.slice(0, 100), known);
  throw refuse(`There is no field ${quote(unknown)} here. Did you mean "${meant}"?`);
}

export const chooseFields = (result: ResultName, text: string): Selection =>
  toSelection([...ALWAYS, ...readNames(text, pathsOf(result))].sort());

/** The columns of a CSV whose rows are the list at `rows` in a result, in the order given. They may be written with that path. */
export function chooseColumns(result: ResultName, rows: string, text: string, others: string[] = []): string[] {
  const inside = pathsOf(result).flatMap((path) => (path.startsWith(`${rows}.`) ? path.slice(rows.length + 1) : []));
  return readNames(text, [...inside.filter((path) => !path.includes(".")), ...others], `${rows}.`);
}
