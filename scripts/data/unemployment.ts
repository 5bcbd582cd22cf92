import { sum } from "d3-array";
import type { Codes } from "../../shared/economy/types.ts";
import { round } from "../../shared/round.ts";
import { totals } from "./codes.ts";
import { check, type Tables } from "./tables.ts";

/** Each occupation's figures are mixed with this many thousand workers at its group's rate, since small cells are noisy. */
const PRIOR_THOUSANDS = 100;

/** Each occupation's rate, in percent. */
export function compileUnemployment({ unemployment, occupations }: Tables, codes: Codes): number[] {
  const [unemployed, force] = (["unemployed_thousands", "labor_force_thousands"] as const).map((column) =>
    totals(unemployment, "census_2018", column, codes["census-2018"], occupations.length),
  );
  return occupations.map(({ group }, i) => {
    const inGroup = (counts: typeof force) => sum(counts.filter((_, j) => occupations[j].group === group));
    const usual = inGroup(unemployed) / inGroup(force);
    check(usual > 0 && usual < 1, `unemployment.csv gives no rate between 0 and 100% for group ${group}.`);
    return round((100 * ((unemployed[i] ?? 0) + PRIOR_THOUSANDS * usual)) / ((force[i] ?? 0) + PRIOR_THOUSANDS), 10);
  });
}
