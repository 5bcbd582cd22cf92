import { execFileSync } from "node:child_process";
import { heading, megabytes, ratio, report } from "./timing.ts";

const LINKS_EACH = 30;

/** A random economy, in a process of its own, so that the memory is its alone. */
function runOnce(size: number): Record<"create" | "run" | "bytes", number> {
  const script = `
    const { createEconomy, runScenario } = await import("jobflow");
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const occupations = Array.from({ length: ${size} }, (_, code) => ({
      code, title: "Job " + code, group: code % 20, jobs: 1000 * 100 ** random(), unemployment_rate: 1 + 6 * random(), scores: { ai: random() },
    }));
    const moves = occupations.flatMap(({ code: from }) =>
      [...new Set(Array.from({ length: ${LINKS_EACH} }, () => Math.floor(${size} * random())))].map((to) => ({ from, to, count: 1 + 9 * random() })));
    const held = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    const timed = (work) => { const start = performance.now(); work(); return performance.now() - start; };
    const before = held();
    let economy;
    const make = () => (economy = createEconomy({ occupations, moves }));
    const [create, run] = [make, () => runScenario("preset=ai-fast", { economy })].map((work) =>
      Array.from({ length: 7 }, () => timed(work)).sort((a, b) => a - b)[3]);
    console.log(JSON.stringify({ create, run, bytes: held() - before, kept: [economy.name, moves.length] }));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { encoding: "utf8" }),
  );
}

export function benchOwnEconomy() {
  heading(`A user's own economy, with ${LINKS_EACH} moves from each occupation`);
  const [small, large] = [500, 5000].map(runOnce);
  const milliseconds = (value: number) => `${value.toFixed(1).padStart(8)} ms`;
  for (const [name, part, show] of [
    ["createEconomy", "create", milliseconds],
    ["a ten-year scenario", "run", milliseconds],
    ["memory held", "bytes", megabytes],
  ] as const)
    report(
      `${name}, at 500 and 5,000 occupations`,
      `${show(small[part])} ${show(large[part])}  ${ratio(large[part], small[part])}`,
    );
}
