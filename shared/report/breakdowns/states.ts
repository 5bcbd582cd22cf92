import { COMMUTERS } from "../../economy/caveats.ts";
import { isState } from "../../economy/regions.ts";
import { InputError, quote } from "../../errors.ts";
import { type HeadcountScenario, INDUSTRY_IS_NATIONAL, withHeadcounts } from "../../scenario/applicable.ts";
import { measureHeadcounts } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { resultContext } from "../result.ts";
import type { StatesResult } from "../schemas/breakdowns.ts";
import { regionRow, runRegions } from "./region-rows.ts";

/** The limit on `years` plus `after` for the table of states, which runs the model 51 times. */
export const MOST_YEARS = 40;

/** Checks that the table of states can be made, and returns the scenario for the nation: the table ignores `region`. */
export function checkForStates(given: Scenario, table = "The table of states"): HeadcountScenario {
  const scenario = withHeadcounts(given, table);
  const { economy, years, after } = scenario;
  if (economy.regions.length === 0)
    throw new InputError(`${quote(economy.name)} has no states.`, { parameter: "economy" });
  if (scenario.industry.length > 0)
    throw new InputError(`${table} cannot show this: ${INDUSTRY_IS_NATIONAL}`, { parameter: "industry" });
  if (years + after > MOST_YEARS) {
    const message = `${table} runs the model once for each, so years and after may add up to ${MOST_YEARS} at most; got ${years + after}. Shorten the run, or ask for one region at a time.`;
    throw new InputError(message, { parameter: "years" });
  }
  return { ...scenario, region: economy.nation };
}

/** Runs the scenario in every state. Pass it a scenario from `checkForStates`. */
export function reportStates(scenario: HeadcountScenario): StatesResult {
  const measures = measureHeadcounts(scenario);
  const context = resultContext(scenario, measures, { subject: "The states", path: "/states/" });
  const nation = regionRow(measures);
  return {
    ...context,
    notes: [...context.notes, scenario.economy.caveats.region, COMMUTERS],
    nation,
    states: runRegions(scenario, scenario.economy.regions.filter(isState), nation),
  };
}
