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
import * as charts from "./routes/charts.ts";
import * as fixed from "./routes/fixed.ts";
import * as jobs from "./routes/jobs.ts";
import * as occupations from "./routes/occupations.ts";
import { oembed } from "./routes/oembed.ts";
import * as runs from "./routes/runs.ts";
import { searchPage } from "./routes/search-page.ts";
import { limitUpload, shocks, uploadShock } from "./routes/shocks.ts";

type Handlers = Record<OperationName, (c: RequestContext) => Response | Promise<Response>>;

/** Each handler is exported under its operation's name. */
const HANDLERS: Handlers = { ...runs, ...occupations, ...jobs, ...charts, ...fixed, oembed, shocks, uploadShock };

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
    "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src 'self'; frame-ancestors 'none'",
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
