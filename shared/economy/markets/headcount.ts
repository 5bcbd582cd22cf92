// Markets that are fitted to start exactly at the observed jobs and unemployment, so that their headcounts can be quoted.
import { LRUCache } from "lru-cache";
import { lazy, remembered } from "../../lazy.ts";
import { balance, type Scaling } from "../../model/balance.ts";
import { countUnemployed, type Fitted, fitMarket, type Observation } from "../../model/fit.ts";
import { withRoutes } from "../../model/retraining.ts";
import { mobilityNetwork } from "../network.ts";
import type { Figures, Observed } from "../types.ts";
import { HEADCOUNT_REFUSES } from "./refusals.ts";
import type { MarketSettings, MarketSupply, RestingMarket } from "./supply.ts";

/**
 * The US in 2025, and the default for any other economy. The BLS put the long-term share at 23.4% in late 2024 and 25.7%
 * in August 2025. The vacancy rate is the year's mean of its job-openings rate.
 */
export const NATIONAL_FIGURES = { longTermShare: 25, vacancyRate: 4.3 };

export type HeadcountMarket = Fitted & RestingMarket;

export interface HeadcountMarkets extends MarketSupply<HeadcountMarket> {
  kind: "headcount";
  observed: Observed;
  observation(): Observation;
}

/** Observed jobs and rates, as the model's input: typed arrays, and fractions for percentages. */
export const toObservation = (occupations: Figures["occupations"], observed: Observed): Observation => ({
  jobs: Float64Array.from(occupations, ({ jobs }) => jobs),
  unemployment: Float64Array.from(observed.unemployment, (rate) => rate / 100),
  longTermShare: observed.longTermShare / 100,
  vacancyRate: observed.vacancyRate / 100,
});

export const headcountMarkets =
  (observed: Observed) =>
  (figures: Figures): HeadcountMarkets => {
    const observation = lazy(() => toObservation(figures.occupations, observed));
    const moves = lazy(() => mobilityNetwork(figures));
    // No parameter changes the factors that balance a region's moves. The rest of a fit is quick, so few are kept.
    const scalings = new Map<string, Scaling>();
    const recent = new LRUCache<string, HeadcountMarket>({ max: 6 });

    function balancedMoves(region: string, jobs: Float64Array) {
      const scaling = remembered(scalings, region, () => balance(moves(), countUnemployed({ ...observation(), jobs })));
      return { network: moves(), scaling };
    }

    function fitRegion({ region, network, stay, adjustment }: MarketSettings): HeadcountMarket {
      const jobs = new Float64Array(region.workforce().employment);
      const balanced = network === "complete" ? undefined : { ...balancedMoves(region.code, jobs), stay };
      const fitted = fitMarket(observation(), { jobs, adjustment, moves: balanced });
      return { ...fitted, retrained: (routes) => withRoutes(fitted.market.network, routes, fitted.steady.vacancies) };
    }

    function market(settings: MarketSettings) {
      const key = [settings.region.code, settings.network, settings.stay, settings.adjustment].join();
      return remembered(recent, key, () => fitRegion(settings));
    }

    return { kind: "headcount", refuses: HEADCOUNT_REFUSES, market, observed, observation };
  };
