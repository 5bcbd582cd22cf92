// Named sets of defaults. What a name means is fixed for good.

const DECADE_OF_AI = {
  economy: "us-2025",
  shock: "ai",
  intensity: 1,
  years: 10,
  after: 0,
  replaced: 1,
  adoption: "linear",
  elasticity: 0,
} as const;

export const PRESETS = {
  "ai-steady": {
    label: "AI at a steady pace",
    short: "Steady",
    meaning: "a quarter of exposed work goes in ten years",
    values: { ...DECADE_OF_AI, intensity: 0.25 },
  },
  "ai-fast": {
    label: "AI at a fast pace",
    short: "Fast",
    meaning: "all exposed work goes in ten years",
    values: DECADE_OF_AI,
  },
  "ai-jobless": {
    label: "Fast AI, with fewer jobs overall",
    short: "Fewer jobs",
    meaning: "all exposed work goes in ten years, and a tenth of it is not replaced",
    values: { ...DECADE_OF_AI, replaced: 0.9 },
  },
  paper: {
    label: "The 2021 paper's scenario",
    short: "The paper",
    meaning: "computerisation over 30 years",
    values: {
      economy: "us-2016",
      shock: "frey-osborne",
      intensity: 1,
      years: 30,
      after: 10,
      replaced: 1,
      adoption: "s-curve",
      elasticity: 0,
    },
  },
} as const;

export type PresetName = keyof typeof PRESETS;
export const DEFAULT_PRESET = "ai-steady";
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
export const AI_PRESETS = ["ai-steady", "ai-fast", "ai-jobless"] as const;
export type AiPreset = (typeof AI_PRESETS)[number];

/** The parameters that a preset fixes. The others, such as the place, can vary within one. */
export const PRESET_PARAMETERS = [
  "economy",
  "shock",
  "intensity",
  "years",
  "after",
  "replaced",
  "adoption",
  "elasticity",
] as const;

/** Whether a canonical query amounts to an AI preset with no other parameter, except perhaps `region`. */
export function isPlainPreset(query: string): boolean {
  const { preset = DEFAULT_PRESET, region: _, ...changes } = Object.fromEntries(new URLSearchParams(query));
  const values = Object.entries({ ...PRESETS[preset as PresetName].values, ...changes });
  return AI_PRESETS.some((name) => {
    const plain: Record<string, unknown> = PRESETS[name].values;
    return values.every(([parameter, value]) => String(plain[parameter]) === String(value));
  });
}
