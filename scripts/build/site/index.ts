import { readFileSync, rmSync } from "node:fs";
import { readNode } from "../../run.ts";
import { siteUrl } from "../../site-url.ts";
import { bundle, ownFiles } from "../bundle.ts";
import { fingerprint, hashOf } from "../fingerprint.ts";
import type { Target } from "../target.ts";
import { addCacheRule, checkLimits } from "./assets.ts";
import { bundledAs, importedByPages, SITE_CACHE } from "./outside-vite.ts";

const [RUNNER, DRAWER] = ["scripts/build/site/astro.ts", "scripts/build/site/drawer.ts"];
const MODULES = `${SITE_CACHE}/modules.json`;
const OUT = "dist/site";

/** Whatever could change a hashed file. */
const BEHIND_ASSETS = ["site", "shared", "generated", "astro.config.mjs", "package-lock.json"];

export const site: Target = {
  name: "site",
  outputs: [OUT],
  setting: siteUrl(),
  async build(earlier) {
    await earlier("generated");
    rmSync(SITE_CACHE, { recursive: true, force: true });
    const scripts = await bundle({
      entryPoints: [RUNNER, DRAWER, ...importedByPages()],
      outdir: SITE_CACHE,
      outbase: ".",
      splitting: true,
    });
    const assets = `_astro/${hashOf([siteUrl(), fingerprint(BEHIND_ASSETS)])}`;
    process.stderr.write(await readNode(bundledAs(RUNNER), assets, MODULES));
    addCacheRule(OUT, assets);
    checkLimits(OUT);
    const modules: string[] = JSON.parse(readFileSync(MODULES, "utf8"));
    // The whole of site/, since a new page or public file is imported by nothing.
    return ["site", "astro.config.mjs", ...scripts, ...ownFiles(modules)];
  },
};
