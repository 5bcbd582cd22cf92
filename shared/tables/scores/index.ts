import type { Economy, Searcher } from "../../economy/economy.ts";
import { InputError } from "../../errors.ts";
import { type Input, readQuery } from "../../scenario/query.ts";
import type { UserFile } from "../decode.ts";
import { chooseSheet, openSheets } from "../sheets.ts";
import { UPLOAD_FIELDS } from "./fields.ts";
import { keyReader } from "./keys.ts";
import { findLayout, holdsScores } from "./layout.ts";
import { refuseDates } from "./matching.ts";
import { type Reading, readAs } from "./reading.ts";
import { writeReport } from "./report.ts";
import type { Upload } from "./schema.ts";
import { chooseTable } from "./stacked.ts";
import { titlesToSearch, withSuggestions } from "./suggestions.ts";
import { likeliestSystems, listSystems } from "./systems.ts";

/** Rounds to the precision of the `levels` token. */
const rounded = (level: number | undefined) => level?.toFixed(4);

/**
 * Returns the first reading if all the equally likely code systems give the same levels, and throws otherwise.
 * Levels weighted by jobs are not compared, because each system's job counts are from a different year.
 */
function agreedReading(readings: Reading[]): Reading {
  const [first] = readings;
  const differs = (i: number) =>
    readings.some(({ meansOfCodes }) => rounded(meansOfCodes[i]) !== rounded(first.meansOfCodes[i]));
  const disputed = first.economy.occupations.find((_, i) => differs(i));
  if (!disputed) return first;
  const systems = readings.map(({ system }) => system);
  throw new InputError(
    `The codes fit ${listSystems(systems)} equally well, but these give different levels, as for "${disputed.title}". ` +
      "Choose one with system=.",
    { parameter: "system", options: systems },
  );
}

function readTable(economy: Economy, file: UserFile, input: Input) {
  const options = readQuery(UPLOAD_FIELDS, input);
  const keys = economy.keep(keyReader);
  const sheets = openSheets(file, { expected: keys.looksLikeKey });
  const table = chooseSheet(sheets, options.sheet, (each) => holdsScores(each, keys));
  const layout = findLayout(chooseTable(table, options.table, keys), options, keys);
  if (options.dates === "refuse") refuseDates(layout.entries, keys);
  const systems = likeliestSystems(layout, options.system, keys);
  const reading = agreedReading(systems.map((system) => readAs(economy, system, layout, options)));
  if (reading.levels.every((level) => level === 1)) {
    throw new InputError("Every level is 1, which leaves no work for anyone. Lower at least one of the scores.");
  }
  const toUpload = (search?: Searcher): Upload => ({
    levels: reading.token,
    report: writeReport(search ? withSuggestions(reading, search) : reading, layout, options, table.sheet),
  });
  return { reading, toUpload };
}

/**
 * Turns a CSV, TSV, JSON or Excel table of scores into a `levels` token, with a report of how it was read. With `search`,
 * the report suggests occupations for everyday titles.
 */
export const readScoreTable = (economy: Economy, file: UserFile, input: Input = "", search?: Searcher) =>
  readTable(economy, file, input).toUpload(search);

/** The same, loading the search's large index only if some row needs it. */
export async function readWithSuggestions(economy: Economy, file: UserFile, input: Input): Promise<Upload> {
  const { reading, toUpload } = readTable(economy, file, input);
  return toUpload(titlesToSearch(reading).length > 0 ? await economy.search?.() : undefined);
}
