import { max } from "d3-array";
import { count, decimal, percent, shortTitle } from "../../format.ts";
import type { Path, Simulation } from "../../research/simulation/index.ts";
import type { Figure } from "../figure.ts";
import { overTime } from "../kit/lines.ts";
import { rate } from "../table.ts";
import { colour } from "../theme.ts";

const SIMULATED = {
  unemployment: "Unemployment rate",
  long_term: "Long-term unemployment rate",
  employed: "People in work",
};

/** Runs of the stochastic model over the deterministic path. It is too heavy for the API, so it has no embed. */
export function simulation(result: Simulation, measure: keyof Path): Figure {
  const { year, deterministic, runs, occupation, parameters } = result;
  const isRate = measure !== "employed";
  const subject = occupation ? shortTitle(occupation.title) : "The whole workforce";
  const highest = (path: Path) => (isRate ? percent(max(path[measure]) ?? 0, 1) : decimal(max(path[measure]) ?? 0));
  const byRun = Object.fromEntries(runs.map((run, k) => [`run_${k + 1}`, run[measure]]));
  return {
    title: `${subject}: ${SIMULATED[measure].toLowerCase()} in ${count(runs.length, "run")} with ${count(parameters.workers, "worker")}`,
    subtitle: `Modelled, and not a statistic. Runs differ by chance alone.${occupation ? ` The occupation starts with ${count(occupation.workers, "worker")}.` : ""}`,
    description: `The deterministic path is at most ${highest(deterministic)}. The runs' highest values are ${runs.map(highest).join(", ")}.`,
    ...overTime({
      series: { year, deterministic: deterministic[measure], ...byRun },
      unit: isRate ? "percent" : "plain",
      format: isRate ? rate : decimal,
      xLabel: "Years",
      lines: [
        { name: "deterministic", label: "Deterministic model", short: "Expected", colour: colour("ink") },
        ...Object.keys(byRun).map((name, k) => ({
          name,
          label: `Run ${k + 1}`,
          short: k === 0 ? "Runs" : undefined,
          colour: colour("worse-2"),
          thin: true,
        })),
      ],
    }),
    key: [
      { label: "Deterministic model", colour: colour("ink"), shape: "line" },
      { label: "Runs with whole workers", colour: colour("worse-2"), shape: "line" },
    ],
  };
}
