import type { Problem } from "../../shared/api/schemas.ts";
import { API } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";

const TIMEOUT_MS = 30_000;

/** A request that failed, with a message for the reader. */
export class Failure extends Error {
  readonly problem?: Pick<Problem, "detail" | "parameter" | "options">;
  /** Seconds to wait, after a 429. */
  readonly retryAfter?: number;

  constructor(message: string, details: Pick<Failure, "problem" | "retryAfter"> = {}) {
    super(message);
    this.problem = details.problem;
    this.retryAfter = details.retryAfter;
  }
}

async function readFailure(response: Response): Promise<Failure> {
  if (response.status === 429) {
    const retryAfter = Number(response.headers.get("Retry-After")) || 60;
    const message = `Too many new scenarios have come from your connection. Please wait ${retryAfter} seconds.`;
    return new Failure(message, { retryAfter });
  }
  const problem: Problem | undefined = await response.json().catch(() => undefined);
  if (response.status < 500 && problem?.detail) return new Failure(problem.detail, { problem });
  return new Failure(`The server could not answer (error ${response.status}).`);
}

/** Like `fetch`, but with a time limit, and a `Failure` for any answer that is not a success. */
export async function request(url: string, { signal, ...init }: RequestInit = {}): Promise<Response> {
  const abortOrTimeout = AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])]);
  const response = await fetch(url, { ...init, signal: abortOrTimeout });
  if (!response.ok) throw await readFailure(response);
  return response;
}

export const ask = async <Answer>(path: string, query: string, init?: RequestInit): Promise<Answer> =>
  (await request(withQuery(API + path, query), init)).json();

/** Converts any error thrown while loading a result into a `Failure`. */
export function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Error && error.name === "InputError") {
    const { message: detail, parameter } = error as Error & { parameter?: string };
    return new Failure(detail, { problem: { detail, parameter } });
  }
  return new Failure("The server could not be reached. Check your connection.");
}
