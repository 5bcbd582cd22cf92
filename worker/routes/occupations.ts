import { PROFILE_FIELDS, SEARCH_FIELDS } from "../../shared/api/fields.ts";
import { findOccupation } from "../../shared/economy/codes.ts";
import { US_2016 } from "../../shared/economy/us/index.ts";
import { profileRuns, rateLimitCost } from "../../shared/report/cost.ts";
import { usualEducation } from "../../shared/report/profile/facts.ts";
import type { Omission } from "../../shared/report/schemas/profile.ts";
import { canonicalScenario, scenarioId, scenarioQuery } from "../../shared/scenario/canonical.ts";
import { joinQueries, withQuery } from "../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { readGiven } from "../../shared/scenario/query.ts";
import { withStudySettings } from "../../shared/scenario/variants.ts";
import { type RequestContext, requestQuery } from "../env.ts";
import { respondJson } from "../respond.ts";
import { resultRoute } from "./result.ts";

export async function occupations(c: RequestContext) {
  const { q, limit } = readGiven(SEARCH_FIELDS, requestQuery(c));
  if (!q) {
    const results = US_2016.occupations
      .slice(0, limit)
      .map(({ code, slug, title }) => ({ code, slug, title, matched: title, confident: false }));
    return respondJson(c, { results });
  }
  const search = await US_2016.search();
  return respondJson(c, search(q, limit ?? SEARCH_FIELDS.limit.default));
}

export const occupation = resultRoute("occupation", async ({ parameters, selection }, c) => {
  const { reportProfile, unwantedParts } = await import("../../shared/report/profile/index.ts");
  const { omit, education: stated, ...given } = readGiven({ ...SCENARIO_FIELDS, ...PROFILE_FIELDS }, parameters);
  const scenario = canonicalScenario(given);
  const found = findOccupation(scenario.economy, c.req.param("id") ?? "");
  const omitted = [...new Set([...((omit?.split(",") ?? []) as Omission[]), ...unwantedParts(selection)])].sort();
  const education = stated ?? usualEducation(US_2016, found.index);
  const asked = found.match
    ? `${found.match.system}/${found.match.code}`
    : scenario.economy.occupations[found.index].slug;
  const compared = withStudySettings(scenario);
  const own = joinQueries(
    education === usualEducation(US_2016, found.index) ? "" : `education=${education}`,
    omitted.length > 0 ? `omit=${omitted}` : "",
  );
  return {
    key: `${scenarioId(compared)}/${scenario.preset}/${withQuery(`occupations/${asked}`, own)}`,
    path: `occupations/${asked}`,
    query: joinQueries(scenarioQuery(compared), own),
    cost: () => rateLimitCost(profileRuns(scenario, omitted)),
    make: () => reportProfile(found, scenario, { education, omit: omitted }),
  };
});
