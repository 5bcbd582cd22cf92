import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Cloudflare reads no more rules than this from `_headers`. */
const MOST_RULES = 100;

/**
 * Lets browsers keep each hashed file for a year. A rule for `/_astro/*` would also apply to a 404, and a file asked
 * for in the middle of a deploy would then stay missing. If the rules run out, the smallest files are revalidated.
 */
export function addCacheRules(site: string) {
  const path = join(site, "_headers");
  const written = readFileSync(path, "utf8");
  const room = MOST_RULES - (written.match(/^\//gm)?.length ?? 0);
  const rules = readdirSync(join(site, "_astro"))
    .map((name) => ({ name, size: statSync(join(site, "_astro", name)).size }))
    .sort((a, b) => b.size - a.size)
    .slice(0, room)
    .map(({ name }) => `\n/_astro/${encodeURI(name)}\n  Cache-Control: public, max-age=31536000, immutable\n`);
  writeFileSync(path, written + rules.join(""));
}
