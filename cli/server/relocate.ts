// A build with no SITE_URL has the default port in its citations, examples, previews and canonical links. This module
// rewrites those addresses to the port actually being served.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LOCAL_URL } from "../../shared/origin.ts";
import { fileError } from "../files.ts";
import { SITE_FOLDER, workerOptions } from "./options.ts";

const readWithOrigin = (origin: string, path: string) =>
  readFileSync(path, "utf8")
    .replaceAll(LOCAL_URL, origin)
    .replaceAll(encodeURIComponent(LOCAL_URL), encodeURIComponent(origin));

/** Copies the site to a temporary folder, with its addresses rewritten to `origin`. */
function copySiteWithOrigin(origin: string): string {
  const copy = mkdtempSync(join(tmpdir(), "jobflow-site-"));
  process.prependListener("exit", () => rmSync(copy, { recursive: true, force: true }));
  for (const name of readdirSync(SITE_FOLDER, { recursive: true, encoding: "utf8" }).sort()) {
    const [from, to] = [join(SITE_FOLDER, name), join(copy, name)];
    if (statSync(from).isDirectory()) mkdirSync(to);
    else writeFileSync(to, /\.(html|xml|txt|js)$/.test(name) ? readWithOrigin(origin, from) : readFileSync(from));
  }
  return copy;
}

/** Miniflare options for serving on `port`. */
export function workerOn(port: number, rateLimit?: number) {
  const origin = `http://127.0.0.1:${port}`;
  if (origin === LOCAL_URL) return workerOptions({ rateLimit });
  try {
    const site = copySiteWithOrigin(origin);
    return workerOptions({ rateLimit, site, readScript: (path) => readWithOrigin(origin, path) });
  } catch (error) {
    throw fileError(`copy the site to ${tmpdir()}`, error);
  }
}
