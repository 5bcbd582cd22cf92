// The routes that take no scenario, since their figures are observed or built ahead.

import type { ResultName } from "../../shared/api/choose-fields.ts";
import { REGION_SEARCH_FIELDS } from "../../shared/api/fields.ts";
import { type Csv, readFormat } from "../../shared/api/format.ts";
import { ECONOMIES } from "../../shared/economy/us/index.ts";
import { listEconomies } from "../../shared/report/economies.ts";
import { REPLAY_CSV, reportReplay } from "../../shared/research/replay/index.ts";
import { reportTracker, TRACKER_CSV } from "../../shared/research/tracker/index.ts";
import { readGiven } from "../../shared/scenario/query.ts";
import { type RequestContext, requestQuery } from "../env.ts";
import { type Body, respond, respondJson, responseBody } from "../respond.ts";

const route =
  <Result>(name: ResultName, report: () => Result, csv?: Csv<Result>) =>
  async (c: RequestContext) => {
    const { parameters, write, type, extension } = await readFormat(requestQuery(c), name, csv);
    readGiven({}, parameters);
    return respond(c, responseBody(write(report())), type, {
      "Content-Disposition": `inline; filename="jobflow-${name}.${extension}"`,
    });
  };

export function economies(c: RequestContext) {
  readGiven({}, requestQuery(c));
  return respondJson(c, listEconomies(ECONOMIES));
}

export async function regions(c: RequestContext) {
  const { q, limit } = readGiven(REGION_SEARCH_FIELDS, requestQuery(c));
  const { listRegions } = await import("../../shared/report/regions.ts");
  return respondJson(c, listRegions(q, limit));
}

let document: Body | undefined;

export async function openapi(c: RequestContext) {
  readGiven({}, requestQuery(c));
  const { openapiDocument } = await import("../../shared/api/openapi.ts");
  document ??= responseBody(JSON.stringify(openapiDocument()));
  return respond(c, document, "application/json");
}

export const tracker = route("tracker", reportTracker);
export const trackerCsv = route("tracker", reportTracker, TRACKER_CSV);
export const replay = route("replay", reportReplay);
export const replayCsv = route("replay", reportReplay, REPLAY_CSV);
