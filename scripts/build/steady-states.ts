import { us2016 } from "../../shared/economy/us/assemble.ts";
import { DATASET } from "../../shared/economy/us/dataset.ts";
import { toNumbers } from "../../shared/model/market.ts";
import { DEFAULTS } from "../../shared/scenario/parameters.ts";

/** Settles the paper's default market on both networks, so that no request has to. */
export function generate() {
  const economy = us2016(DATASET);
  const states = (["empirical", "complete"] as const).map((network) => {
    const { key, steady } = economy.market({ ...DEFAULTS, region: economy.nation, network });
    return [key, [...toNumbers(steady)]];
  });
  return Object.fromEntries(states);
}
