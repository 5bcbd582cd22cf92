import { type Csv, listCsv, readFormat } from "../../shared/api/format.ts";
import { downloadName } from "../../shared/charts/file-name.ts";
import type { SweepResult } from "../../shared/report/schemas/sweep.ts";
import { sweepCost } from "../../shared/report/sweep/cost.ts";
import { reportSweep } from "../../shared/report/sweep/index.ts";
import { API } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { HTTP_LIMITS } from "../../shared/scenario/sweep/fields.ts";
import { parseSweep } from "../../shared/scenario/sweep/index.ts";
import { settle } from "../cache/steady-states.ts";
import { type RequestContext, requestQuery } from "../env.ts";
import { answerWith } from "./result.ts";

const route = (csv?: Csv<SweepResult>) => async (c: RequestContext) => {
  const format = await readFormat(requestQuery(c), "sweep", csv);
  const request = parseSweep(format.parameters, { limits: HTTP_LIMITS });
  return answerWith(c, format, {
    key: `${request.id}/${request.first.preset}/sweep`,
    address: withQuery(`${API}/sweep`, request.query),
    fileName: downloadName("sweep", request.query),
    cost: () => sweepCost(request),
    prepare: () => settle(c, request.first),
    make: () => reportSweep(request),
  });
};

export const sweep = route();
export const sweepCsv = route(listCsv("runs"));
