import { US_2016 } from "../../shared/economy/us/index.ts";
import { cached } from "../cache/index.ts";
import { settle } from "../cache/steady-states.ts";
import { queryOf, type RequestContext } from "../env.ts";

export async function beveridge(c: RequestContext) {
  const { beveridgeOf, cycleId, parseCycle } = await import("../../shared/research/cycle/index.ts");
  const cycle = parseCycle(US_2016, queryOf(c));
  return cached(c, {
    key: `${cycleId(cycle)}/beveridge.json`,
    type: "application/json",
    async prepare() {
      await settle(c, cycle);
      return () => JSON.stringify(beveridgeOf(cycle));
    },
  });
}
