import type { Economy } from "./economy.ts";
import { groupMeans } from "./impute.ts";

/**
 * The pay that careers are counted in: each occupation's national pay, or else its group's mean by jobs, or else the
 * economy's. It is 0 throughout if the economy gives no pay.
 */
export function careerPay({ occupations }: Economy): Float64Array {
  const known = occupations.map(({ pay }) => pay ?? undefined);
  const everyone = occupations.map(({ employment }) => ({ group: "", employment }));
  const [byGroup, overall] = [groupMeans(known, occupations), groupMeans(known, everyone).get("") ?? 0];
  return Float64Array.from(occupations, ({ group }, i) => known[i] ?? byGroup.get(group) ?? overall);
}
