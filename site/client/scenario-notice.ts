// Keeps the notice of a scenario's edits in step with the address. It loads only when the address may need it.
import { shortTitle } from "../../shared/format.ts";
import { splitList } from "../../shared/scenario/lists.ts";
import { scenarioNotice } from "../views/scenario-notice.ts";
import { parameters } from "./address.ts";
import { latestOnly } from "./dom.ts";
import { lookUp } from "./titles.ts";

const nextSignal = latestOnly();

export async function showScenarioNotice(place: HTMLElement) {
  const [signal, given] = [nextSignal(), parameters()];
  const titles = new Map<string, string>();
  const codes = [
    ...splitList(given.get("set") ?? "").map(([code]) => code),
    ...splitList(given.get("retrain") ?? "").flatMap((route) => route.slice(0, 2)),
  ];
  for (const code of codes) {
    const found = await lookUp(code);
    // The code is wrong or the titles cannot be fetched. Either way, do not ask again for each of the rest.
    if (!found) break;
    titles.set(code, shortTitle(found.title));
  }
  if (signal.aborted) return;
  const focused = place.contains(document.activeElement);
  place.innerHTML = scenarioNotice(given, (code) => titles.get(code) ?? `occupation ${code}`);
  if (focused) place.focus({ preventScroll: true });
}
