// The paper's markets: the same rates in every occupation, run until they settle.
import { LRUCache } from "lru-cache";
import { lazy, remembered } from "../../lazy.ts";
import { fromNumbers, PAPER_RATES, type State } from "../../model/market.ts";
import { withStay } from "../../model/mobility.ts";
import { completeNetwork, type Network } from "../../model/network.ts";
import { withRoutes } from "../../model/retraining.ts";
import { steadyState } from "../../model/steady.ts";
import { mobilityNetwork } from "../network.ts";
import type { Figures } from "../types.ts";
import type { MarketSettings, MarketSupply, RestingMarket } from "./supply.ts";

/** Settling costs more than the scenario that follows, so the build stores the commonest steady states by `key`. */
export type SettlingMarket = RestingMarket & { key: string };

export interface PaperMarkets extends MarketSupply<SettlingMarket> {
  kind: "paper";
}

/** `prebuilt` holds steady states by their market's key. */
export const paperMarkets =
  (prebuilt: Readonly<Record<string, number[]>> = {}) =>
  (figures: Figures): PaperMarkets => {
    const size = figures.occupations.length;
    const [moves, open] = [lazy(() => mobilityNetwork(figures)), lazy(() => completeNetwork(size))];
    const networks = new LRUCache<number, Network>({ max: 4, memoMethod: (stay) => withStay(moves(), stay) });
    const states = new LRUCache<string, State>({ max: 64 });

    function settlingMarket(settings: MarketSettings): SettlingMarket {
      const { region, network, stay, separation_rate, vacancy_rate, adjustment } = settings;
      const key = [figures.version, region.code, network, stay, separation_rate, vacancy_rate, adjustment].join();
      const market = {
        ...PAPER_RATES,
        separationRate: separation_rate,
        vacancyRate: vacancy_rate,
        separationAdjustment: adjustment,
        openingAdjustment: adjustment,
        network: network === "complete" ? open() : networks.memo(stay),
        employment: new Float64Array(region.workforce().employment),
      };
      const settle = () =>
        key in prebuilt ? fromNumbers(Float64Array.from(prebuilt[key]), size) : steadyState(market);
      return {
        key,
        market,
        get steady() {
          return remembered(states, key, settle);
        },
        retrained: (routes) => withRoutes(market.network, routes),
      };
    }

    return { kind: "paper", refuses: {}, market: settlingMarket };
  };
