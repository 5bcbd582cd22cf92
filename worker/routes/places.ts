import { AREA_FIELDS, REGION_SEARCH_FIELDS } from "../../shared/api/fields.ts";
import { type Csv, listCsv, readFormat } from "../../shared/api/format.ts";
import { downloadName } from "../../shared/charts/file-name.ts";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { rateLimitCost } from "../../shared/report/cost.ts";
import { listRegions } from "../../shared/report/regions.ts";
import type { AreasResult } from "../../shared/report/schemas/breakdowns.ts";
import { API } from "../../shared/routing/paths.ts";
import { canonicalScenario } from "../../shared/scenario/canonical.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { readGiven } from "../../shared/scenario/query.ts";
import { versionedId } from "../../shared/scenario/version.ts";
import { type RequestContext, requestQuery } from "../env.ts";
import { respondJson } from "../respond.ts";
import { answerWith } from "./result.ts";

export function regions(c: RequestContext) {
  const { q, limit } = readGiven(REGION_SEARCH_FIELDS, requestQuery(c));
  return respondJson(c, listRegions(US_2025, q, limit));
}

const route = (csv?: Csv<AreasResult>) => async (c: RequestContext) => {
  const { checkForAreas, reportAreas } = await import("../../shared/report/breakdowns/areas.ts");
  const format = await readFormat(requestQuery(c), "areas", csv);
  const { state, ...given } = readGiven({ ...SCENARIO_FIELDS, ...AREA_FIELDS }, format.parameters);
  const request = checkForAreas(canonicalScenario(given), state);
  return answerWith(c, format, {
    key: `${versionedId(request.scenario.economy, request.query)}/areas`,
    address: withQuery(`${API}/areas`, request.query),
    fileName: downloadName("areas", request.query),
    cost: () => rateLimitCost(request.runs),
    make: () => reportAreas(request),
  });
};

export const areas = route();
export const areasCsv = route(listCsv("areas"));
