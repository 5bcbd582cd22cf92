import type { Economy } from "../../economy/economy.ts";
import type { Fields } from "../fields.ts";

export const SWEEP_FIELDS = {
  vary: {
    kind: "text",
    label: "Vary",
    help: "A parameter with its values, as name:from:to:count or name:value,value. Give it once to three times; the last changes fastest.",
    maxLength: 4000,
    example: "intensity:0.1:1:10",
    structured: true,
    repeats: 3,
  },
  occupation: {
    kind: "text",
    label: "Occupation",
    help: "A slug or a code. Each run then gives that occupation's changes too.",
    maxLength: 200,
    example: "cashiers",
  },
} as const satisfies Fields;

export interface SweepLimits {
  /** The sum of `years` and `after` over all runs. */
  years: number;
  /** By the kind of economy. The paper's markets have to settle, which takes far longer. */
  markets: Record<Economy["kind"], number>;
}

/** What one request may ask for. The library and the command line have no limits. */
export const HTTP_LIMITS: SweepLimits = { years: 10_000, markets: { headcount: 1000, paper: 100 } };
