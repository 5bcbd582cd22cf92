import { InputError, quote } from "../../errors.ts";
import type { Fields, Values } from "../../scenario/fields.ts";
import { DEFAULTS, MARKET_FIELDS, type MarketParameters } from "../../scenario/parameters.ts";

/** The shape of the business cycle. The defaults are the paper's. */
export const WAVE_FIELDS = {
  amplitude: {
    kind: "number",
    share: true,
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

export type CycleParameters = Values<typeof CYCLE_FIELDS>;
export type Cycle = Values<typeof WAVE_FIELDS> & MarketParameters;

/** The cycle was calibrated on the paper's economy, and means nothing in another. */
export function checkCycleEconomy(name: string = DEFAULTS.economy, own = false) {
  if (name === DEFAULTS.economy && !own) return;
  throw new InputError(
    `The business cycle runs on ${DEFAULTS.economy} only, not on ${quote(name)}. Leave economy out.`,
    { parameter: "economy" },
  );
}
