import { sum } from "d3-array";
import type { Codes } from "../../shared/economy/types.ts";
import { STATES } from "../../shared/economy/us/states.ts";
import { cellsBy, distribute, type Part, weightedMean } from "./codes.ts";
import type { Tables } from "./tables.ts";

/** Pay that is published for less of an occupation than this share would describe another job, so it is withheld. */
const LEAST_COVERED = 0.5;

/** The mean pay of an occupation's detailed codes, weighted by their national employees. */
export function typicalPay<Row extends Part<{ employment: number }>>(
  parts: Row[],
  pay: (part: Row) => number | undefined,
) {
  const size = (part: Row) => part.employment * part.share;
  return sum(parts.filter(pay), size) < LEAST_COVERED * sum(parts, size) ? undefined : weightedMean(parts, pay, size);
}

type Wages = Map<string, { median_annual_wage?: number }>;

/** Each occupation's typical pay in a place, in hundreds of dollars, or 0. Codes count by their national employees. */
export const localPay = (parts: Part<Tables["wages"][number]>[][], wages?: Wages) =>
  parts.map((rows) => Math.round((typicalPay(rows, (row) => wages?.get(row.soc_2018)?.median_annual_wage) ?? 0) / 100));

export function compileStatePay(tables: Tables, codes: Codes): Record<string, number[]> {
  const cells = cellsBy(tables["state-wages"], "state");
  const parts = distribute(tables.wages, "soc_2018", codes["soc-2018"], tables.occupations.length);
  return Object.fromEntries(Object.entries(STATES).map(([code, name]) => [code, localPay(parts, cells.get(name))]));
}
