// The address is the only state. Controls write to it, and everything else follows it.
import { namesArea, ourParameters } from "../../shared/routing/names.ts";
import { upgradeSiteAddress } from "../../shared/routing/stored.ts";
import { type Fields, toQuery, withQuery } from "../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { DEFAULT_PRESET } from "../../shared/scenario/presets.ts";
import { type Changes, changed } from "./scenario.ts";

history.replaceState(history.state, "", upgradeSiteAddress(location.href));

/** The address's parameters that the site recognises. */
export const givenParameters = () => ourParameters(location.search);

/** The same, always with a preset. */
export function parameters() {
  const given = givenParameters();
  return given.has("preset") ? given : new URLSearchParams([["preset", DEFAULT_PRESET], ...given]);
}

/** The same for the business cycle, which sets aside an area that was carried from another page. */
export function cycleParameters(given = parameters()) {
  return new URLSearchParams([...given].filter(([name, value]) => name !== "region" || !namesArea(value)));
}

export const queryWhere = (keep: (name: string) => boolean, given = parameters()) =>
  toQuery([...given].filter(([name]) => keep(name)));

export const among = (fields: Fields) => (name: string) => Object.hasOwn(fields, name);

export const scenarioQuery = (given = parameters()) => queryWhere(among(SCENARIO_FIELDS), given);

/** Writes the parameters to the URL, and notifies `followAddress` listeners. */
export function go(next: URLSearchParams, { replace = false } = {}) {
  const query = toQuery(next);
  if (query !== location.search.slice(1))
    history[replace ? "replaceState" : "pushState"](null, "", withQuery(location.pathname, query));
  dispatchEvent(new Event("address"));
}

/** Sets one parameter of the business cycle. The scenario beside it is only being carried, and so has no say. */
export function changeCycle(name: string, value: string | null, options?: { replace?: boolean }) {
  const next = parameters();
  if (value) next.set(name, value);
  else next.delete(name);
  go(next, options);
}

export const change = (changes: Changes, options?: { replace?: boolean }) =>
  go(changed(parameters(), changes), options);

/** Calls `follow` now, and whenever the address changes. */
export function followAddress(follow: () => void) {
  addEventListener("address", follow);
  addEventListener("popstate", follow);
  follow();
}
