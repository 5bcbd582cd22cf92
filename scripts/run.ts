import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

const OFFLINE = {
  ASTRO_TELEMETRY_DISABLED: "1",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_SEND_METRICS: "false",
};

const start = (args: string[], stdout: 2 | "pipe") =>
  spawn(process.execPath, args, { stdio: [0, stdout, 2], env: { ...process.env, ...OFFLINE } });

/**
 * Runs a Node script with the tools' telemetry off, and exits if it fails. Its output goes to standard error, since
 * `npm pack` and the commands that build first own standard output.
 */
export async function runNode(...args: string[]) {
  const [status] = await once(start(args, 2), "exit");
  if (status !== 0) process.exit(status ?? 1);
}

/** The build's steps run for only seconds and keep every core busy, so V8's work in the background is not free. */
const SHORT_LIVED = [
  // They make much garbage.
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  // The kernel is still optimised, but Astro's and AssemblyScript's compilers mostly are not.
  "--wasm-tiering-budget=100000000",
];

/** Runs a step of the build. It returns the script's output, and throws if it fails. */
export async function readNode(...args: string[]): Promise<string> {
  const child = start([...SHORT_LIVED, ...args], "pipe");
  const [output, [status, signal]] = await Promise.all([child.stdout ? text(child.stdout) : "", once(child, "exit")]);
  if (status !== 0) throw new Error(`Node ended with ${signal ?? `status ${status}`}.\n${output}`.trim());
  return output;
}
