import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { costOf, inTurns } from "./turns.ts";

const NOT_COPIED = [".git", ".astro", ".cache", "dist", "generated"];

/** The CPU time of the processes that this one has waited for. Only Linux tells, in hundredths of a second. */
function childrenCpuMs(): number {
  if (!existsSync("/proc/self/stat")) return Number.NaN;
  const [user, system] = readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ").slice(13);
  return 10 * (Number(user) + Number(system));
}

/** Builds a copy, so that the checkout is left as it is. */
function buildCopy(checkout: string) {
  const cwd = mkdtempSync(join(tmpdir(), "jobflow-bench-"));
  const filter = (path: string) => !NOT_COPIED.includes(relative(checkout, path));
  cpSync(checkout, cwd, { recursive: true, verbatimSymlinks: true, filter });
  const build = () => execSync("npm run build", { cwd, stdio: "pipe" });
  return costOf(build, childrenCpuMs).finally(() => rmSync(cwd, { recursive: true }));
}

export const benchBuild = (checkouts: string[]) =>
  inTurns(
    "A clean build",
    checkouts.map((checkout) => [checkout, () => buildCopy(checkout)]),
    2,
  );
