// A place's page is the same for every address. If the address names another scenario, say so and link to it.
import { STEADY } from "../../../shared/routing/paths.ts";
import { withQuery } from "../../../shared/scenario/fields.ts";
import { html } from "../../views/html.ts";
import { parameters, scenarioQuery } from "../address.ts";
import { find } from "../dom.ts";
import { expectedKind } from "../scenario.ts";

const given = parameters();
given.delete("region");
const query = scenarioQuery(given);

if (query.toLowerCase() !== STEADY) {
  const notice = find("#other-scenario");
  const { region, stateCode, stateName } = notice.dataset;
  // The paper's economy has states, but no areas.
  const inState = region !== stateCode && expectedKind(given) === "paper";
  const path = withQuery("/explore/", query, `region=${inState ? stateCode : region}`);
  const words = inState
    ? `It has no areas, but you can explore it in ${stateName}`
    : "Explore that scenario in this place";
  notice.innerHTML = html`<p class="notice">This page leads with AI at a steady pace, and does not follow the scenario in its address. <a href="${path}" data-own-scenario>${words}</a>.</p>`;
}
