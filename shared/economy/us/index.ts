import steadyStates from "../../../generated/steady-states.ts";
import { us2016, us2025 } from "./assemble.ts";
import { DATASET } from "./dataset.ts";

/** The paper's economy. */
export const US_2016 = us2016(DATASET, steadyStates);

/** Today's economy, which gives headcounts. */
export const US_2025 = us2025(DATASET);

/** The bundled economies, keyed by the value of the `economy` parameter. */
export const ECONOMIES = { "us-2016": US_2016, "us-2025": US_2025 };
