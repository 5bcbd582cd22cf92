// Keeps a page's results in step with its URL. The default scenario is already in the HTML, so it needs no request.
import { STEADY } from "../../shared/routing/paths.ts";
import type { Fields, Values } from "../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import type { Slots } from "../views/html.ts";
import { among, followAddress, queryWhere, scenarioQuery } from "./address.ts";
import { asFailure, type Failure } from "./api.ts";
import { find, latestOnly, on, pause } from "./dom.ts";
import { carryScenario } from "./links.ts";
import { reopenFolds, returnToPlace, trackPlace } from "./place.ts";
import { fill, showState } from "./status.ts";

/** Long enough that a run of quick changes makes one request. */
const DEBOUNCE_MS = 120;

interface Page<Data, Own extends Fields> {
  /** The parameters that go to the API, if they are not a scenario's. */
  takes?: Fields;
  /** Parameters that affect only the view. Those in neither `takes` nor `own` stay in the URL but are ignored. */
  own?: Own;
  /** URL fragments that point to a chart missing from the prebuilt HTML, and so force a redraw. */
  lacks?: string[];
  load(query: string, init: RequestInit, own: Partial<Values<Own>>): Promise<Data>;
  view(): Promise<(data: Data, own: NoInfer<Partial<Values<Own>>>) => Slots>;
  drawn?(): void;
  /** Returns true if it has shown the failure itself, so that the old results can stay. */
  failed?(failure: Failure): boolean;
}

/** The notice of edits. If its script cannot load, the results still name their scenario. */
async function updateNotice() {
  const place = find("#scenario-notice");
  if (!place.hasChildNodes() && scenarioQuery() === STEADY) return;
  const notice = await import("./scenario-notice.ts").catch(() => undefined);
  await notice?.showScenarioNotice(place);
}

/** Returns a function that loads and draws the page again. */
export function keepLive<Data, Own extends Fields = Record<never, never>>(page: Page<Data, Own>) {
  const { takes = SCENARIO_FIELDS, own = {} as Own, lacks = [] } = page;
  const nextSignal = latestOnly();
  const hasScenario = "preset" in takes;
  let shown = lacks.includes(location.hash) ? undefined : hasScenario ? STEADY : "";
  let opened = false;

  async function update() {
    const signal = nextSignal();
    const first = !opened;
    showState(first ? "opening" : "loading");
    // The first results wait for the notice above them, which would otherwise push them down.
    const notice = hasScenario && updateNotice();
    try {
      if (!first) await pause(DEBOUNCE_MS, signal);
      const ownQuery = queryWhere(among(own));
      const options = ownQuery ? (await import("../../shared/scenario/query.ts")).readGiven(own, ownQuery) : {};
      const [data, view] = await Promise.all([page.load(queryWhere(among(takes)), { signal }, options), page.view()]);
      if (first) await notice;
      signal.throwIfAborted();
      fill(view(data, options));
      carryScenario();
      page.drawn?.();
      showState("ready");
      if (first) returnToPlace();
    } catch (error) {
      if (first) await notice;
      if (signal.aborted) return;
      const failure = asFailure(error);
      if (page.failed?.(failure)) showState("ready");
      else showState("failed", failure);
      if (failure.retryAfter) pause(1000 * failure.retryAfter, signal).then(update, () => {});
    }
  }

  // A reload also fetches again any script that failed to load.
  on("click", "[data-retry]", () => location.reload());
  reopenFolds();
  trackPlace();
  followAddress(() => {
    const wanted = queryWhere(among({ ...takes, ...own }));
    if (wanted !== shown) update();
    else if (!opened) {
      find("main").dataset.state = "ready";
      returnToPlace();
    }
    shown = wanted;
    opened = true;
  });
  document.documentElement.classList.remove("pending");
  return update;
}
