import { relative } from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { siteUrl } from "../site-url.ts";

const FOR_NODE = { bundle: true, format: "esm", platform: "node", target: "node20", packages: "external" } as const;

/** The project's own files among these. The lock file stands for the installed ones. */
export const ownFiles = (paths: string[]) =>
  paths.map((path) => relative(".", path)).filter((path) => !path.split(/[\\/]/).includes("node_modules"));

export const inputsOf = (metafile: Metafile) => ownFiles(Object.keys(metafile.inputs));

/** Bundles for Node, and returns the files that went in. */
export async function bundle(options: BuildOptions): Promise<string[]> {
  return inputsOf(
    (await build({ ...FOR_NODE, define: { SITE_URL: JSON.stringify(siteUrl()) }, ...options, metafile: true }))
      .metafile,
  );
}
