import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import { siteUrl } from "../site-url.ts";
import { inputsOf } from "./bundle.ts";
import { hashOf } from "./fingerprint.ts";
import type { Target } from "./target.ts";

const OUT = "dist/worker";
const PLACEHOLDER = "__JOBFLOW_BUILD_ID__";

/** resvg's module holds its instance for ever. Wrapped in a function, it can be dropped and made again. */
const resvgBindings: Plugin = {
  name: "resvg",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^resvg:bindings$/ }, () => ({
      path: "./node_modules/@resvg/resvg-wasm/index.js",
      namespace: "resvg",
    }));
    onLoad({ filter: /./, namespace: "resvg" }, ({ path }) => ({
      contents: `export default () => { const module = {}; ${readFileSync(path, "utf8")}\nreturn module.exports; }`,
    }));
  },
};

/** A data file of more bytes than this ships as a text module, which workerd does not have to scan as code. */
const LARGE_DATA = 200_000;

/** V8 reads data sooner through `JSON.parse` than as a literal, which shortens the start-up. */
const jsonAsText: Plugin = {
  name: "json",
  setup({ onResolve, onLoad }) {
    onLoad({ filter: /compiled.[\w-]+\.json$/, namespace: "file" }, ({ path }) => {
      const text = readFileSync(path, "utf8");
      const source = text.length > LARGE_DATA ? 'import text from "as-text"' : `const text = ${JSON.stringify(text)}`;
      return { contents: `${source}; export default /* @__PURE__ */ JSON.parse(text);` };
    });
    onResolve({ filter: /^as-text$/ }, ({ importer }) => ({ path: relative(".", importer), namespace: "text" }));
    onLoad({ filter: /./, namespace: "text" }, ({ path }) => ({ contents: readFileSync(path), loader: "copy" }));
  },
};

/**
 * Each dynamic import becomes a module of its own, which workerd evaluates only when a route asks for it. `BUILD_ID` is
 * a hash of the modules themselves, so it changes with anything that goes into them.
 */
export async function bundleWorker(entry: string, origin: string) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outdir: OUT,
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    platform: "neutral",
    target: "es2023",
    conditions: ["workerd"],
    mainFields: ["module", "browser", "main"],
    plugins: [resvgBindings, jsonAsText],
    loader: { ".wasm": "copy", ".woff2": "copy" },
    define: { BUILD_ID: JSON.stringify(PLACEHOLDER), SITE_URL: JSON.stringify(origin) },
  });
  const id = hashOf(outputFiles.flatMap(({ path, contents }) => [basename(path), contents]));
  const modules = outputFiles.map((file) => ({
    name: basename(file.path),
    contents: file.path.endsWith(".js") ? file.text.replaceAll(PLACEHOLDER, id) : file.contents,
  }));
  return { id, modules, inputs: inputsOf(metafile) };
}

export const worker: Target = {
  name: "worker",
  outputs: [OUT],
  setting: siteUrl(),
  async build(earlier) {
    await earlier("generated");
    const { modules, inputs } = await bundleWorker("worker/index.ts", siteUrl());
    mkdirSync(OUT);
    for (const { name, contents } of modules) writeFileSync(join(OUT, name), contents);
    return inputs;
  },
};
