import { CHART_JSON_FIELDS } from "../../shared/api/fields.ts";
import { CHART_FORMATS, type ChartFormat } from "../../shared/charts/catalog.ts";
import { downloadName } from "../../shared/charts/file-name.ts";
import type { ChartRequest } from "../../shared/charts/request.ts";
import { InputError } from "../../shared/errors.ts";
import { rateLimitCost } from "../../shared/report/cost.ts";
import { tableCsv } from "../../shared/report/csv.ts";
import { apiPath } from "../../shared/routing/links.ts";
import { toQuery } from "../../shared/scenario/fields.ts";
import { takeParameters } from "../../shared/scenario/query.ts";
import { versionedId } from "../../shared/scenario/version.ts";
import { cached, type Work } from "../cache/index.ts";
import { sharedResult } from "../cache/results.ts";
import { type RequestContext, requestQuery } from "../env.ts";

/** The extra rate-limit cost of a PNG. Rendering one takes as long as several model runs. */
const PNG_COST = 2;

/** Drawing code is loaded only here, and only on a miss. */
async function formatWriter(
  format: ChartFormat,
  { name, options, image, data }: ChartRequest,
  onlyDrawn: boolean,
): ReturnType<Work["prepare"]> {
  if (format === "json" && !onlyDrawn) return () => JSON.stringify({ chart: name, options, data: data() });
  const { buildChart } = await import("../../shared/charts/index.ts");
  const drawn = () => buildChart(name, data(), options);
  if (format === "json") {
    const { keepDrawn } = await import("../../shared/charts/drawn.ts");
    return () => JSON.stringify({ chart: name, options, data: keepDrawn(data(), drawn()) });
  }
  if (format === "csv") return () => tableCsv(drawn().table);
  const write =
    format === "svg"
      ? (await import("../images/svg.ts")).renderSvg
      : await (await import("../images/png.ts")).pngWriter();
  return () => write(drawn(), image);
}

const chart = (format: ChartFormat) => async (c: RequestContext) => {
  const { parseChart } = await import("../../shared/charts/request.ts");
  const [{ only }, parameters] = takeParameters(CHART_JSON_FIELDS, requestQuery(c));
  if (only && format !== "json")
    throw new InputError("only applies to a chart's JSON alone. Leave it out.", { parameter: "only" });
  const request = parseChart((c.req.param("chart") ?? "").replace(/\.\w+$/, ""), parameters);
  const shared = sharedResult(apiPath(request), `${request.name}.${format}`);
  const imageQuery = format === "svg" || format === "png" ? toQuery(Object.entries(request.image)) : (only ?? "");
  return cached(c, {
    key: `${versionedId(request.economy, `${request.query}\n${imageQuery}`)}/charts/${request.name}.${format}`,
    type: CHART_FORMATS[format],
    cost: () => (shared.isPaidFor() ? 0 : rateLimitCost(request.runs?.() ?? []) + (format === "png" ? PNG_COST : 0)),
    fileName: `${downloadName(request.name, request.query)}.${format}`,
    prepare: () => formatWriter(format, { ...request, data: () => shared.get(request.data) }, only !== undefined),
  });
};

export const [chartSvg, chartPng, chartCsv, chartJson] = (["svg", "png", "csv", "json"] as const).map(chart);
