import { findOccupation } from "../../data/codes.ts";
import { OCCUPATIONS } from "../../data/dataset.ts";
import { InputError } from "../../errors.ts";
import { canonicalScenario } from "../canonical.ts";
import { WAVE_FIELDS } from "../cycle/fields.ts";
import { changedEntries, defaultsOf, type Values } from "../fields.ts";
import { MARKET_FIELDS, SCENARIO_FIELDS, type Scenario } from "../parameters.ts";
import { type Input, readGiven } from "../query.ts";
import { SIMULATION_FIELDS } from "./fields.ts";

/** Every parameter, in canonical form. Under the business cycle, `shock` is "none". */
export interface SimulationParameters extends Scenario, Omit<Values<typeof SIMULATION_FIELDS>, "occupation"> {
  /** The model's own code, or null for the whole labour force. */
  occupation: string | null;
}

const FIELDS = { ...SIMULATION_FIELDS, ...SCENARIO_FIELDS };

type Given = Partial<Values<typeof FIELDS>>;

/** Why a simulation cannot honour a parameter that is not at its default, if it cannot. */
function objection(name: string, given: Given): string | undefined {
  if (name === "baseline") return "a simulation always starts from the settled market. Leave it out.";
  if (name === "window" || name === "average") return "a simulation gives every step, not an average. Leave it out.";
  if (name === "seed" && given.arrange !== "shuffled") {
    return 'it picks the deal of arrange=shuffled. Did you mean "random_seed"?';
  }
  if (given.drive !== "cycle")
    return name in WAVE_FIELDS ? "it shapes the business cycle. Add drive=cycle." : undefined;
  if (name in SIMULATION_FIELDS || name in MARKET_FIELDS || (name === "shock" && given.shock === "none"))
    return undefined;
  return "it shapes an automation shock, and drive=cycle has none. Leave out one or the other.";
}

export function parseSimulation(input: Input = ""): SimulationParameters {
  const given = readGiven(FIELDS, input);
  for (const [name] of changedEntries(FIELDS, given)) {
    const reason = objection(name, given);
    if (reason) throw new InputError(`${name} does not apply here: ${reason}`, { parameter: name });
  }
  const values = { ...defaultsOf(SIMULATION_FIELDS), ...given };
  const { drive, workers, runs, random_seed, occupation, amplitude, period } = values;
  return {
    drive,
    workers,
    runs,
    random_seed,
    occupation: occupation ? OCCUPATIONS[findOccupation(occupation).index].code : null,
    amplitude,
    period,
    ...canonicalScenario(drive === "cycle" ? { ...given, shock: "none" } : given),
  };
}
