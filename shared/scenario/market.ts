import type { Economy } from "../economy/economy.ts";
import { canonicalMarket } from "./canonical.ts";
import { DEFAULTS, type MarketParameters } from "./parameters.ts";

export const defaultMarket = (economy: Economy) => canonicalMarket(economy, DEFAULTS);

/** The network and rates that these parameters give. */
export const buildMarket = (parameters: MarketParameters) => parameters.economy.market(parameters).market;
