// Vite would take longer to bundle the model, its data and the views than they take to render every page. So pages
// import them from a bundle that esbuild makes in a moment.
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { filesIn } from "../fingerprint.ts";
import { CACHE } from "../target.ts";

export const SITE_CACHE = `${CACHE}/site`;

/** The project's own TypeScript that pages and components import. */
export function importedByPages(): string[] {
  const pages = filesIn("site").filter((file) => file.endsWith(".astro") || dirname(file) === join("site", "pages"));
  const imported = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/ from "(\.[^"]+\.ts)"/g)].map(([, path]) => join(dirname(page), path)),
  );
  return [...new Set(imported)];
}

export const bundledAs = (source: string) => resolve(SITE_CACHE, source.replace(/\.ts$/, ".js"));

export function useBundled() {
  const bundled = new Set(importedByPages());
  return {
    name: "use-bundled",
    enforce: "pre" as const,
    resolveId(path: string, importer = "", { ssr }: { ssr?: boolean }) {
      const source = relative(".", resolve(dirname(importer), path));
      return ssr && bundled.has(source) ? { id: pathToFileURL(bundledAs(source)).href, external: true } : undefined;
    },
  };
}
