import { EDUCATION_LEVELS } from "../../shared/economy/education.ts";
import { STEADY } from "../../shared/routing/paths.ts";
import { joinQueries, withQuery } from "../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { among, parameters, queryWhere } from "./address.ts";
import { accepted, expectedKind } from "./scenario.ts";

const isPin = (name: string) => name === "pin";

/** Links carry the scenario, and also `pin`, so that the pinned scenario is still there when the reader returns. */
const isCarried = (name: string) => isPin(name) || among(SCENARIO_FIELDS)(name);

/** The scenario to carry to a page. It leaves out what the business cycle's controls have set and the scenario cannot take. */
function carriedTo(path: string): URLSearchParams {
  const given = accepted(parameters());
  if (given.get("retrain")) given.delete("network");
  if (given.get("industry")) given.delete("region");
  const steady = new URLSearchParams(joinQueries(STEADY, queryWhere(isPin)));
  // The home page is about AI, which an industry's lost work is not.
  if (path === "/" && given.get("industry")) return steady;
  if (!/^\/(places|states|industries)\//.test(path)) return given;
  // These pages take no `region`, and can show neither the paper's economy nor an industry's lost work.
  given.delete("region");
  return expectedKind(given) === "paper" || given.get("industry") ? steady : given;
}

/** A path on this site, with the current scenario in place of any that it had. `usual` is the education to assume. */
export function withScenario(path: string, usual = ""): string {
  const { pathname, searchParams, hash } = new URL(path, location.origin);
  const own = queryWhere((name) => !isCarried(name) && name !== "education", searchParams);
  // The reader's education goes along too, except to the directory, where it would be a filter.
  const education = parameters().get("education") ?? usual;
  const reader =
    Object.hasOwn(EDUCATION_LEVELS, education) && pathname !== "/occupations/" ? `education=${education}` : "";
  return withQuery(pathname, queryWhere(isCarried, carriedTo(pathname)), own, reader) + hash;
}

/** Adds the pin to a link that names its own scenario. A link with no query starts afresh, and is left alone. */
export function carryPin(link: Element) {
  const { pathname, searchParams, search, hash } = new URL(link.getAttribute("href") ?? "", location.origin);
  const own = queryWhere((name) => !isPin(name), searchParams);
  if (search) link.setAttribute("href", withQuery(pathname, own, queryWhere(isPin)) + hash);
}

/** Adds the current scenario to links between pages. Those marked `data-own-scenario` get only the pin. */
export function carryScenario() {
  for (const link of document.querySelectorAll('a[href^="/"]:not([href^="/api/"], [download], [data-own-scenario])')) {
    link.setAttribute("href", withScenario(link.getAttribute("href") ?? "", link.getAttribute("data-education") ?? ""));
  }
  document.querySelectorAll('a[href^="/"][data-own-scenario]').forEach(carryPin);
  const oembed = document.querySelector<HTMLLinkElement>('link[type="application/json+oembed"]');
  if (oembed)
    oembed.href = withQuery(oembed.href.split("?")[0], new URLSearchParams({ url: location.href }).toString());
}
