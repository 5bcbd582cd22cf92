import { toNumbers } from "../../shared/model/market.ts";
import type { MarketParameters } from "../../shared/scenario/parameters.ts";
import { versionedId } from "../../shared/scenario/version.ts";
import type { RequestContext } from "../env.ts";
import { responseBody } from "../respond.ts";
import { lookUp, writeKv } from "./kv.ts";

/**
 * Makes a market's steady state available to the model: reads it from KV, or computes and stores it. All shocks share
 * one entry.
 */
async function settleMarket(c: RequestContext, parameters: MarketParameters & { baseline?: string }) {
  const { economy, baseline } = parameters;
  if (economy.kind !== "paper" || baseline === "paper") return;
  const market = economy.market(parameters);
  if (market.isSettled()) return;
  const key = `${versionedId(economy, market.key)}/steady-state`;
  const stored = await lookUp(c, key).briefly();
  if (market.isSettled()) return;
  if (stored) market.adopt(new Float64Array(stored.bytes.buffer));
  else writeKv(c, key, responseBody(new Uint8Array(toNumbers(market.steady).buffer)));
}

export const settle = (c: RequestContext, markets: MarketParameters[] = []) =>
  Promise.all(markets.map((market) => settleMarket(c, market)));
