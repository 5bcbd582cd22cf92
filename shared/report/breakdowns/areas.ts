// A scenario in the metropolitan and rural areas. The build runs all of them for the presets.

import prebuilt from "../../../generated/areas.ts";
import { AREA_LIMITS } from "../../economy/caveats.ts";
import type { Economy } from "../../economy/economy.ts";
import { isArea, isState, type Region } from "../../economy/regions.ts";
import { InputError, quote } from "../../errors.ts";
import { scenarioKey, scenarioQuery } from "../../scenario/canonical.ts";
import { joinQueries } from "../../scenario/fields.ts";
import { measureHeadcounts } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { versionedId } from "../../scenario/version.ts";
import { resultContext } from "../result.ts";
import type { AreasResult, StateRow } from "../schemas/breakdowns.ts";
import { regionRow, runRegions } from "./region-rows.ts";
import { checkForStates } from "./states.ts";

export function findState(economy: Economy, text: string): Region {
  const key = text.trim().toLowerCase();
  const state = economy.regions.find((region) => isState(region) && [region.code, region.slug].includes(key));
  if (state) return state;
  throw new InputError(`state must be a state's postal code, such as oh; got ${quote(text)}.`, { parameter: "state" });
}

/** Checks that the areas can be run. `stateText` keeps those that lie at least partly in one state. */
export function checkForAreas(given: Scenario, stateText?: string) {
  const scenario = checkForStates(given, "The table of areas");
  const state = stateText === undefined ? undefined : findState(scenario.economy, stateText);
  const isPrebuilt = scenarioKey(scenario) in prebuilt;
  if (!state && !isPrebuilt) {
    const message =
      "All the areas at once are ready only for the three AI presets. For another scenario, add a state, as in state=oh.";
    throw new InputError(message, { parameter: "state" });
  }
  const areas = scenario.economy.regions.filter(
    (region) => isArea(region) && (!state || region.states.includes(state.code)),
  );
  return {
    scenario,
    areas,
    query: joinQueries(scenarioQuery(scenario), state ? `state=${state.code}` : ""),
    /** The runs that it takes. */
    runs: [scenario, ...(isPrebuilt ? [] : areas.map(() => scenario))],
  };
}

function prebuiltRows(json: string, areas: Region[]): StateRow[] {
  const [fields, ...rows]: [string[], ...unknown[][]] = JSON.parse(json);
  const wanted = new Set(areas.map(({ code }) => code));
  return rows
    .map((values) => Object.fromEntries(fields.map((field, k) => [field, values[k]])) as StateRow)
    .filter(({ region }) => wanted.has(region));
}

export function reportAreas({ scenario, areas, query }: ReturnType<typeof checkForAreas>): AreasResult {
  const measures = measureHeadcounts(scenario);
  const context = resultContext(scenario, measures, { subject: "The areas", path: "/places/" });
  const nation = regionRow(measures);
  const json = prebuilt[scenarioKey(scenario)];
  return {
    ...context,
    id: versionedId(scenario.economy, query.replace(context.query, scenarioKey(scenario))),
    query,
    notes: [...context.notes, scenario.economy.caveats.region, ...AREA_LIMITS],
    nation,
    areas: json ? prebuiltRows(json, areas) : runRegions(scenario, areas, nation),
  };
}
