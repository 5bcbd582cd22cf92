import { Command } from "commander";
import { rate } from "../shared/charts/table.ts";
import { mean } from "../shared/model/vector.ts";
import { toCsv } from "../shared/report/csv.ts";
import { SIMULATION_FIELDS } from "../shared/research/simulation/fields.ts";
import { type Path, runSimulation, type Simulation } from "../shared/research/simulation/index.ts";
import { parseSimulation } from "../shared/research/simulation/parameters.ts";
import { addEconomyFlag } from "./economy.ts";
import { addFlags, formatFlag } from "./flags.ts";
import { columns, printBlocks, printJson, progressMeter, stdout } from "./print.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

const namedPaths = ({ deterministic, runs }: Simulation): [string, Path][] => [
  ["deterministic", deterministic],
  ...runs.map((run, k): [string, Path] => [String(k + 1), run]),
];

function printCsv(simulation: Simulation) {
  const rows = namedPaths(simulation).flatMap(([run, path]) =>
    simulation.year.map((year, t) => [run, year, path.unemployment[t], path.long_term[t], path.employed[t]]),
  );
  stdout.write(toCsv(["run", "year", "unemployment", "long_term", "employed"], rows));
}

function printTable(simulation: Simulation) {
  const rows = namedPaths(simulation).map(([run, { unemployment, long_term: longTerm }]) => [
    run,
    ...[
      unemployment[0],
      mean(unemployment),
      Math.max(...unemployment),
      unemployment[unemployment.length - 1],
      Math.max(...longTerm),
    ].map(rate),
  ]);
  printBlocks(
    `Scenario: ${simulation.label}\nUnemployment of ${simulation.occupation?.title ?? "the whole workforce"}:`,
    columns({ headings: ["Run", "Before", "Mean", "Peak", "End", "Long-term peak"], rows }),
    simulation.notes.join("\n"),
  );
}

export const simulateCommand = new Command("simulate")
  .description("Run the stochastic model, with whole workers.")
  .addOption(formatFlag("table", "csv", "json"));
const simulationFlags = addFlags(simulateCommand, SIMULATION_FIELDS, "Simulation:");
const scenario = addScenarioFlags(simulateCommand);
const economy = addEconomyFlag(simulateCommand);

simulateCommand.action(({ format }: { format: "table" | "csv" | "json" }) => {
  const simulation = runSimulation(parseSimulation([...simulationFlags(), ...scenario()], economy()), {
    onProgress: progressMeter("Simulating"),
  });
  ({ table: printTable, csv: printCsv, json: printJson })[format](simulation);
});
