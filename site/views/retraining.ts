import { isNation } from "../../shared/economy/regions.ts";
import { percent, signed } from "../../shared/format.ts";
import type { Retraining, ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { type Html, html } from "./html.ts";
import { changeButton } from "./parts.ts";

export const ONLY_REDIRECTS =
  "A route only redirects job seekers. It is no training programme: it has no cost, takes no time and creates no demand. It can backfire, if many of them queue for the same few vacancies.";

/** What retraining does to the whole market's unemployment. */
export function marketEffect({ national, place }: ScenarioResult, { without }: Retraining): string {
  const local = !isNation(place);
  const [own, other] = [national, without.national].map(({ unemployment: { before, end } }) =>
    local ? `${signed(end - before, 2)} points` : percent(end, 2),
  );
  return `Unemployment ${local ? "changes by" : "ends at"} ${own} with retraining, and ${other} without it.`;
}

/** The section of an occupation's page. `effect` says what the retraining does to that occupation. */
export const routeView = (effect: string, tables: Html) =>
  html`<h2 id="retraining">Retraining</h2><p>${effect} The whole page now includes the retraining.</p>
    ${tables}<p>${changeButton("Remove the retraining", { retrain: null })}</p>`;
