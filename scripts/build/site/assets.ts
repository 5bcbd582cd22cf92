import { appendFileSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../fingerprint.ts";

/**
 * Lets browsers keep this build's hashed files for a year. Each build has its own folder because a rule also applies to
 * a 404: under one for `/_astro/*`, a file asked for in the middle of a deploy would stay missing.
 */
export const addCacheRule = (site: string, folder: string) =>
  appendFileSync(join(site, "_headers"), `\n/${folder}/*\n  Cache-Control: public, max-age=31536000, immutable\n`);

/** Throws if the site is over one of Cloudflare's limits. It would drop the excess of `_headers` with only a warning. */
export function checkLimits(site: string) {
  const files = filesIn(site);
  const lines = readFileSync(join(site, "_headers"), "utf8").split("\n");
  const check = (what: string, found: number, most: number) => {
    if (found > most) throw new Error(`Cloudflare allows ${most} ${what}, and there are ${found}.`);
  };
  check("rules in _headers", lines.filter((line) => /^\s*(\/|https:)/.test(line)).length, 100);
  for (const [k, line] of lines.entries()) check(`characters in line ${k + 1} of _headers`, line.length, 2000);
  check("static files", files.length, 100_000);
  for (const file of files) check(`bytes in ${file}`, statSync(file).size, 25 * 2 ** 20);
}
