// The files in generated/, which the source imports.
import { writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { readNode } from "../run.ts";
import { bundle } from "./bundle.ts";
import { kernel } from "./kernel.ts";
import { CACHE, type Earlier, type Target } from "./target.ts";

/** Holds each import of a generated file until it is written. One that comes later fails, but only if it is run. */
const awaitGenerated = (earlier: Earlier): Plugin => ({
  name: "await-generated",
  setup(build) {
    build.onResolve({ filter: /\/generated\// }, async ({ path, resolveDir }) => {
      const file = relative(".", resolve(resolveDir, path));
      if (dirname(file) !== "generated") return undefined;
      // esbuild would look in its listing of the folder, which may be older than the file.
      return (await earlier(file)) ? { path: resolve(file) } : { path: file, namespace: "later" };
    });
    build.onLoad({ filter: /./, namespace: "later" }, ({ path }) => {
      const message = `${path} is imported before it is written. See the order in scripts/build/generated.ts.`;
      return { contents: `module.exports = {}; throw new Error(${JSON.stringify(message)});` };
    });
  },
});

/**
 * Writes generated/<name>.ts with whatever `generate` in scripts/build/<name>.ts returns. `type` is for a value whose
 * type cannot be inferred.
 */
const generator = (name: string, type?: string): Target => ({
  name,
  outputs: [`generated/${name}.ts`],
  async build(earlier) {
    const outfile = `${CACHE}/${name}.js`;
    const contents = `import { generate } from "./scripts/build/${name}.ts"; process.stdout.write(JSON.stringify(generate()));`;
    const inputs = await bundle({ stdin: { contents, resolveDir: "." }, outfile, plugins: [awaitGenerated(earlier)] });
    const json = await readNode(outfile);
    // The index is too large for a literal, which is slower to load and to check.
    const value = name === "search-index" ? `JSON.parse(${JSON.stringify(json)})` : json;
    writeFileSync(`generated/${name}.ts`, `export default ${value}${type ? ` as ${type}` : ""};\n`);
    return inputs.filter((input) => !/^(<stdin>|later:)/.test(input));
  },
});

/** Each may import the files of those above it. */
export const GENERATED: Target[] = [
  kernel,
  generator("search-index", 'import("../shared/economy/us/search/types.ts").SearchIndex'),
  generator("steady-states", "Record<string, number[]>"),
  generator("digests", "Record<string, string>"),
  generator("areas", "Record<string, string>"),
  generator("steady-curves"),
  generator("replay"),
  generator("states-map", "Record<string, { rings: number[][][]; centre: number[]; area: number }>"),
  generator("area-points", "Record<string, number[]>"),
  generator("network-map"),
];
