// Astro renders on one thread. Each other core runs this, and draws the pages that none has begun, from the last back.
import { workerData as begun, parentPort } from "node:worker_threads";
import { SLOW_PAGES } from "../../../site/prerender/index.ts";

for (const [k, { slug, draw }] of [...SLOW_PAGES.entries()].reverse())
  if (!Atomics.exchange(begun, k, 1)) parentPort?.postMessage([k, draw(slug)]);
