import { HTTPException } from "hono/http-exception";
import { PROBLEMS } from "../shared/api/problem.ts";
import type { Problem } from "../shared/api/schemas.ts";
import { InputError } from "../shared/errors.ts";
import { API } from "../shared/routing/paths.ts";
import { logFailure } from "./log.ts";

/** An RFC 9457 response. */
export function problem(
  status: keyof typeof PROBLEMS,
  detail: string,
  extensions: Pick<Problem, "parameter" | "options"> = {},
  headers: Record<string, string> = {},
): Response {
  const body: Problem = { type: "about:blank", title: PROBLEMS[status].title, status, detail, ...extensions };
  return Response.json(body, {
    status,
    headers: { "Content-Type": "application/problem+json", "Cache-Control": "no-store", ...headers },
  });
}

const REMEDIES = {
  search: `Search for it at ${API}/occupations?q=…`,
  "new-token": `POST ${API}/shocks makes one.`,
};

export function onError(error: Error): Response {
  if (error instanceof InputError) {
    const detail = error.remedy ? `${error.message} ${REMEDIES[error.remedy]}` : error.message;
    return problem(error.status, detail, { parameter: error.parameter, options: error.options });
  }
  if (error instanceof HTTPException && error.res) return error.res;
  logFailure("error", error);
  return problem(500, "Something went wrong on our side. Your request was not at fault.");
}
