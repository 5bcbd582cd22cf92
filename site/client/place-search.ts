// The search for a place. It sets the address's `region`, or in a box marked `data-opens`, opens the place's page.
import type { Regions } from "../../shared/api/schemas.ts";
import { placePath } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { DEFAULTS } from "../../shared/scenario/parameters.ts";
import { html } from "../views/html.ts";
import { followAddress, parameters } from "./address.ts";
import { ask } from "./api.ts";
import { attempt } from "./attempt.ts";
import { bindCombobox } from "./combobox.ts";
import { find } from "./dom.ts";
import { withScenario } from "./links.ts";
import { currentValue } from "./scenario.ts";

type Found = Regions["results"][number];

const US = "United States";
const NATION: Found = { region: DEFAULTS.region, slug: "", name: US, kind: "nation", matched: US, confident: true };
const KINDS = { nation: "The whole country", state: "State", metro: "Metropolitan area", rural: "Rural area" };

export const searchPlaces = (q: string, signal?: AbortSignal) =>
  ask<Regions>("/regions", new URLSearchParams({ q, limit: "7" }).toString(), { signal });

/** A place's page. If it was found by something within it, the address keeps the query, so that the page can say so. */
export function foundPlacePath({ slug, name, kind, matched }: Found, q: string) {
  const path =
    kind === "nation" ? "/" : withQuery(placePath(slug), matched === name ? "" : `q=${encodeURIComponent(q)}`);
  return withScenario(path);
}

export const describePlace = ({ name, kind, matched }: Found) => ({
  name: matched,
  detail: matched === name || kind === "nation" ? KINDS[kind] : `In ${name}`,
});

export function bindPlaceSearch(box: HTMLElement) {
  const input = find<HTMLInputElement>("input", box);
  const opens = "opens" in box.dataset;
  /** The place that the address names. */
  let current = NATION;

  async function showCurrent() {
    const region = currentValue(parameters(), "region");
    const isNamed = (place: Found) => place.region === region || place.slug === region;
    if (!isNamed(current)) {
      const { results } = isNamed(NATION)
        ? { results: [NATION] }
        : await searchPlaces(region).catch(() => ({ results: [] }));
      if (region !== currentValue(parameters(), "region")) return;
      current = results.find(isNamed) ?? { ...NATION, region, name: region };
    }
    input.value = current.name;
  }

  function choose(place: Found) {
    if (opens) return location.assign(foundPlacePath(place, input.value.trim()));
    const before = current;
    current = place;
    if (!attempt({ region: place.region }, input)) current = before;
    input.value = current.name;
  }

  bindCombobox<Found>(box, {
    search: async (q, signal) => (q ? searchPlaces(q, signal) : { results: opens ? [] : [NATION] }),
    option: describePlace,
    unsure: ({ results: [best] }) => (!best || best.confident ? "" : "Which do you mean?"),
    isSure: ({ results }) => results[0].confident,
    choose,
    wayOut: () => html`<a href="${withScenario("/places/")}">Browse all places</a>`,
    isSettled: () => !opens && input.value === current.name,
  });
  if (opens) return;
  input.addEventListener("focus", () => input.select());
  box.addEventListener("focusout", ({ relatedTarget }) => box.contains(relatedTarget as Node) || showCurrent());
  followAddress(showCurrent);
}
