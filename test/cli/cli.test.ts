import { exec, execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { runCycle, runScenario, runSweep } from "../../shared/index.ts";
import { recordsCsv } from "../../shared/report/csv.ts";
import { SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";

function jobflow(line, input = "") {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, ["dist/lib/cli.js", ...line.split(" ")], (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

function shell(script) {
  const env = { ...process.env, JOBFLOW: `${process.execPath} dist/lib/cli.js` };
  return new Promise((resolve) => {
    exec(script, { env }, (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }));
  });
}

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "jobflow-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe("jobflow", () => {
  test("run has a flag for every parameter", async () => {
    const { stdout } = await jobflow("run --help");
    for (const name of Object.keys(SCENARIO_FIELDS)) expect(stdout).toContain(`--${name.replaceAll("_", "-")} <value>`);
  });

  test("sweep prints its runs on standard output, and its progress beside them", async () => {
    const { stdout, stderr } = await jobflow(
      "sweep --preset ai-fast --vary years:2,3 --vary replaced:0:1:3 --format csv",
    );
    expect(stdout).toBe(recordsCsv(runSweep("preset=ai-fast&vary=years:2,3&vary=replaced:0:1:3").runs));
    expect(stderr).toMatch(/Sweeping: 100%\n.*Assumes that the total number of jobs/);
  });

  test.each(["", "runs.jobs_lost,label", "label"])(
    "sweep prints the library's JSON, with fields %j",
    async (fields) => {
      const { stdout } = await jobflow(`sweep --vary years:2,3 --format json${fields && ` --fields ${fields}`}`);
      expect(JSON.parse(stdout)).toEqual(runSweep({ vary: "years:2,3", fields: fields || null }));
    },
  );

  test("a sweep's table starts from each region's own rate", async () => {
    const { unemployment_before: before } = runSweep("vary=region:dc,oh").runs[0];
    const { stdout } = await jobflow("sweep --vary region:dc,oh");
    expect(stdout).toMatch(new RegExp(`Unemployment before.*\n +dc +[\\d,]+ +[\\d,]+ +${before.toFixed(2)}%`));
  });

  const huge = "sweep --years 2 --vary intensity:0:1:5000 --vary replaced:0:1:5000";
  test.each(["table", "csv", "json"])("a sweep's %s starts at once, and stops when its reader does", async (format) => {
    expect(await shell(`$JOBFLOW ${huge} --format ${format} | head -n 5 | wc -l`)).toMatchObject({ stdout: "5\n" });
  });

  test.skipIf(!existsSync("/dev/full")).each(["run", "run --format csv", "regions --format json", huge])(
    "%s says that the disk is full",
    async (line) => {
      const { code, stderr } = await shell(`$JOBFLOW ${line} > /dev/full`);
      expect([code, stderr.split("\n").at(-2)]).toEqual([1, "error: Cannot write the output: the disk is full."]);
    },
  );

  test.each(["run --format csv > $FOLDER/out", "export $FOLDER"])(
    "%s fails if only a part is written",
    async (line) => {
      const { code, stderr } = await shell(`ulimit -f 8; FOLDER=${scratch()}; $JOBFLOW ${line}`);
      expect([code, stderr]).toEqual([1, expect.stringMatching(/error: Cannot write .*too large/)]);
    },
  );

  test("run prints CSV alone on standard output, and the assumption beside it", async () => {
    const { stdout, stderr } = await jobflow("run --preset paper --shock llm --separation-rate 0.02 --format csv");
    expect(stdout).toBe(recordsCsv(runScenario("preset=paper&shock=llm&separation_rate=0.02").occupations));
    expect(stderr).toContain("Assumes that the total number of jobs");
  });

  test("--fields picks from JSON as the library does, picks columns, and is refused for a table", async () => {
    const json = await jobflow("run --preset ai-steady --fields totals --format json");
    const chosen = runScenario({ preset: "ai-steady", fields: "totals" });
    expect(Object.keys(chosen).sort()).toEqual(["assumption", "id", "totals", "warning"]);
    expect(JSON.parse(json.stdout)).toEqual(chosen);
    const csv = await jobflow("sweep --preset ai-fast --vary years:2,3 --fields years,jobs_lost --format csv");
    expect(csv.stdout).toMatch(/^years,jobs_lost\n2,\d/);
    expect((await jobflow("run --fields totals")).stderr).toContain("--fields needs --format json or csv");
  });

  test("run prints a table by default", async () => {
    expect((await jobflow("run --preset paper")).stdout).toMatch(/Unemployment +5\.36% +6\.71%[\s\S]*not a forecast/);
  });

  test("export writes an economy that run reads back, and overwrites nothing", async () => {
    const folder = scratch();
    expect((await jobflow(`export ${folder} --economy us-2025`)).code).toBe(0);
    expect((await jobflow(`export ${folder}`)).stderr).toContain("--force");
    const { stdout } = await jobflow(`run --economy-dir ${folder} --preset ai-steady --format json`);
    expect(JSON.parse(stdout).totals).toEqual(runScenario("preset=ai-steady").totals);
  });

  test.each([
    ["people --preset ai-steady", /Women +49% +56% +38%/],
    ["states --preset ai-steady --years 2 --format csv", /^region,name,jobs,.*\nal,Alabama,/],
    ["studies --preset ai-steady", /AI \(three ratings averaged\) +8% +3,009,240/],
  ])("%s prints its breakdown", async (line, printed) => {
    expect((await jobflow(line)).stdout).toMatch(printed);
  });

  test("run reads a table of scores, and reports on it", async () => {
    const { stdout, stderr } = await jobflow(
      "run --levels-file - --intensity 1 --scale percent --format json",
      "soc;score\n53-3032;90\n99-9999;5\n",
    );
    expect(JSON.parse(stdout).occupations.find(({ code }) => code === "9130").level).toBe(0.5356);
    expect(stderr).toContain('Row 3, "99-9999"');
  });

  test("occupation takes an everyday name", async () => {
    const { stdout } = await jobflow("occupation truck driver --shock llm");
    expect(stdout).toMatch(/^Driver\/sales workers and truck drivers \(9130\)[\s\S]*language-model scenario/);
  });

  test("simulate shows its progress on standard error", async () => {
    const { stdout, stderr } = await jobflow("simulate --workers 10000 --runs 2 --years 2 --after 0 --format json");
    expect(JSON.parse(stdout).runs).toHaveLength(2);
    expect(stderr).toContain("Simulating: 100%");
  });

  test("calibrate fits a user's series", async () => {
    const { observed } = runCycle();
    const csv = observed.month
      .map((month, k) => `${month},${observed.unemployment[k]},${observed.vacancy[k]}`)
      .join("\n");
    const { stdout, stderr } = await jobflow(
      "calibrate --series - --from 2001-01 --to 2007-06 --period 4",
      `month,unemployment,vacancy\n${csv}`,
    );
    expect(stdout).toMatch(/Calibrated on 78 months[\s\S]*Best fit +The paper's/);
    expect(stderr).toContain("Calibrating: 50%");
  });

  test.each([
    ["run --years 99", /years must be a number from 2 to 60/],
    ["run --yeers 9", /Did you mean --years/],
    ["run --levels-file nothing.csv", /Cannot read nothing.csv: there is no such file/],
    ["run --column a", /needs --levels-file/],
    ["occupation zzzzqq", /No occupation matches/],
    ["serve --port 99999", /port must be/],
  ])("%s fails with a message and no stack", async (line, message) => {
    const { code, stdout, stderr } = await jobflow(line);
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain("    at ");
  });
});
