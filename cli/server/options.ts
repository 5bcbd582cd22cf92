import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import type { WorkerOptions } from "miniflare";
import { parse } from "smol-toml";

interface WranglerConfig {
  name: string;
  main: string;
  compatibility_date: string;
  rules: { type: "ESModule" | "CompiledWasm" | "Text" | "Data"; globs: string[] }[];
  assets: { directory: string; not_found_handling: "404-page"; run_worker_first: string[] };
  vars: Record<string, string>;
  kv_namespaces: { binding: string }[];
  ratelimits: { name: string; simple: { limit: number; period: 10 | 60 } }[];
}

/** The checkout, or the installed package. */
const ROOT = dirname(createRequire(import.meta.url).resolve("jobflow/package.json"));
const config = parse(readFileSync(join(ROOT, "wrangler.toml"), "utf8")) as unknown as WranglerConfig;

export const SITE_FOLDER = join(ROOT, config.assets.directory);
const WORKER_FOLDER = join(ROOT, dirname(config.main));

interface Overrides {
  rateLimit?: number;
  site?: string;
  /** Returns the source to use for a script, in place of the file's contents. */
  readScript?(path: string): string;
}

function modules(readScript: Overrides["readScript"]) {
  const main = join(ROOT, config.main);
  // Miniflare copies all that it has so far to add each module, so the largest go last.
  const others = readdirSync(WORKER_FOLDER)
    .map((name) => join(WORKER_FOLDER, name))
    .filter((path) => path !== main)
    .sort((a, b) => statSync(a).size - statSync(b).size);
  return [main, ...others].flatMap((path) => {
    const rule = config.rules.find(({ globs }) => globs.some((glob) => extname(glob) === extname(path)));
    return rule ? [{ type: rule.type, path, contents: rule.type === "ESModule" ? readScript?.(path) : undefined }] : [];
  });
}

/** The built Worker as wrangler.toml deploys it, for Miniflare. */
export function workerOptions({ rateLimit, site = SITE_FOLDER, readScript }: Overrides = {}) {
  const limits = config.ratelimits.map(({ name, simple }) => [
    name,
    { simple: { ...simple, limit: rateLimit ?? simple.limit } },
  ]);
  return {
    name: config.name,
    compatibilityDate: config.compatibility_date,
    modulesRoot: WORKER_FOLDER,
    modules: modules(readScript),
    bindings: { ...config.vars },
    kvNamespaces: config.kv_namespaces.map(({ binding }) => binding),
    ratelimits: Object.fromEntries(limits),
    assets: {
      directory: site,
      routerConfig: { has_user_worker: true, static_routing: { user_worker: config.assets.run_worker_first } },
      assetConfig: { not_found_handling: config.assets.not_found_handling, has_static_routing: true },
    },
  } satisfies WorkerOptions;
}

/**
 * Options for testing and measuring the API: no pages, so it starts sooner, and by default a rate limit too high to
 * reach.
 */
export const apiOptions = (rateLimit = 1e9) => workerOptions({ rateLimit, site: join(ROOT, "site/public") });
