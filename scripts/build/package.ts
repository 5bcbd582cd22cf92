import { readNode } from "../run.ts";
import { siteUrl } from "../site-url.ts";
import { bundle, ownFiles } from "./bundle.ts";
import type { Target } from "./target.ts";

/** The library and the command line. */
export const library: Target = {
  name: "library",
  outputs: ["dist/lib"],
  setting: siteUrl(),
  async build(earlier) {
    await earlier("generated");
    return bundle({
      entryPoints: { index: "shared/index.ts", cli: "cli/index.ts" },
      outdir: "dist/lib",
      splitting: true,
      // Bundled, so that it uses the injected decoder.
      alias: { "ensure-string": "./node_modules/ensure-string/lib/index.js" },
      inject: ["scripts/build/text-decoder.ts"],
    });
  },
};

const CONFIG = "scripts/build/tsconfig.types.json";

/** The library's declarations. Checking them is left to `npm run types`. */
export const types: Target = {
  name: "types",
  outputs: ["dist/types"],
  async build(earlier) {
    await earlier("generated");
    const listed = await readNode("node_modules/typescript/bin/tsc", "-p", CONFIG, "--noCheck", "--listFiles");
    return [CONFIG, ...ownFiles(listed.trim().split(/\r?\n/))];
  },
};
