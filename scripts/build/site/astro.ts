// Runs Astro, and writes the list of files that it bundled to the path given.
import { writeFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { addCacheRules } from "./cache-rules.ts";
import { drawAhead } from "./draw-ahead.ts";
import { useBundled } from "./outside-vite.ts";

const stop = drawAhead();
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
  vite: { plugins: [useBundled(), listModules()], worker: { plugins: () => [listModules()] } },
});
stop();
addCacheRules("dist/site");
writeFileSync(process.argv[2], JSON.stringify([...modules]));
