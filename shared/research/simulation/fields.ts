import type { Fields } from "../../scenario/fields.ts";
import { WAVE_FIELDS } from "../cycle/fields.ts";

/** What a simulation takes besides a scenario's parameters. */
export const SIMULATION_FIELDS = {
  drive: {
    kind: "choice",
    label: "What moves demand",
    help: "The scenario's shock, or three business cycles.",
    choices: { shock: "The scenario", cycle: "The business cycle" },
    default: "shock",
  },
  workers: {
    kind: "number",
    label: "Workers",
    help: "The size of the labour force. The default is the paper's typical city. A run takes longer the more there are.",
    min: 10_000,
    max: 50_000_000,
    step: 10_000,
    whole: true,
    default: 1_500_000,
  },
  runs: {
    kind: "number",
    label: "Runs",
    help: "How many times to run the same scenario, each with different luck.",
    min: 1,
    max: 50,
    step: 1,
    whole: true,
    default: 5,
  },
  random_seed: {
    kind: "number",
    label: "Random seed",
    help: "Picks the luck of the runs. The same seed gives the same runs.",
    min: 0,
    max: 2 ** 32 - 1,
    step: 1,
    whole: true,
    default: 1,
  },
  occupation: {
    kind: "text",
    label: "Occupation",
    help: "The slug or code of an occupation to follow. Without one, the results are for the whole labour force.",
    maxLength: 200,
    example: "cashiers",
  },
  ...WAVE_FIELDS,
} as const satisfies Fields;
