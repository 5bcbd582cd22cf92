import { dirname, relative, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { readNode } from "../run.ts";
import { bundle } from "./bundle.ts";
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

export const generator = (name: string, run: string): Target => ({
  name,
  outputs: [`generated/${name}.ts`],
  async build(earlier) {
    const outfile = `${CACHE}/${name}.js`;
    const inputs = await bundle({
      stdin: { contents: `import { ${run} } from "./scripts/build/${name}.ts"; await ${run}();`, resolveDir: "." },
      outfile,
      plugins: [awaitGenerated(earlier)],
    });
    process.stderr.write(await readNode(outfile));
    return inputs.filter((input) => !/^(<stdin>|later:)/.test(input));
  },
});
