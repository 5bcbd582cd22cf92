// An economy as a folder of files: reading one, and writing one.
import type { Economy } from "../../economy/economy.ts";
import { describeEconomy } from "../../economy/own/describe.ts";
import { fieldsAt } from "../../economy/own/input.ts";
import { codeFinder } from "../../economy/own/labels.ts";
import { publishedEconomy } from "../../economy/own/published.ts";
import { emptyReading } from "../../economy/own/reading.ts";
import { checkSettings, type FileSettings, LAYOUT_SETTINGS, SETTINGS } from "../../economy/own/settings.ts";
import { InputError } from "../../errors.ts";
import { printable } from "../../format.ts";
import { toCsv } from "../../report/csv.ts";
import { decode, type UserFile } from "../decode.ts";
import { findMatrix, hasList } from "./layout.ts";
import { readMoveTable } from "./moves.ts";
import { hasOccupations, readOccupationTable } from "./occupations.ts";
import { openTables } from "./records.ts";

export const FILES = { occupations: "occupations.csv", moves: "moves.csv", settings: "economy.json" } as const;

export interface EconomyFiles {
  occupations: UserFile;
  moves: UserFile;
  settings?: UserFile;
}

function readSettings(file: UserFile = "{}"): FileSettings {
  let settings: FileSettings;
  try {
    settings = JSON.parse(decode(file).trim() || "{}", (_, value) =>
      typeof value === "string" ? printable(value) : value,
    );
  } catch (error) {
    throw new InputError(`${FILES.settings} cannot be read as JSON: ${printable((error as Error).message)}`);
  }
  fieldsAt(FILES.settings, undefined, settings, [...SETTINGS, ...LAYOUT_SETTINGS]).only();
  checkSettings(settings);
  return settings;
}

export function readEconomyFiles(files: EconomyFiles): Economy {
  fieldsAt("The economy's files", undefined, files, Object.keys(FILES)).only();
  const context = { settings: readSettings(files.settings), reading: emptyReading() };
  const { occupations, inPercent } = readOccupationTable(
    openTables("occupations", files.occupations, context, hasOccupations)[0],
  );
  if (inPercent) context.settings.unemployment_rate_unit = "percent";
  const findCode = codeFinder(occupations);
  const sources = openTables("moves", files.moves, context, (each) => hasList(each) || !!findMatrix(each, findCode));
  const tables = sources.map((source) => readMoveTable(source, findCode));
  const [flows, shares] = [tables.flatMap((table) => table.flows), tables.some((table) => table.shares)];
  return publishedEconomy({ occupations, flows, shares }, context.settings, context.reading);
}

/** The files that read back as the same economy. */
export function economyFiles(economy: Economy): Record<keyof typeof FILES, string> {
  const { occupations, moves, settings } = describeEconomy(economy);
  const text = `${JSON.stringify(settings, null, 2)}\n`;
  return { occupations: toCsv(...occupations), moves: toCsv(...moves), settings: text };
}
