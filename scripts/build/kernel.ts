import { readFileSync, writeFileSync } from "node:fs";
import { readNode } from "../run.ts";
import type { Target } from "./target.ts";

const SOURCE = "shared/model/kernel/assembly";
const [MODULE, BYTES] = ["generated/kernel.wasm", "generated/kernel.ts"];

/** The AssemblyScript kernel, as a module for workerd and as bytes for everything else. */
export const kernel: Target = {
  name: "kernel",
  outputs: [MODULE, BYTES],
  async build() {
    await readNode(
      // Without this, the compiler starts a second process to set it.
      "--enable-source-maps",
      "node_modules/assemblyscript/bin/asc.js",
      `${SOURCE}/index.ts`,
      ...["--outFile", MODULE],
      ...["--enable", "simd"],
      ...["--runtime", "stub"],
      // workerd checks the bounds of every load. If memory starts larger than their fixed offsets, it checks once, not twice.
      ...["--initialMemory", "12"],
      ...["-O3", "--noAssert"],
    );
    writeFileSync(BYTES, `export default new Uint8Array([${readFileSync(MODULE).join(",")}]);\n`);
    return [SOURCE];
  },
};
