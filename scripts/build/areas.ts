import { isArea } from "../../shared/economy/regions.ts";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { regionRow, runRegions } from "../../shared/report/breakdowns/region-rows.ts";
import { scenarioKey } from "../../shared/scenario/canonical.ts";
import { measureHeadcounts } from "../../shared/scenario/measure.ts";
import { AI_PRESETS } from "../../shared/scenario/presets.ts";
import { presetScenario } from "../../shared/scenario/variants.ts";

/** Runs each AI preset in every area, so that no request has to. */
export function generate() {
  const scenarios = AI_PRESETS.map((preset) => presetScenario(preset));
  const nations = scenarios.map((scenario) => regionRow(measureHeadcounts(scenario)));
  // An area's presets run together, so that they share its fit.
  const byArea = US_2025.regions
    .filter(isArea)
    .map((area) => scenarios.flatMap((scenario, k) => runRegions(scenario, [area], nations[k])));
  const entries = scenarios.map((scenario, k) => [
    scenarioKey(scenario),
    JSON.stringify([Object.keys(nations[k]), ...byArea.map((rows) => Object.values(rows[k]))]),
  ]);
  return Object.fromEntries(entries);
}
