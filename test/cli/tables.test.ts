import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { understated, workbook } from "../support/workbook.ts";

const CASES = "test/fixtures/cases";
const folder = mkdtempSync(join(tmpdir(), "jobflow-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

function jobflow(args, nodeFlags = []) {
  return new Promise((resolve) => {
    execFile(process.execPath, [...nodeFlags, "dist/lib/cli.js", ...args], (error, stdout, stderr) =>
      resolve({ failed: Boolean(error), stdout, stderr }),
    );
  });
}

const levelOf = ({ stdout }, code) => JSON.parse(stdout).occupations.find((row) => row.code === code).exposure;

test("run reads a workbook", async () => {
  const result = await jobflow(["run", "--levels-file", `${CASES}/workbook.xlsx`, "--sheet", "1", "--format", "json"]);
  expect(levelOf(result, "0800")).toBe(0.5);
});

test("Windows-1252's dashes and quotes are read, which Node's own decoder loses", async () => {
  const file = save("windows.csv", Buffer.from("code,\x93\x80\x94\n43\x963071,0.5", "latin1"));
  expect((await jobflow(["run", "--levels-file", file])).stderr).toMatch(/used 1, .* scores from "“€”"/);
});

test("run names the flag that skips a placeholder, and that flag takes a negative number", async () => {
  const args = ["run", "--levels-file", `${CASES}/missing-as-minus-one.csv`, "--scale", "percent", "--format", "json"];
  expect((await jobflow(args)).stderr).toContain("Choose with --blank: -1");
  expect(levelOf(await jobflow([...args, "--blank", "-1"]), "0800")).toBe(0.9);
});

test.each([
  ["run", "--levels-file", "-"],
  ["calibrate", "--series", "-"],
])("%s %s %s stops reading at the limit", async (...args) => {
  const child = execFile(process.execPath, ["dist/lib/cli.js", ...args]);
  const endless = new Readable({ read: () => endless.push("9130,0.5\n".repeat(10_000)) });
  pipeline(endless, child.stdin, () => {});
  expect(await text(child.stderr)).toMatch(/over the limit of 10 MB/);
});

test("control characters in a user's files never reach the terminal", async () => {
  const odd = "\x1b[2J\x9b\x07";
  const rows = [`A${odd},Clerks${odd},g${odd},900,4,0.6,x`, "B,Nurses,h,800,3,0,x", "C,Carers,h,700,5,0.1,x"];
  save("occupations.csv", `code,title,group,jobs,unemployment_rate,ai${odd},note${odd}\n${rows.join("\n")}`);
  save("moves.csv", `from,to,count\nA${odd},B,30\nB,C,20\nC,Z${odd},2`);
  save("economy.json", JSON.stringify({ name: `Land${odd}`, sources: [odd], imputed: { [odd]: [] } }));
  const scores = save("scores.csv", `code${odd},score${odd}\n4720,0.5\nJob${odd},0.1`);
  const results = await Promise.all([
    jobflow(["run", "--economy-dir", folder]),
    jobflow(["run", "--economy-dir", folder, "--format", "csv"]),
    jobflow(["sweep", "--economy-dir", folder, "--vary", "years:2,3", "--occupation", "clerks-2j"]),
    jobflow(["run", "--levels-file", scores]),
  ]);
  for (const { failed, stdout, stderr } of results) {
    expect(failed, stderr).toBe(false);
    expect(stdout + stderr).toMatch(/ \[2J/);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
  }
});

test("calibrate takes a file for each rate", async () => {
  const unemployment = `${CASES}/series-one-rate.csv`;
  const vacancy = save("JTSJOR.csv", "observation_date,JTSJOR\n2010-01-01,2\n2010-02-01,3\n2010-03-01,2.5\n");
  expect((await jobflow(["calibrate", "--series", unemployment])).stderr).toContain("The vacancy rate is missing");
  const { stdout } = await jobflow([
    "calibrate",
    "--series",
    unemployment,
    vacancy,
    "--period",
    "2",
    "--format",
    "json",
  ]);
  expect(JSON.parse(stdout).observed).toMatchObject({ points: 3, from: "2010-01", to: "2010-03" });
});

test.each([
  [
    "a workbook that unpacks to 100 MB",
    () => understated(workbook({ a: `<p>${" ".repeat(1017)}</p>`.repeat(100_000) })),
  ],
  ["2 MB of empty JSON objects", () => `[${"{},".repeat(699_000)}{}]`],
  ["2 MB of JSON strings", () => `[${'"",'.repeat(699_000)}""]`],
  ["a JSON object with 400,000 keys", () => `{${'"":1,'.repeat(400_000)}"":1}`],
  ["a row of two million cells", () => `${",".repeat(2_000_000)}1`],
])("%s is refused within a heap of 80 MB", async (_, file) => {
  const { stderr } = await jobflow(["run", "--levels-file", save("large", file())], ["--max-old-space-size=80"]);
  expect(stderr).toMatch(/^error: The \w+ is over the limit/);
});
