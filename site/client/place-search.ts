// The search for a place. It sets the address's `region`, or in a box marked `data-opens`, opens the place's page.
import type { Regions } from "../../shared/api/schemas.ts";
import { placePath } from "../../shared/routing/paths.ts";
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

const NATION: Found = { region: DEFAULTS.region, slug: "", name: "United States", kind: "nation" };
const KINDS = { nation: "The whole country", state: "State", metro: "Metropolitan area", rural: "Rural area" };

const searchPlaces = (q: string, signal?: AbortSignal) =>
  ask<Regions>("/regions", new URLSearchParams({ q, limit: "7" }).toString(), { signal });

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
    if (opens) return location.assign(withScenario(place.kind === "nation" ? "/" : placePath(place.slug)));
    const before = current;
    current = place;
    if (!attempt({ region: place.region }, input)) current = before;
    input.value = current.name;
  }

  bindCombobox<Found>(box, {
    async search(q, signal) {
      if (!q) return { results: opens ? [] : [NATION] };
      const { results } = await searchPlaces(q, signal);
      return {
        results,
        message: results.length === 0 ? "No place matches. Try its county, or a larger city nearby." : undefined,
      };
    },
    option: ({ name, kind, matched }) => ({ name, detail: matched ? `Matches “${matched}”` : KINDS[kind] }),
    unsure: () => "",
    isSure: ({ results }) => results.length === 1 || results[0].name.toLowerCase() === input.value.trim().toLowerCase(),
    choose,
    wayOut: () => html`<a href="${withScenario("/places/")}">Browse all places</a>`,
    isSettled: () => !opens && input.value === current.name,
  });
  if (opens) return;
  input.addEventListener("focus", () => input.select());
  box.addEventListener("focusout", ({ relatedTarget }) => box.contains(relatedTarget as Node) || showCurrent());
  followAddress(showCurrent);
}
