import { getOccupation } from "../../economy/codes.ts";
import type { Economy } from "../../economy/economy.ts";
import { InputError } from "../../errors.ts";
import { economyFields } from "../../scenario/applicable.ts";
import { canonicalScenario } from "../../scenario/canonical.ts";
import { changedEntries, fieldDefaults, type Values } from "../../scenario/fields.ts";
import { MARKET_FIELDS, SCENARIO_FIELDS, type Scenario, type ScenarioParameters } from "../../scenario/parameters.ts";
import { type Input, readGiven } from "../../scenario/query.ts";
import { checkCycleEconomy, WAVE_FIELDS } from "../cycle/fields.ts";
import { SIMULATION_FIELDS } from "./fields.ts";

interface Own extends Omit<Values<typeof SIMULATION_FIELDS>, "occupation"> {
  /** The economy's own code, or null for the whole labour force. */
  occupation: string | null;
}

/** Every parameter, in canonical form. Under the business cycle, `shock` is "none". */
export type SimulationSpec = Scenario & Own;
/** A simulation's parameters in the flat form that results show. */
export type SimulationParameters = ScenarioParameters & Own;

const FIELDS = { ...SIMULATION_FIELDS, ...SCENARIO_FIELDS };

type Given = Partial<Values<typeof FIELDS>>;

/** Why a simulation cannot honour a parameter that is not at its default, if it cannot. */
function whyInapplicable(name: string, given: Given): string | undefined {
  if (name === "baseline") return "a simulation always starts from the settled market. Leave it out.";
  if (name === "window" || name === "average") return "a simulation gives every step, not an average. Leave it out.";
  if (name === "seed" && given.arrange !== "shuffled") {
    return 'it picks the order of arrange=shuffled. Did you mean "random_seed"?';
  }
  if (given.drive !== "cycle")
    return name in WAVE_FIELDS ? "it shapes the business cycle. Add drive=cycle." : undefined;
  if (name in SIMULATION_FIELDS || name in MARKET_FIELDS) return undefined;
  if ((name === "shock" && given.shock === "none") || (name === "preset" && given.preset === "paper")) return undefined;
  return "it shapes an automation shock, and drive=cycle has none. Leave out one or the other.";
}

export function parseSimulation(input: Input = "", economy?: Economy): SimulationSpec {
  const given = readGiven({ ...SIMULATION_FIELDS, ...economyFields(economy) }, input);
  if (given.drive === "cycle") checkCycleEconomy(economy?.name ?? given.economy, economy?.own);
  for (const [name] of changedEntries(FIELDS, given)) {
    const reason = whyInapplicable(name, given);
    if (reason) throw new InputError(`${name} does not apply here: ${reason}`, { parameter: name });
  }
  const values = { ...fieldDefaults(SIMULATION_FIELDS), ...given };
  const { drive, workers, runs, random_seed, occupation, amplitude, period } = values;
  const scenario = canonicalScenario(drive === "cycle" ? { ...given, preset: "paper", shock: "none" } : given, economy);
  return {
    drive,
    workers,
    runs,
    random_seed,
    occupation: occupation ? getOccupation(scenario.economy, occupation).code : null,
    amplitude,
    period,
    ...scenario,
  };
}
