// Lists the bundled economies, and reads and writes an economy as a folder of files.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import type { Economy } from "../shared/economy/economy.ts";
import { ECONOMIES, US_2025 } from "../shared/economy/us/index.ts";
import { InputError } from "../shared/errors.ts";
import { list } from "../shared/format.ts";
import { listEconomies } from "../shared/report/economies.ts";
import { parseScenario } from "../shared/scenario/canonical.ts";
import { economyFiles, FILES, readEconomyFiles } from "../shared/tables/economy/index.ts";
import { MOST_LOCAL_BYTES } from "../shared/tables/limits.ts";
import { fileError, readUserFile } from "./files.ts";
import { formatFlag } from "./flags.ts";
import { printBlocks, printJson } from "./print.ts";

/** Reads a table's CSV file, or else the workbook of the same name. */
function readTable(folder: string, name: string): Uint8Array {
  const [text, workbook] = [join(folder, name), join(folder, name.replace(/csv$/, "xlsx"))];
  if (existsSync(text) && existsSync(workbook)) console.error(`Passed over: ${workbook}, since ${name} is there too.`);
  return readUserFile([text, workbook].find(existsSync) ?? text, MOST_LOCAL_BYTES);
}

const REPORT_LABELS = { read: "Read", summed: "Summed", passed_over: "Passed over", warnings: "Warning" } as const;

function readEconomyFolder(folder: string): Economy {
  const settings = join(folder, FILES.settings);
  const economy = readEconomyFiles({
    occupations: readTable(folder, FILES.occupations),
    moves: readTable(folder, FILES.moves),
    settings: existsSync(settings) ? readUserFile(settings) : undefined,
  });
  for (const [part, label] of Object.entries(REPORT_LABELS))
    for (const line of economy.reading?.[part as keyof typeof REPORT_LABELS] ?? []) console.error(`${label}: ${line}`);
  return economy;
}

export const exportCommand = new Command("export")
  .description("Write an economy as files, to change or to copy. --economy-dir reads them back.")
  .argument("<folder>", "where to write")
  .option("--economy <name>", "Which economy. The paper's cannot be exported.", US_2025.name)
  .option("--force", "Replace files that are there already.")
  .action((folder: string, { economy, force }) => {
    const contents = economyFiles(parseScenario({ economy }).economy);
    const present = Object.values(FILES).filter((name) => existsSync(join(folder, name)));
    if (present.length > 0 && !force)
      throw new InputError(`${folder} already has ${list(present)}. Choose another folder, or add --force.`);
    try {
      mkdirSync(folder, { recursive: true });
      for (const [part, name] of Object.entries(FILES))
        writeFileSync(join(folder, name), contents[part as keyof typeof FILES]);
    } catch (error) {
      throw fileError(`write to ${folder}`, error);
    }
    console.error(`Wrote ${list(Object.values(FILES))} to ${folder}.`);
  });

/** Adds `--economy-dir`, and returns a function that reads the folder if one was given. */
export function addEconomyFlag(command: Command): () => Economy | undefined {
  const help = `A folder with your own economy: ${list(Object.values(FILES))}. Either table may be an .xlsx workbook. --shock then names one of its scores.`;
  command.addOption(
    command.createOption("--economy-dir <folder>", help).helpGroup("Own economy:").conflicts("levelsFile"),
  );
  return () => {
    const { economyDir } = command.opts();
    return economyDir === undefined ? undefined : readEconomyFolder(economyDir);
  };
}

export const economiesCommand = new Command("economies")
  .description("List the bundled economies, with their limits.")
  .addOption(formatFlag("table", "json"))
  .action(({ format }) => {
    const { economies } = listEconomies(ECONOMIES);
    if (format === "json") printJson({ economies });
    else printBlocks(...economies.map(({ name, label, limits }) => [`${name}: ${label}`, ...limits].join("\n  ")));
  });
