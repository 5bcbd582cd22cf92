import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { startServer } from "../../cli/server/index.ts";
import { clientOf } from "../server/client.ts";
import { wrapped } from "../server/faults.ts";
import { costOf } from "./turns.ts";

/** Reads KV but never writes it, since a deployed Worker spends no CPU on storing a value. */
const FORGETFUL = `
import worker from "./index.js";

export default {
  fetch(request, env, context) {
    const CACHE = { getWithMetadata: (...args) => env.CACHE.getWithMetadata(...args), put: async () => {} };
    return worker.fetch(request, { ...env, CACHE }, context);
  },
};`;

/** Reads the CPU time of the newest workerd's main thread, where requests run. Only Linux tells. */
function workerdClock(): () => number {
  const children = `/proc/${process.pid}/task/${process.pid}/children`;
  const read = (pid: string, file: string) => readFileSync(`/proc/${pid}/${file}`, "utf8");
  const pids = existsSync(children) ? readFileSync(children, "utf8").trim().split(" ") : [];
  const pid = pids.findLast((child) => read(child, "comm").startsWith("workerd"));
  return () => (pid ? Number.parseInt(read(pid, "schedstat"), 10) / 1e6 : Number.NaN);
}

interface Asking {
  /** Whether the answer may come from the cache. */
  cached?: boolean;
  upload?: string | Uint8Array;
}

/** Starts a checkout's built Worker. Its own source says how, and where its API is. */
export async function serve(checkout: string, inspectorPort?: number, entry = FORGETFUL) {
  const load = (path: string) => import(pathToFileURL(resolve(checkout, path)).href);
  const [{ apiOptions }, { API }] = [await load("cli/server/options.ts"), await load("shared/routing/paths.ts")];
  const started = performance.now();
  const server = await startServer({ worker: wrapped(entry, apiOptions()), inspectorPort });
  const [elapsed, cpuMs, client] = [performance.now() - started, workerdClock(), clientOf(server.origin)];

  async function ask(path: string, { cached, upload }: Asking) {
    const { status, cache, body } = await client.send(API + path, upload);
    if (status !== 200) throw new Error(`${path.slice(0, 200)} gave ${status} in ${checkout}: ${body}`);
    if (cache === "HIT" && !cached) throw new Error(`${path} was cached in ${checkout}.`);
  }
  return {
    miniflare: server.miniflare,
    launch: { elapsed, cpu: cpuMs() },
    get: (path: string, asking: Asking = {}) => costOf(() => ask(path, asking), cpuMs),
    stop: () => Promise.all([client.close(), server.stop()]),
  };
}

let asked = 0;

/** Changes a value too little to matter, but enough for its request to be in no cache. */
export const nudged = (value: number) => value - ++asked / 1e6;

export const fresh = () => `preset=ai-steady&intensity=${nudged(0.25)}`;
