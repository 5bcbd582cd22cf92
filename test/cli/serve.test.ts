import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { portError } from "../../cli/server/port.ts";

async function listening() {
  const holder = createServer().listen(0, "127.0.0.1");
  await once(holder, "listening");
  return { holder, port: holder.address().port };
}

/** `jobflow serve`, with a temporary folder of its own. */
function serve(port) {
  const folder = mkdtempSync(join(tmpdir(), "jobflow-serve-"));
  const child = spawn(process.execPath, ["dist/lib/cli.js", "serve", "--port", String(port)], {
    env: { ...process.env, TMPDIR: folder },
  });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].on("data", (text) => {
      printed[stream] += text;
    });
  }
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
    rmSync(folder, { recursive: true });
  });
  return { child, printed, closed, files: () => readdirSync(folder) };
}

async function started(port) {
  const server = serve(port);
  await expect.poll(() => server.printed.stdout, { timeout: 60_000 }).toContain("Jobflow is at");
  return { ...server, port: /:(\d+)\//.exec(server.printed.stdout)[1] };
}

const HAS_SIGNALS = process.platform !== "win32";

async function expectCleanStop({ child, closed, files, port }, signal, code) {
  expect(files()).not.toEqual([]);
  child.kill(signal);
  expect(await closed).toEqual([code, null]);
  expect(files()).toEqual([]);
  await expect.poll(() => fetch(`http://127.0.0.1:${port}/`).catch(() => "refused")).toBe("refused");
}

test("a port that is taken gets one line, and leaves no files", async () => {
  const { holder, port } = await listening();
  onTestFinished(() => holder.close());
  const { printed, closed, files } = serve(port);
  expect(await closed).toEqual([1, null]);
  expect(printed).toEqual({
    stdout: "",
    stderr: `error: Port ${port} is in use. Choose another with --port or PORT.\n`,
  });
  expect(files()).toEqual([]);
});

test("a port that needs privileges is named as such", () => {
  expect(portError(80, new Error("listen EACCES: permission denied 127.0.0.1:80")).message).toMatch(
    /may not listen on port 80/,
  );
});

test("on another port, the API's citations link there, as the pages' do, until SIGTERM stops it", async () => {
  const server = await started(0);
  const origin = `http://127.0.0.1:${server.port}`;
  const { citation } = await (await fetch(`${origin}/api/v2/scenario?preset=ai-steady`)).json();
  expect(citation.split(" ").at(-1)).toBe(`${origin}/explore/?preset=ai-steady`);
  expect(await (await fetch(`${origin}/explore/`)).text()).toContain(` ${origin}/explore/?preset=ai-steady<`);
  if (HAS_SIGNALS) await expectCleanStop(server, "SIGTERM", 143);
});

test.skipIf(!HAS_SIGNALS).each([
  ["SIGHUP", 129],
  ["SIGINT", 130],
  ["SIGQUIT", 131],
])("%s stops the server and removes its files", async (signal, code) => {
  await expectCleanStop(await started(0), signal, code);
});
