import { CHART_FIELDS } from "../../../shared/charts/catalog.ts";
import type { AreasResult } from "../../../shared/report/schemas/breakdowns.ts";
import { SCENARIO_FIELDS } from "../../../shared/scenario/parameters.ts";
import { asFailure, ask } from "../api.ts";
import { keepLive } from "../live.ts";
import { bindPlainTable } from "../sorting.ts";

const own = { min_jobs: CHART_FIELDS.min_jobs };

/** Gives null if the scenario needs a state and has none. Only the server can tell whether it equals a preset. */
async function load(query: string, init: RequestInit) {
  try {
    return await ask<AreasResult>("/areas", query, init);
  } catch (error) {
    if (asFailure(error).problem?.parameter === "state" && !new URLSearchParams(query).has("state")) return null;
    throw error;
  }
}

keepLive<AreasResult | null, typeof own>({
  takes: { ...SCENARIO_FIELDS, state: CHART_FIELDS.state },
  own,
  load,
  view: async () => (await import("../../views/areas.ts")).areasView,
  drawn: bindPlainTable("-jobs"),
});
