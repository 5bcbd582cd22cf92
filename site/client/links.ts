import { STEADY } from "../../shared/routing/paths.ts";
import { joinQueries, toQuery, withQuery } from "../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { among, parameters, queryWhere } from "./address.ts";
import { namesFittedEconomy } from "./scenario.ts";

/** Links carry the scenario, and also `pin`, so that the pinned scenario is still there when the reader returns. */
const isCarried = (name: string) => name === "pin" || among(SCENARIO_FIELDS)(name);

/** A path on this site, with the current scenario in place of any that it had. */
export function withScenario(path: string): string {
  const { pathname, searchParams, hash } = new URL(path, location.origin);
  const own = toQuery([...searchParams].filter(([name]) => !isCarried(name)));
  // The pages of places take no `region`, and cannot show the paper's economy.
  const toPlaces = /^\/(places|states)\//.test(pathname);
  const carried =
    toPlaces && !namesFittedEconomy(parameters())
      ? joinQueries(
          STEADY,
          queryWhere((name) => name === "pin"),
        )
      : queryWhere((name) => isCarried(name) && !(toPlaces && name === "region"));
  return withQuery(pathname, carried, own) + hash;
}

/** Adds the pin to a link that names its own scenario. A link with no query starts afresh, and is left alone. */
export function carryPin(link: Element) {
  const { pathname, searchParams, search, hash } = new URL(link.getAttribute("href") ?? "", location.origin);
  const own = toQuery([...searchParams].filter(([name]) => name !== "pin"));
  if (search)
    link.setAttribute(
      "href",
      withQuery(
        pathname,
        own,
        queryWhere((name) => name === "pin"),
      ) + hash,
    );
}

/** Adds the current scenario to links between pages. Those marked `data-own-scenario` get only the pin. */
export function carryScenario() {
  for (const link of document.querySelectorAll('a[href^="/"]:not([href^="/api/"], [download], [data-own-scenario])')) {
    link.setAttribute("href", withScenario(link.getAttribute("href") ?? ""));
  }
  document.querySelectorAll('a[href^="/"][data-own-scenario]').forEach(carryPin);
  const oembed = document.querySelector<HTMLLinkElement>('link[type="application/json+oembed"]');
  if (oembed)
    oembed.href = withQuery(oembed.href.split("?")[0], new URLSearchParams({ url: location.href }).toString());
}
