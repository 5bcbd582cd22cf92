import { LRUCache } from "lru-cache";
import type { Economy } from "../economy/economy.ts";
import { mobilityOf } from "../economy/network.ts";
import { employmentIn } from "../economy/states.ts";
import type { Market } from "../model/market.ts";
import { PAPER_RATES } from "../model/market.ts";
import { withStay } from "../model/mobility.ts";
import type { Network } from "../model/network.ts";
import { completeNetwork } from "../model/network.ts";
import { canonicalMarket } from "./canonical.ts";
import { changedEntries, toQuery } from "./fields.ts";
import { fittedOf } from "./fitted.ts";
import type { MarketParameters } from "./parameters.ts";
import { DEFAULTS, MARKET_FIELDS } from "./parameters.ts";

const completeOf = ({ occupations }: Economy) => completeNetwork(occupations.length);
const networksOf = (economy: Economy) =>
  new LRUCache<number, Network>({ max: 4, memoMethod: (stay) => withStay(economy.keep(mobilityOf), stay) });

export function marketOf(parameters: MarketParameters): Market {
  const { economy, network, stay, region } = parameters;
  if (economy.observed) return fittedOf(parameters).market;
  return {
    ...PAPER_RATES,
    separationRate: parameters.separation_rate,
    vacancyRate: parameters.vacancy_rate,
    separationAdjustment: parameters.adjustment,
    openingAdjustment: parameters.adjustment,
    network: network === "complete" ? economy.keep(completeOf) : economy.keep(networksOf).memo(stay),
    employment: new Float64Array(employmentIn(economy, region).employment),
  };
}

export const defaultMarket = (economy: Economy) => canonicalMarket(economy, DEFAULTS);

/** Names a market, whatever shock it meets. */
export function marketKey(parameters: MarketParameters): string {
  const changed = changedEntries(MARKET_FIELDS, { ...canonicalMarket(parameters.economy, parameters) });
  return `${parameters.economy.name}/${parameters.economy.version}/market?${toQuery(changed)}`;
}
