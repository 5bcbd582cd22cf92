// Astro renders on one thread, from the first page on. The other cores draw occupations from the last page back,
// starting while it is still bundling, until the two meet. Neither ever waits for the other.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { OccupationPage } from "../../../site/prerender/occupations.ts";
import { bundledAs } from "./outside-vite.ts";

/** Each thread has to load and warm up the model, so more would not pay. */
const MOST_THREADS = 4;
const REPORT_EVERY = 100;

export interface Share {
  thread: number;
  threads: number;
}

export type Drawn = [slug: string, page: OccupationPage];

/** Returns a function that stops the threads. */
export function drawAhead() {
  const pages = new Map<string, OccupationPage>();
  const seen = new Set<string>();
  const count = (slug: string) => {
    if (!seen.has(slug) && seen.add(slug).size % REPORT_EVERY === 0) console.error(`  ${seen.size} occupations drawn`);
  };

  const threads = Math.min(availableParallelism() - 1, MOST_THREADS);
  const drawers = Array.from({ length: threads }, (_, thread) => {
    const workerData: Share = { thread, threads };
    return new Worker(bundledAs("scripts/build/site/drawer.ts"), { workerData }).on(
      "message",
      ([slug, page]: Drawn) => {
        pages.set(slug, page);
        count(slug);
      },
    );
  });
  const stop = () => {
    for (const drawer of drawers.splice(0)) drawer.terminate();
  };

  globalThis.drawnAhead = (slug) => {
    if (pages.has(slug)) stop();
    count(slug);
    return pages.get(slug);
  };
  return stop;
}
