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
