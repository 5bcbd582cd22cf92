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
import { bindIndustryLoss } from "../industry-loss.ts";
import { bindRouteForm, withItem } from "../lists.ts";
import { keepLive } from "../live.ts";
import { resolveSlug } from "../marked.ts";
import { fromPercent } from "../percent.ts";
import { changed, currentValue } from "../scenario.ts";
import { picked } from "../search.ts";
import { bindUpload } from "../upload.ts";

const { colour: _, ...own } = CHART_FIELDS;

/** What only an economy with headcounts has. */
async function loadBreakdowns({ query, parameters: { set, shock, industry } }: ScenarioResult, init: RequestInit) {
  const usesAiScores = !set && !industry && ["ai", ...AI_RATINGS].includes(shock ?? "");
  // The grid follows only the place, and its links the preset, so other changes reuse its answer.
  const gridQuery = queryWhere((name) => name === "preset" || name === "region", new URLSearchParams(query));
  const [people, studies, grid] = await Promise.all([
    ask<PeopleResult>("/people", query, init),
    usesAiScores ? ask<StudiesResult>("/studies", query, init) : undefined,
    industry ? undefined : ask<{ data: Assumptions }>("/charts/assumptions.json", gridQuery, init),
  ]);
  return { people, studies, assumptions: grid?.data };
}

keepLive({
  own,
  lacks: ["#replication", "#ranking-spillover"],
  async load(query, init, { pin, occupation }): Promise<Explored & { marked?: string }> {
    const [result, pinned, marked, unedited] = await Promise.all([
      ask<ScenarioResult>("/scenario", query, init),
      pin ? ask<ScenarioResult>("/scenario", pin, init).catch(rethrowAsPinFailure) : undefined,
      resolveSlug(occupation, init),
      loadUnedited(new URLSearchParams(query), init),
    ]);
    const shown = { result, pinned, marked, unedited };
    if (result.kind === "headcount") return { ...shown, ...(await loadBreakdowns(result, init)) };
    // The paper's economy has no charts but those in the fold.
    find<HTMLDetailsElement>("#more").open = true;
    return shown;
  },
  async view() {
    const { exploreView } = await import("../../views/explore.ts");
    return (explored, options) => exploreView(explored, { ...options, occupation: explored.marked }, location.hash);
  },
});

/** If levels are set by hand on top of another shock, the rows without them. */
async function loadUnedited(given: URLSearchParams, init: RequestInit) {
  if (!given.get("set") || (currentValue(given, "shock") === "none" && !given.get("industry"))) return undefined;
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
  if (event.submitter?.id === "set-only") change({ shock: "none", set: joinList([item]), industry: null });
  else change({ set: withItem("set", item, [item[0]]) });
});
bindRouteForm();
bindIndustryLoss();

on("click", "#pin", () => change({ pin: scenarioQuery() }));
followAddress(() => {
  const pinned = parameters().has("pin");
  find("#pin").textContent = pinned ? "Pin this one instead" : "Pin this scenario to compare";
  find("#unpin").hidden = !pinned;
  find("#no-scores").hidden = currentValue(parameters(), "shock") !== "none";
});

bindUpload(find("#upload"));

// Open the sections that hold settings the reader has made.
followAddress(() => {
  if (["rank", "occupation"].some((name) => parameters().has(name))) find<HTMLDetailsElement>("#more").open = true;
  for (const name of ["set", "retrain"]) {
    if (parameters().get(name)) find<HTMLDetailsElement>(`details:has([data-slot="${name}"])`).open = true;
  }
});
