// A build with no SITE_URL names the default port in its citations, examples, previews and canonical links. These make
// it name the port that it is served on.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LOCAL_URL } from "../../shared/origin.ts";
import { SITE_FOLDER, workerOptions } from "./options.ts";

const textAt = (origin: string, path: string) =>
  readFileSync(path, "utf8")
    .replaceAll(LOCAL_URL, origin)
    .replaceAll(encodeURIComponent(LOCAL_URL), encodeURIComponent(origin));

/** A temporary copy of the site's folder. */
function siteAt(origin: string): string {
  const copy = mkdtempSync(join(tmpdir(), "jobflow-site-"));
  process.prependListener("exit", () => rmSync(copy, { recursive: true, force: true }));
  cpSync(SITE_FOLDER, copy, { recursive: true });
  for (const name of readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    if (/\.(html|xml|txt|js)$/.test(name)) writeFileSync(join(copy, name), textAt(origin, join(copy, name)));
  }
  return copy;
}

/** The Worker and its site, for serving on `port`. A port of 0 is not known until they have started. */
export function workerOn(port: number, rateLimit?: number) {
  const origin = `http://127.0.0.1:${port}`;
  if (port === 0 || origin === LOCAL_URL) return workerOptions({ rateLimit });
  return workerOptions({ rateLimit, site: siteAt(origin), readScript: (path) => textAt(origin, path) });
}
