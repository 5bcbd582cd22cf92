import type { StatesResult } from "../../../shared/report/schemas/breakdowns.ts";
import { ask } from "../api.ts";
import { keepLive } from "../live.ts";
import { bindPlainTable } from "../sorting.ts";

keepLive<StatesResult>({
  load: (query, init) => ask("/states", query, init),
  view: async () => (await import("../../views/states.ts")).statesView,
  drawn: bindPlainTable("-jobs_lost_pct"),
});
