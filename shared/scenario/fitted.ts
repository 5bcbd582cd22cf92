// The fitted market of a region. Fitting is quick, so only the latest few are kept.
import { LRUCache } from "lru-cache";
import { mobilityOf } from "../economy/network.ts";
import { observationOf, scalingIn } from "../economy/observed.ts";
import { employmentIn } from "../economy/states.ts";
import { type Fitted, fitMarket } from "../model/fit.ts";
import type { MarketParameters } from "./parameters.ts";

const fitsOf = () => new LRUCache<string, Fitted>({ max: 6 });

function fitOf({ economy, region, network, stay, adjustment }: MarketParameters): Fitted {
  const moves =
    network === "complete"
      ? undefined
      : { network: economy.keep(mobilityOf), scaling: scalingIn(economy, region), stay };
  const jobs = new Float64Array(employmentIn(economy, region).employment);
  return fitMarket(economy.keep(observationOf), { jobs, adjustment, moves });
}

export function fittedOf(parameters: MarketParameters): Fitted {
  const { economy, region, network, stay, adjustment } = parameters;
  const [key, fits] = [[region, network, stay, adjustment].join(), economy.keep(fitsOf)];
  const fitted = fits.get(key) ?? fitOf(parameters);
  fits.set(key, fitted);
  return fitted;
}
