// Logs one JSON object per line, with nothing that a client wrote: no URL, header, body or error message. Cloudflare
// still stores the request's URL beside each line, so successful requests are logged only if LOG_REQUESTS is set.
import type { MiddlewareHandler } from "hono";
import type { Env } from "./env.ts";

export const logRequests: MiddlewareHandler<Env> = async (c, next) => {
  await next();
  if (c.env.LOG_REQUESTS !== "true") return;
  const cache = c.res.headers.get("X-Cache") ?? undefined;
  console.log(JSON.stringify({ event: "request", route: c.get("route") ?? "none", status: c.res.status, cache }));
};

export function logFailure(event: string, error?: unknown) {
  const known = error instanceof Error ? error : undefined;
  const frames = known?.stack
    ?.replace(known.message, "")
    .split("\n")
    .slice(1, 6)
    .map((frame) => frame.trim());
  console.error(JSON.stringify({ event, error: known?.name, frames }));
}
