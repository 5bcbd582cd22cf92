import { US_2016 } from "../../shared/economy/us/index.ts";
import { steadyCurve } from "../../shared/research/cycle/steady-curve.ts";
import { defaultMarket } from "../../shared/scenario/market.ts";

/** The steady-state Beveridge curve on both networks. It takes 82 steady states, and no parameter changes it. */
export function generate() {
  const market = defaultMarket(US_2016);
  return { empirical: steadyCurve(market), complete: steadyCurve({ ...market, network: "complete" }) };
}
