// An economy is handed the way to make its markets. That is the one place where the two kinds of economy part.
import type { Market, State } from "../../model/market.ts";
import type { Network } from "../../model/network.ts";
import type { Route } from "../../model/retraining.ts";
import type { Region } from "../regions.ts";

/** The parameters that shape a market. */
export interface MarketSettings {
  region: Region;
  network: "empirical" | "complete";
  stay: number;
  separation_rate: number;
  vacancy_rate: number;
  adjustment: number;
}

/** A region's market before any shock. */
export interface RestingMarket {
  market: Market;
  /** Where it comes to rest. */
  readonly steady: State;
  /** Its network once these retraining routes are open. */
  retrained(routes: readonly Route[]): Network;
}

export interface MarketSupply<Resting extends RestingMarket> {
  /** Why it does not accept a parameter, keyed by the name, or by `name=value` for one of its values. */
  refuses: Readonly<Record<string, string>>;
  market(settings: MarketSettings): Resting;
}
