import { CHART_FIELDS } from "../../../shared/charts/catalog.ts";
import { AI_RATINGS } from "../../../shared/economy/shocks.ts";
import type { Assumptions } from "../../../shared/report/assumptions.ts";
import type { PeopleResult, StudiesResult } from "../../../shared/report/schemas/breakdowns.ts";
import type { ScenarioResult } from "../../../shared/report/schemas/scenario.ts";
import { joinList } from "../../../shared/scenario/lists.ts";
import type { Explored } from "../../views/explore.ts";
import { change, followAddress, parameters, queryWhere, scenarioQuery } from "../address.ts";
import { asFailure, ask, Failure } from "../api.ts";
import { find, on } from "../dom.ts";
import { bindRouteForm, withItem } from "../lists.ts";
import { keepLive } from "../live.ts";
import { resolveSlug } from "../marked.ts";
import { fromPercent } from "../percent.ts";
import { changed, currentValue, namesFittedEconomy } from "../scenario.ts";
import { picked } from "../search.ts";
import { bindUpload } from "../upload.ts";

const { colour: _, ...own } = CHART_FIELDS;

/** The grid follows only the place, and its links the preset, so other changes reuse its answer. */
const gridQuery = (given: URLSearchParams) => queryWhere((name) => name === "preset" || name === "region", given);

keepLive({
  own,
  lacks: ["#replication", "#ranking-spillover"],
  async load(query, init, { pin, occupation }): Promise<Explored & { marked?: string }> {
    const given = new URLSearchParams(query);
    const fitted = namesFittedEconomy(given);
    const usesAiScores =
      fitted && !given.has("set") && ["ai", ...Object.keys(AI_RATINGS)].includes(currentValue(given, "shock"));
    const [result, pinned, people, studies, marked, grid, unedited] = await Promise.all([
      ask<ScenarioResult>("/scenario", query, init),
      pin ? ask<ScenarioResult>("/scenario", pin, init).catch(rethrowAsPinFailure) : undefined,
      fitted ? ask<PeopleResult>("/people", query, init) : undefined,
      usesAiScores ? ask<StudiesResult>("/studies", query, init) : undefined,
      resolveSlug(occupation, init),
      fitted ? ask<{ data: Assumptions }>("/charts/assumptions.json", gridQuery(given), init) : undefined,
      loadUnedited(given, init),
    ]);
    return { result, pinned, people, studies, marked, assumptions: grid?.data, unedited };
  },
  async view() {
    const { exploreView } = await import("../../views/explore.ts");
    return (explored, options) => exploreView(explored, { ...options, occupation: explored.marked }, location.hash);
  },
});

/** If levels are set by hand on top of other scores, the rows without them. */
async function loadUnedited(given: URLSearchParams, init: RequestInit) {
  if (!given.get("set") || currentValue(given, "shock") === "none") return undefined;
  try {
    return (await ask<ScenarioResult>("/scenario", scenarioQuery(changed(given, { set: null })), init)).occupations;
  } catch (error) {
    // Without `set`, the scores may leave no work at all. The scenario itself can still be shown.
    if (asFailure(error).problem) return undefined;
    throw error;
  }
}

function rethrowAsPinFailure(error: unknown): never {
  const { problem } = asFailure(error);
  if (!problem) throw error;
  throw new Failure(`The pinned scenario cannot run. ${problem.detail}`, { problem: { ...problem, parameter: "pin" } });
}

on("submit", "#set-one", (_form, event) => {
  event.preventDefault();
  const item = [picked("set-occupation"), fromPercent(find<HTMLInputElement>("#set-level").value)];
  if (event.submitter?.id === "set-only") change({ shock: "none", set: joinList([item]) });
  else change({ set: withItem("set", item, [item[0]]) });
});
bindRouteForm();

on("click", "#pin", () => change({ pin: scenarioQuery() }));
followAddress(() => {
  const pinned = parameters().has("pin");
  find("#pin").textContent = pinned ? "Pin this one instead" : "Pin this scenario to compare";
  find("#unpin").hidden = !pinned;
});

// The pace scales a study's scores, and never the levels set by hand.
followAddress(() => {
  const unscored = currentValue(parameters(), "shock") === "none";
  find("#no-scores").hidden = !unscored;
  find(".control:has(#control-intensity)").hidden = unscored;
});

bindUpload(find("#upload"));

// Open the sections that hold settings the reader has made.
followAddress(() => {
  // The paper's economy has no headcounts, so its only charts are those in the collapsed section.
  if (!namesFittedEconomy(parameters()) || ["rank", "occupation"].some((name) => parameters().has(name)))
    find<HTMLDetailsElement>("#more").open = true;
  for (const name of ["set", "retrain"]) {
    if (parameters().get(name)) find<HTMLDetailsElement>(`details:has([data-slot="${name}"])`).open = true;
  }
});
