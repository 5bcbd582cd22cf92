import { writeFileSync } from "node:fs";
import { us2016 } from "../../shared/economy/us/assemble.ts";
import { DATASET } from "../../shared/economy/us/dataset.ts";
import { toNumbers } from "../../shared/model/market.ts";
import { DEFAULTS } from "../../shared/scenario/parameters.ts";

/** Settles the paper's default market on both networks, so that no request has to. */
export function buildSteadyStates() {
  const economy = us2016(DATASET);
  const states = (["empirical", "complete"] as const).map((network) => {
    const { key, steady } = economy.market({ ...DEFAULTS, region: economy.nation, network });
    return [key, [...toNumbers(steady)]];
  });
  const json = JSON.stringify(Object.fromEntries(states));
  writeFileSync("generated/steady-states.ts", `export default ${json} as Record<string, number[]>;\n`);
}
