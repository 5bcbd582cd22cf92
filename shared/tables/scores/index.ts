import type { Economy, Searcher } from "../../economy/economy.ts";
import { InputError } from "../../errors.ts";
import { type Input, readQuery } from "../../scenario/query.ts";
import type { UserFile } from "../decode.ts";
import { checkUploadedCells } from "../limits.ts";
import { chooseSheet, openSheets } from "../sheets.ts";
import type { Sheet } from "../table.ts";
import { memo } from "./entries.ts";
import { type System, UPLOAD_FIELDS } from "./fields.ts";
import { keyReader } from "./keys.ts";
import { findLayout, holdsScores } from "./layout.ts";
import { isSearchable } from "./matching.ts";
import { type FoundTable, type Reading, readAs } from "./reading.ts";
import { refuseContradiction, refuseDates } from "./refusals.ts";
import { writeReport } from "./report.ts";
import type { Upload } from "./schema.ts";
import { chooseTable } from "./stacked.ts";
import { likeliestSystems, listSystems } from "./systems.ts";

/**
 * The reading in the first system, if all the equally likely ones give the same levels. Levels weighted by jobs are not
 * compared, because each system's job counts are from a different year.
 */
function agreedReading(systems: System[], read: (system: System) => Reading): Reading {
  const others = systems.slice(1).map((system) => read(system).meansOfCodes);
  const first = read(systems[0]);
  const differs = (i: number) => others.some((means) => means[i]?.toFixed(4) !== first.meansOfCodes[i]?.toFixed(4));
  const disputed = first.economy.occupations.find((_, i) => differs(i));
  if (!disputed) return first;
  throw new InputError(
    `The codes fit ${listSystems(systems)} equally well, but these give different levels, as for "${disputed.title}". ` +
      "Choose one with system=.",
    { parameter: "system", options: systems },
  );
}

const openFile = (economy: Economy, file: UserFile, cellLimit?: typeof checkUploadedCells) =>
  openSheets(file, { expected: keyReader(economy).looksLikeKey }, cellLimit);

function findTable(economy: Economy, sheets: Sheet[], input: Input): FoundTable {
  const [options, keys] = [readQuery(UPLOAD_FIELDS, input), keyReader(economy)];
  const table = chooseSheet(sheets, options.sheet, (each) => holdsScores(each, keys));
  const layout = findLayout(chooseTable(table, options.table, keys), options, keys);
  if (options.dates === "refuse") refuseDates(layout.entries, keys);
  return { economy, keys, layout, options, sheet: table.sheet };
}

function toUpload(table: FoundTable, search?: Searcher): Upload {
  const { keys, layout, options, sheet } = table;
  const systems = likeliestSystems(layout, options.system, keys);
  const reading = agreedReading(systems, (system) => readAs(system, table, search));
  if (!options.key) refuseContradiction(reading.used, layout, keys);
  if (reading.levels.every((level) => level === 1))
    throw new InputError("Every level is 1, which leaves no work for anyone. Lower at least one of the scores.");
  return { levels: reading.token, report: writeReport(reading, layout, options, sheet) };
}

/**
 * Turns a CSV, TSV, JSON or Excel table of scores into a `levels` token, with a report of how it was read. With `search`,
 * the report suggests occupations for everyday titles.
 */
export const readScoreTable = (economy: Economy, file: UserFile, input: Input = "", search?: Searcher) =>
  toUpload(findTable(economy, openFile(economy, file), input), search);

/** The same, for the Worker: a text's bytes are dropped once decoded, and the search is loaded only if a row needs it. */
export async function readWithSuggestions(economy: Economy, load: () => Promise<UserFile>, input: Input) {
  const table = findTable(economy, await load().then((file) => openFile(economy, file, checkUploadedCells)), input);
  const isEveryday = memo((text) => isSearchable(text) && !table.keys.isKnown(text));
  const needed = table.layout.entries.some(({ key, beside }) => isEveryday(key) || isEveryday(beside));
  return toUpload(table, needed ? await economy.search?.() : undefined);
}
