import { LRUCache } from "lru-cache";
import { ECONOMIES } from "../../shared/economy/us/index.ts";
import { releaseKernel } from "../../shared/model/kernel/engine.ts";
import type { RequestContext } from "../env.ts";
import { chargeClient } from "../rate-limit.ts";
import { type Body, respond, responseBody } from "../respond.ts";
import { lookUp, writeKv } from "./kv.ts";
import { forgetResults } from "./results.ts";

export interface Work {
  /** `<id>/<resource>`, where the id is a hash of the canonical parameters and the model and data versions. */
  key: string;
  type: string;
  /** How many times a miss counts against the rate limit: 1 unless the work is many runs, or 0 if it was paid for. */
  cost?(): number;
  /** The name of a download, with its extension. It must be safe to put in a header unescaped. */
  fileName?: string;
  /** Loads whatever is needed, and returns the computation. */
  prepare(): Promise<() => string | Uint8Array<ArrayBuffer>>;
}

/** A KV write can take a minute to show, so each isolate also keeps its latest answers. */
const recent = new LRUCache<string, Body>({ maxSize: 8 * 2 ** 20, sizeCalculation: ({ bytes }) => bytes.length });

/** Frees what can be made again, for work that needs much of the isolate's memory. */
export function makeRoom() {
  recent.clear();
  forgetResults();
  releaseKernel();
  for (const economy of Object.values(ECONOMIES)) economy.forget();
}

/**
 * Answers from memory, from KV, or by doing the work. Requests share finished bodies and never promises, so cancelling
 * one request cannot fail another. The computation is synchronous, so when identical requests miss together, only the
 * first computes.
 */
export async function cached(c: RequestContext, { key, type, cost, fileName, prepare }: Work): Promise<Response> {
  const answer = (body: Body, outcome: "HIT" | "MISS") => {
    recent.set(key, body);
    return respond(c, body, type, {
      "X-Cache": outcome,
      ...(fileName && { "Content-Disposition": `inline; filename="${fileName}"` }),
    });
  };
  const remembered = recent.get(key);
  if (remembered) return answer(remembered, "HIT");
  const kv = lookUp(c, key);
  const stored = (await kv.briefly()) ?? recent.get(key);
  if (stored) return answer(stored, "HIT");

  try {
    const due = cost?.() ?? 1;
    if (due > 0) await chargeClient(c, due);
  } catch (refusal) {
    // Cached answers are exempt from the rate limit, so wait longer in case KV was only slow.
    const late = (await kv.atLength()) ?? recent.get(key);
    if (late) return answer(late, "HIT");
    throw refusal;
  }
  const compute = await prepare();
  const madeMeanwhile = recent.get(key);
  if (madeMeanwhile) return answer(madeMeanwhile, "HIT");
  const body = responseBody(compute());
  writeKv(c, key, body);
  return answer(body, "MISS");
}
