import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

const CONSUMER = `
import { calibrate, InputError, runScenario, type ScenarioResult, simulate } from "jobflow";

const result: ScenarioResult = runScenario({ shock: "llm" });
const runs: number = simulate({ workers: 10_000, runs: 1, years: 2 }).runs.length;
const overlap: number = calibrate().paper.overlap;
// @ts-expect-error The types are real, not any.
const wrong: string = result.national.unemployment.peak;
console.log(JSON.stringify([result.occupations.length, runs, overlap.toFixed(2), InputError.name]));
`;

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await promisify(probe.close.bind(probe))();
  return port;
}

// The git URL installs what is committed.
describe.each(["a tarball", "a git URL"])("installed from %s", (source) => {
  let cwd = "";
  const run = async (command, ...args) =>
    (await promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 })).stdout;
  const jobflow = "node_modules/.bin/jobflow";

  beforeAll(async () => {
    cwd = mkdtempSync(join(tmpdir(), "jobflow-install-"));
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    const packed = async () => `./${JSON.parse(await run("npm", "pack", "--json", resolve(".")))[0].filename}`;
    await run(
      "npm",
      "install",
      "--no-audit",
      "--no-fund",
      source === "a tarball" ? await packed() : `git+${pathToFileURL(resolve("."))}`,
    );
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  test("the library runs, with types", async () => {
    writeFileSync(join(cwd, "consumer.ts"), CONSUMER);
    await run(
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "consumer.ts",
    );
    expect(JSON.parse(await run(process.execPath, "consumer.js"))).toEqual([464, 1, "0.55", "InputError"]);
  });

  test(`the command runs on Node ${process.version}`, async () => {
    expect(await run(jobflow, "occupation", "RN")).toMatch(/^Registered nurses/);
  });

  test("it serves the site and the API on PORT", async () => {
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const server = spawn(jobflow, ["serve"], {
      cwd,
      env: { ...process.env, PORT: port },
      stdio: ["ignore", "pipe", "ignore"],
    });
    const exited = once(server, "exit");
    onTestFinished(() => server.kill() && exited);
    expect(String(await Promise.race([once(server.stdout, "data"), exited]))).toContain(origin);
    expect(await (await fetch(`${origin}/occupations/cashiers/`)).text()).toContain(
      `href="${origin}/occupations/cashiers/"`,
    );
    expect((await fetch(`${origin}/api/v2/charts/national.png`)).status).toBe(200);
    await expect(run(jobflow, "serve", "--port", String(port))).rejects.toThrow(/is in use/);
  });
});
