import { decimal, dollars, percent, share, signed, signedPercent } from "../format.ts";

/** Each unit of measure, with its name for the API's reference and how a reader sees a value in it. */
export const UNITS = {
  text: {},
  flag: {},
  count: { name: "a count", show: (value: number) => decimal(value) },
  difference: { name: "a change in a count", show: (value: number) => signed(value, 0) },
  dollars: { name: "US dollars a year", show: dollars },
  share: { name: "a share from 0 to 1", show: share },
  rate: { name: "percent of its workers", show: (value: number) => percent(value, 1) },
  change: { name: "percent", show: signedPercent },
  weeks: { name: "weeks", show: (value: number) => signed(value, 1) },
  points: { name: "percentage points", show: (value: number) => signed(value, 1) },
} satisfies Record<string, UnitFormat>;

export interface UnitFormat {
  name?: string;
  show?(value: number): string;
}

export type Unit = keyof typeof UNITS;
