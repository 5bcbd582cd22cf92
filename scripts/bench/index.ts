import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { Argument, program } from "commander";
import { benchBuild } from "./build.ts";
import { benchLibrary } from "./library.ts";
import { benchMemory } from "./memory.ts";
import { benchCostliest, benchRoutes, benchScenario, benchStart } from "./requests.ts";

/** These can be run on two checkouts. */
const COMPARED = { scenario: benchScenario, start: benchStart, build: benchBuild };
const PARTS = {
  ...COMPARED,
  routes: benchRoutes,
  costliest: benchCostliest,
  memory: benchMemory,
  library: benchLibrary,
};

const { against } = program
  .name("npm run bench --")
  .addArgument(new Argument("[parts...]", "by default, all that apply").choices(Object.keys(PARTS)))
  .option("--against <checkout>", `another built checkout, to compare in ${Object.keys(COMPARED).join(", ")}`)
  .parse()
  .opts<{ against?: string }>();

if (against && !existsSync(join(against, "dist/worker")))
  program.error(`${against} is not a built checkout. Run "npm run build" in it.`);

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}. Figures are medians.`);
const chosen = program.args.length > 0 ? program.args : Object.keys(against ? COMPARED : PARTS);
for (const part of chosen) await PARTS[part as keyof typeof PARTS](against ? [against, "."] : ["."]);
