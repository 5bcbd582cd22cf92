// A place's page is the same for every address. Say how a search led here, and link to any other scenario that the address names.
import { STEADY } from "../../../shared/routing/paths.ts";
import { withQuery } from "../../../shared/scenario/fields.ts";
import { html } from "../../views/html.ts";
import { parameters, scenarioQuery } from "../address.ts";
import { find } from "../dom.ts";
import { searchPlaces } from "../place-search.ts";
import { expectedKind } from "../scenario.ts";

const notice = find("#other-scenario");
const { region, phrase, stateCode, stateName } = notice.dataset;
const given = parameters();
given.delete("region");
const query = scenarioQuery(given);

if (query.toLowerCase() !== STEADY) {
  // The paper's economy has states, but no areas.
  const inState = region !== stateCode && expectedKind(given) === "paper";
  const path = withQuery("/explore/", query, `region=${inState ? stateCode : region}`);
  const words = inState
    ? `It has no areas, but you can explore it in ${stateName}`
    : "Explore that scenario in this place";
  notice.innerHTML = html`<p class="notice">This page leads with AI at a steady pace, and does not follow the scenario in its address. <a href="${path}" data-own-scenario>${words}</a>.</p>`;
}

/** The words come from the search, never from the address, so a link cannot make the page say something untrue. */
async function sayWhy(q: string) {
  const found = (await searchPlaces(q)).results.find((place) => place.region === region);
  if (found && found.matched !== found.name) find("#found").textContent = `${found.matched} is in ${phrase}.`;
}

const q = given.get("q");
// The page is whole without it, so a failure is ignored.
if (q) sayWhy(q).catch(() => {});
