import { join } from "node:path";
import { apiOptions } from "../../cli/server/options.ts";

export const FAULTS = ["none", "throwing", "over-quota", "slow", "stalling", "corrupt"] as const;
export type Fault = (typeof FAULTS)[number];

/** Wraps the real bundle, hands it a KV with one fault, and logs each write that it attempts. */
const wrapper = (fault: Fault, pastLimit: boolean) => `
import worker from "./index.js";

const fail = (message) => () => Promise.reject(new Error(message));
const stall = () => scheduler.wait(5000).then(fail("KV timed out"));
const faults = {
  none: () => ({}),
  throwing: () => ({ getWithMetadata: fail("KV GET failed: 500"), put: fail("KV PUT failed: 500") }),
  "over-quota": () => ({ put: fail("KV put() limit exceeded for the day.") }),
  slow: (kv) => ({ getWithMetadata: (...args) => scheduler.wait(400).then(() => kv.getWithMetadata(...args)) }),
  stalling: () => ({ getWithMetadata: stall, put: stall }),
  corrupt: (kv) => ({
    async getWithMetadata(...args) {
      const found = await kv.getWithMetadata(...args);
      if (found.value) new Uint8Array(found.value)[found.value.byteLength >> 1] ^= 1;
      return found.value ? found : { value: new TextEncoder().encode("{}").buffer, metadata: null };
    },
  }),
};

export default {
  fetch(request, env, context) {
    const kv = env.CACHE;
    const faulty = { getWithMetadata: kv.getWithMetadata.bind(kv), put: kv.put.bind(kv), ...faults["${fault}"](kv) };
    const put = (key, ...rest) => {
      console.log(JSON.stringify({ event: "kv-put", key }));
      return faulty.put(key, ...rest);
    };
    const LIMITER = ${pastLimit} ? { limit: async () => ({ success: false }) } : env.LIMITER;
    return worker.fetch(request, { ...env, LIMITER, CACHE: { ...faulty, put } }, context);
  },
};`;

/** The built Worker, behind another entry module. */
export function wrapped(contents: string, worker = apiOptions()) {
  const entry = { type: "ESModule" as const, path: join(worker.modulesRoot, "wrapper.js"), contents };
  return { ...worker, modules: [entry, ...worker.modules] };
}

/** For the tests and the load script. With `pastLimit`, the limiter refuses every client. */
export const faultyWorker = (fault: Fault, { pastLimit = false } = {}) => wrapped(wrapper(fault, pastLimit));
