import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LOCAL_URL } from "../../shared/origin.ts";
import { SITE_FOLDER } from "./options.ts";

/**
 * The site's folder, for serving at `origin`. A site built with no SITE_URL names the default port in its examples,
 * previews and canonical links, so any other port gets a temporary copy that names that one.
 */
export function siteFor(origin: string): string {
  if (origin === LOCAL_URL) return SITE_FOLDER;
  const copy = mkdtempSync(join(tmpdir(), "jobflow-site-"));
  process.prependListener("exit", () => rmSync(copy, { recursive: true, force: true }));
  cpSync(SITE_FOLDER, copy, { recursive: true });
  for (const name of readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    if (!/\.(html|xml|txt)$/.test(name)) continue;
    const text = readFileSync(join(copy, name), "utf8")
      .replaceAll(LOCAL_URL, origin)
      .replaceAll(encodeURIComponent(LOCAL_URL), encodeURIComponent(origin));
    writeFileSync(join(copy, name), text);
  }
  return copy;
}
