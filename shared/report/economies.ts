import type { Economy } from "../economy/economy.ts";
import { isNation, type Region } from "../economy/regions.ts";
import { sum } from "../model/vector.ts";
import { resultVersion } from "../scenario/version.ts";
import { MODEL_CREDIT } from "./citation.ts";
import type { Located } from "./schemas/scenario.ts";

export const sourceCredits = ({ sources }: Economy) => sources.map(({ use, credit }) => `${use}: ${credit}`);

/** How every result says which economy it comes from. */
export const economySummary = ({ name, label, year, kind, caveats, facts }: Economy) => ({
  name,
  label,
  year,
  fitted: kind === "headcount",
  why_squeezed: caveats.squeeze,
  projection: facts ? { ...facts.projection } : null,
});

/** How every result says which region it is for. */
export function placeFields({ caveats }: Economy, region: Region): Located {
  const { code, slug, name, kind, phrase, observed, stateHistory = [] } = region;
  const place = { region: code, slug, name, kind, phrase };
  if (isNation(region)) return { place: { ...place, caveat: null } };
  return {
    place: { ...place, caveat: caveats.region, since_2022: stateHistory.map((change) => ({ ...change })) },
    observed_unemployment: observed?.unemployment,
    observed_year: observed?.year,
  };
}

/** The one-line credit under a chart. `scores` names the studies whose scores it uses. */
export const sourceLine = ({ credit }: Economy, scores?: string) =>
  `Jobflow, ${credit.model === "the" ? "after" : "extending"} ${MODEL_CREDIT}${scores ? `; scores from ${scores}` : ""}; ${credit.data}`;

const describeEconomy = (economy: Economy) => ({
  ...economySummary(economy),
  occupations: economy.occupations.length,
  workers: sum(economy.occupations.map(({ employment }) => employment)),
  version: resultVersion(economy),
  sources: sourceCredits(economy),
  limits: [...economy.caveats.limits],
});

export const listEconomies = (economies: Record<string, Economy>) => ({
  economies: Object.values(economies).map(describeEconomy),
});
