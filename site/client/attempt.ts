// Checks a change before writing it to the URL. An invalid change shows a message beside its control, and leaves the
// results as they are.
import { namesArea } from "../../shared/routing/names.ts";
import { routesProblem, splitList } from "../../shared/scenario/lists.ts";
import { DEFAULTS } from "../../shared/scenario/parameters.ts";
import { html } from "../views/html.ts";
import { followAddress, go, parameters, scenarioQuery } from "./address.ts";
import { asFailure, ask } from "./api.ts";
import { type Changes, changed, currentValue, expectedKind } from "./scenario.ts";
import { lookUp, quotedTitle } from "./titles.ts";

export function clearProblems() {
  for (const note of document.querySelectorAll(".problem")) note.remove();
  for (const field of document.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
}

export function showProblem(field: HTMLElement, message: string) {
  clearProblems();
  field.ariaInvalid = "true";
  (field.closest(".slider") ?? field).insertAdjacentHTML(
    "afterend",
    html`<p class="problem" role="alert">${message}</p>`,
  );
}

function findConflict(next: URLSearchParams): string | undefined {
  const routes = splitList(next.get("retrain") ?? "").map(([from, to, share]) => ({ from, to, share: Number(share) }));
  if (routes.length > 0 && currentValue(next, "network") === "complete")
    return "Retraining routes mean nothing where anyone can take any job. Keep one or the other.";
  if (namesArea(next.get("region")) && expectedKind(next) === "paper")
    return "Cities and rural areas need today's workforce, and the paper's scenario has states only. Choose an AI scenario, or a state.";
  if (next.get("industry") && currentValue(next, "region") !== DEFAULTS.region)
    return "An industry can lose work only in the whole country: nothing here knows where it is. Keep one or the other.";
  if (next.get("industry") && Number(currentValue(next, "elasticity")) > 0)
    return "Work that an industry loses does not get cheaper. Keep the industry or the cheaper work, not both.";
  return routesProblem(routes, quotedTitle);
}

/**
 * Applies a change if it is valid, and returns whether it did. A conflict that the URL already had blocks only edits to
 * `retrain`.
 */
export function attempt(changes: Changes, field: HTMLElement, options?: { replace?: boolean }): boolean {
  const next = changed(parameters(), changes);
  const conflict = findConflict(next);
  const allowed = !conflict || (conflict === findConflict(parameters()) && !("retrain" in changes));
  if (allowed) go(next, options);
  else lookUp("").then(() => showProblem(field, findConflict(next) ?? conflict));
  return allowed;
}

/**
 * Like `attempt`, for free text that only the API can validate. The API caches the result, so the page's own request is
 * then cheap.
 */
export async function attemptText(changes: Changes, field: HTMLElement) {
  try {
    await ask("/scenario", scenarioQuery(changed(parameters(), changes)));
  } catch (error) {
    const { problem } = asFailure(error);
    if (problem) return showProblem(field, problem.detail.replace(/ (Search for it at|POST) \/api.*/, ""));
  }
  attempt(changes, field);
}

followAddress(clearProblems);
