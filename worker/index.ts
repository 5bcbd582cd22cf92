import { Hono } from "hono";
import { cors } from "hono/cors";
import { methodNotAllowed } from "hono/method-not-allowed";
import { OPERATIONS, type OperationName } from "../shared/api/operations.ts";
import { quote } from "../shared/errors.ts";
import { API } from "../shared/routing/paths.ts";
import { upgradeApiAddress } from "../shared/routing/stored.ts";
import type { Env, RequestContext } from "./env.ts";
import { logRequests } from "./log.ts";
import { onError, problem } from "./problem.ts";
import { beveridge } from "./routes/beveridge.ts";
import { chart } from "./routes/charts.ts";
import { economies, replay, replayCsv, tracker, trackerCsv } from "./routes/fixed.ts";
import { occupation, occupations } from "./routes/occupations.ts";
import { oembed } from "./routes/oembed.ts";
import { openapi } from "./routes/openapi.ts";
import { areas, areasCsv, regions } from "./routes/places.ts";
import {
  people,
  peopleCsv,
  scenario,
  scenarioCsv,
  scenarioSeriesCsv,
  states,
  statesCsv,
  studies,
} from "./routes/scenario.ts";
import { searchPage } from "./routes/search-page.ts";
import { limitUpload, shocks, uploadShock } from "./routes/shocks.ts";
import { sweep, sweepCsv } from "./routes/sweep.ts";

const HANDLERS: Record<OperationName, (c: RequestContext) => Response | Promise<Response>> = {
  scenario,
  scenarioCsv,
  scenarioSeriesCsv,
  occupations,
  occupation,
  shocks,
  uploadShock,
  beveridge,
  chartSvg: chart("svg"),
  chartPng: chart("png"),
  chartCsv: chart("csv"),
  chartJson: chart("json"),
  oembed,
  openapi,
  economies,
  studies,
  states,
  statesCsv,
  people,
  peopleCsv,
  tracker,
  trackerCsv,
  replay,
  replayCsv,
  regions,
  areas,
  areasCsv,
  sweep,
  sweepCsv,
};

/**
 * Converts OpenAPI's `{name}` and `{name}.svg` to Hono patterns. With `{name}.svg`, the captured value includes the
 * extension.
 */
const honoPattern = (path: string) =>
  API + path.replace(/\{(\w+)\}\.(\w+)$/, ":$1{[^/]+\\.$2}").replace(/\/\{(\w+)\}/, "/:$1");

const app = new Hono<Env>({ strict: false });

app.use(logRequests);
app.use(async (c, next) => {
  await next();
  c.res.headers.set("X-Content-Type-Options", "nosniff");
  c.res.headers.set(
    "Content-Security-Policy",
    "default-src 'none'; style-src 'unsafe-inline'; font-src data:; frame-ancestors 'none'",
  );
});
app.use(
  cors({ allowMethods: ["GET", "HEAD", "POST"], exposeHeaders: ["ETag", "X-Cache", "Retry-After"], maxAge: 86_400 }),
);

app.use(
  methodNotAllowed({
    app,
    onMethodNotAllowed(_, methods) {
      const allowed = [...methods.filter((method) => method !== "HEAD").sort(), "HEAD", "OPTIONS"].join(", ");
      return problem(405, `This route takes ${allowed}.`, {}, { Allow: allowed });
    },
  }),
);
app.post(honoPattern(OPERATIONS.uploadShock.path), limitUpload);

for (const [name, { method, path }] of Object.entries(OPERATIONS)) {
  app.on(method, honoPattern(path), (c) => {
    c.set("route", name);
    return HANDLERS[name as OperationName](c);
  });
}

app.get("/search", searchPage);
app.notFound((c) => problem(404, `There is no route ${quote(c.req.path)}. ${API}/openapi.json lists them all.`));
app.onError(onError);

const fetch: typeof app.fetch = (request, ...context) => {
  const address = upgradeApiAddress(request.url);
  return app.fetch(address === request.url ? request : new Request(address, request), ...context);
};

export default { fetch };
