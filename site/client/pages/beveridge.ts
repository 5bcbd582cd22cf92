import { CYCLE_FIELDS } from "../../../shared/research/cycle/fields.ts";
import type { Beveridge } from "../../../shared/research/cycle/schema.ts";
import { toQuery } from "../../../shared/scenario/fields.ts";
import { cycleParameters } from "../address.ts";
import { ask } from "../api.ts";
import { keepLive } from "../live.ts";

keepLive<Beveridge>({
  // A cycle has no shock. A scenario stays in the address only to be carried to the next page.
  takes: CYCLE_FIELDS,
  load: (query, init) => ask("/beveridge", toQuery(cycleParameters(new URLSearchParams(query))), init),
  view: async () => (await import("../../views/beveridge.ts")).beveridgeView,
});
