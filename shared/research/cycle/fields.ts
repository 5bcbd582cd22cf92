import type { Fields, Values } from "../fields.ts";
import { MARKET_FIELDS } from "../parameters.ts";

/** The shape of the business cycle. The defaults are the paper's. */
export const WAVE_FIELDS = {
  amplitude: {
    kind: "number",
    label: "Depth of the cycle",
    help: "The share by which the demand for workers falls in a slump and rises in a boom (a).",
    min: 0,
    max: 0.2,
    step: 0.005,
    default: 0.065,
  },
  period: {
    kind: "number",
    label: "Length of the cycle",
    help: "Years from one slump to the next.",
    min: 2,
    max: 40,
    step: 0.1,
    default: 14.6,
  },
} as const satisfies Fields;

export const CYCLE_FIELDS = { ...WAVE_FIELDS, ...MARKET_FIELDS } as const satisfies Fields;

export type Cycle = Values<typeof CYCLE_FIELDS>;
