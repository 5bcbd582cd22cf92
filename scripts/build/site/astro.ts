// Runs Astro, given the folder for its hashed files, and a path for the list of files that it bundled.
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { Worker } from "node:worker_threads";
import { begun, drawnAhead } from "../../../site/prerender/index.ts";
import { bundledAs, useBundled } from "./outside-vite.ts";

const [assets, list] = process.argv.slice(2);

/** Each thread has to load and warm up the model, so more would not pay. */
const MOST_DRAWERS = 4;

for (let n = 0; n < Math.min(availableParallelism() - 1, MOST_DRAWERS); n++)
  new Worker(bundledAs("scripts/build/site/drawer.ts"), { workerData: begun })
    .on("message", ([k, page]) => drawnAhead.set(k, page))
    .unref();
// Loaded only now, so that the drawing is under way meanwhile.
const { build } = await import("astro");

const modules = new Set<string>();
const listModules = () => ({
  name: "list-modules",
  buildEnd(this: { getModuleIds(): Iterable<string> }) {
    for (const id of this.getModuleIds()) if (isAbsolute(id)) modules.add(id.split("?")[0]);
  },
});

// Astro's command line can list every page or hide its errors, but nothing in between.
await build({
  logLevel: "error",
  build: { assets },
  vite: { plugins: [useBundled(), listModules()], worker: { plugins: () => [listModules()] } },
});
writeFileSync(list, JSON.stringify([...modules]));
