import { NATION } from "../../shared/economy/regions.ts";
import { type DigestInput, type DigestName, digestKey, makeDigest } from "../../shared/report/compared/digests.ts";
import { gridScenarios } from "../../shared/scenario/grid.ts";
import { AI_PRESETS, PRESET_NAMES } from "../../shared/scenario/presets.ts";
import { frictionless, presetScenario, underEachStudy, underOtherDemand } from "../../shared/scenario/variants.ts";

/** Runs whatever the presets are compared with in the nation, so that no request has to. */
export function generate() {
  const compared = PRESET_NAMES.map((preset) => presetScenario(preset)).flatMap((scenario) => [
    scenario,
    frictionless(scenario),
    ...underEachStudy(scenario),
    ...underOtherDemand(scenario),
  ]);
  // As text, each costs nothing until it is wanted.
  const entry =
    <Name extends DigestName>(name: Name) =>
    (scenario: DigestInput<Name>) => [digestKey(name, scenario), JSON.stringify(makeDigest(name, scenario))];
  const paces = AI_PRESETS.map((preset) => presetScenario(preset));
  const entries = [
    ...compared.map(entry("headlines")),
    ...paces.map(entry("years")),
    ...paces.map(entry("careers")),
    ...gridScenarios(NATION).map(entry("totals")),
  ];
  return Object.fromEntries(entries);
}
