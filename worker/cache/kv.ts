// KV is only a cache, so any failure to read it is treated as a miss.
import { LRUCache } from "lru-cache";
import type { RequestContext } from "../env.ts";
import { logFailure } from "../log.ts";
import { type Body, responseBody } from "../respond.ts";

const EXPIRY_SECONDS = 30 * 24 * 3600;
/** After this long it is quicker to compute the answer. */
const READ_TIMEOUT_MS = 250;
/** How much longer to wait when the alternative is to refuse the request. */
const LAST_RESORT_MS = 3000;
/** KV refuses a second write to a key within a second. */
const WRITE_GAP_MS = 1000;

interface EntryMetadata {
  key: string;
  checksum: number;
  /** A release may reword a note or redraw a chart without changing the model's version. */
  build: string;
}

const lastWrites = new LRUCache<string, number>({ max: 1000 });

async function readVerified(c: RequestContext, key: string): Promise<Body | undefined> {
  try {
    const { value, metadata } = await c.env.CACHE.getWithMetadata<EntryMetadata>(key, "arrayBuffer");
    if (!value || (metadata?.build && metadata.build !== BUILD_ID)) return undefined;
    const body = responseBody(new Uint8Array(value));
    if (metadata?.key === key && metadata.checksum === body.checksum) return body;
    logFailure("kv-corrupt");
  } catch (error) {
    logFailure("kv-read-failed", error);
  }
  return undefined;
}

/** What was read, or undefined if the time runs out first. */
function within(milliseconds: number, read: Promise<Body | undefined>, onLate?: () => void) {
  return new Promise<Body | undefined>((resolve) => {
    const timer = setTimeout(() => {
      onLate?.();
      resolve(undefined);
    }, milliseconds);
    read.then(resolve).finally(() => clearTimeout(timer));
  });
}

/**
 * Starts one KV read. A request waits for it with `briefly`, and then with `atLength` if it has no other way to answer.
 */
export function lookUp(c: RequestContext, key: string) {
  const read = readVerified(c, key);
  return {
    briefly: () => within(READ_TIMEOUT_MS, read, () => logFailure("kv-stalled")),
    atLength: () => within(LAST_RESORT_MS, read),
  };
}

/** Writes once the response is on its way. */
export function writeKv(c: RequestContext, key: string, { bytes, checksum }: Body) {
  if (Date.now() - (lastWrites.get(key) ?? 0) < WRITE_GAP_MS) return;
  lastWrites.set(key, Date.now());
  const metadata: EntryMetadata = { key, checksum, build: BUILD_ID };
  c.executionCtx.waitUntil(
    new Promise((resolve) => setTimeout(resolve))
      .then(() => c.env.CACHE.put(key, bytes, { expirationTtl: EXPIRY_SECONDS, metadata }))
      .catch((error) => logFailure("kv-write-failed", error)),
  );
}
