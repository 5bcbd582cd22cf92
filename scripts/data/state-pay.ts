import { index, sum } from "d3-array";
import { REGIONS } from "../../shared/economy/regions.ts";
import type { Codes } from "../../shared/economy/types.ts";
import { distribute, weightedMean } from "./codes.ts";
import type { Tables } from "./tables.ts";

/** With pay for less of an occupation than this, a state has no figure for it. */
const LEAST_COVERED = 0.5;

/** Typical pay by state and occupation, in hundreds of dollars, or 0. Codes count by their national employees. */
export function compileStatePay(tables: Tables, codes: Codes): Record<string, number[]> {
  const cells = index(
    tables["state-wages"],
    (row) => row.state,
    (row) => row.soc_2018,
  );
  const parts = distribute(tables.wages, (row) => row.soc_2018, codes["soc-2018"], tables.occupations.length);
  type Part = (typeof parts)[number][number];
  const size = (part: Part) => part.employment * part.share;
  const states = Object.entries(REGIONS)
    .filter(([code]) => code !== "us")
    .map(([code, name]) => {
      const payOf = (part: Part) => cells.get(name)?.get(part.soc_2018)?.median_annual_wage;
      const pay = parts.map((rows) =>
        sum(rows.filter(payOf), size) < LEAST_COVERED * sum(rows, size)
          ? 0
          : Math.round((weightedMean(rows, payOf, size) ?? 0) / 100),
      );
      return [code, pay];
    });
  return Object.fromEntries(states);
}
