// The sixteen scenarios of the `assumptions` chart: ten years of AI, by pace and by how much lost work is replaced.
import type { HeadcountScenario } from "./applicable.ts";
import { canonicalScenario } from "./canonical.ts";
import { PRESETS } from "./presets.ts";

const PACES = [0.1, 0.25, 0.5, 1];
const SHARES_REPLACED = [1, 0.9, 0.5, 0];

/** The preset that is nearest to a cell, which its query starts from. */
function presetOf(intensity: number, replaced: number) {
  if (intensity === PRESETS["ai-steady"].values.intensity) return "ai-steady";
  return replaced === PRESETS["ai-jobless"].values.replaced ? "ai-jobless" : "ai-fast";
}

/** Row by row: each pace, with each share replaced. */
export const gridScenarios = (region: string) =>
  PACES.flatMap((intensity) =>
    SHARES_REPLACED.map(
      (replaced) =>
        canonicalScenario({ preset: presetOf(intensity, replaced), intensity, replaced, region }) as HeadcountScenario,
    ),
  );
