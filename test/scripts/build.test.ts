import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { filesIn } from "../../scripts/build/fingerprint.ts";
import { make } from "../../scripts/build/make.ts";
import type { Target } from "../../scripts/build/target.ts";
import { bundleWorker } from "../../scripts/build/worker.ts";

let root: string;
const at = (path: string) => join(root, path);
const read = (path: string) => readFileSync(at(path), "utf8");
function write(path: string, text: string) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), text);
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "jobflow-build-"));
});
afterEach(() => rmSync(root, { recursive: true }));

describe("targets", () => {
  /** Copies a folder's files to out/<name>, trimmed. */
  const copy = (name: string, from: string, after = async () => {}): Target => ({
    name,
    outputs: [at(`out/${name}`)],
    async build(earlier) {
      await earlier(at(from));
      await setTimeout(1);
      for (const file of readdirSync(at(from))) write(`out/${name}/${file}`, read(`${from}/${file}`).trim());
      await after();
      return [at(from)];
    },
  });
  const usual = () => [copy("a", "a"), copy("b", "b"), copy("c", "out/a")];
  const fail = () => Promise.reject(new Error("Broken."));

  async function run(targets = usual()) {
    const lines: string[] = [];
    const ok = await make(targets, { stamps: at("stamps"), common: [at("lock")], report: (line) => lines.push(line) });
    return { ok, lines, built: lines.flatMap((line) => /^Built (\w+)/.exec(line)?.[1] ?? []).sort() };
  }

  beforeEach(async () => {
    for (const path of ["a/one", "a/two", "b/one", "lock"]) write(path, path);
    expect(await run()).toMatchObject({ ok: true, built: ["a", "b", "c"] });
  });

  test.each([
    ["nothing changes", () => {}, []],
    ["an input is saved unchanged", () => write("a/one", "a/one"), []],
    ["an input is edited", () => write("b/one", "new"), ["b"]],
    ["an input is added", () => write("b/two", ""), ["b"]],
    ["an earlier target's output changes", () => write("a/one", "new"), ["a", "c"]],
    ["an earlier target's output comes out the same", () => write("a/one", "a/one "), ["a"]],
    ["a common input is edited", () => write("lock", "new"), ["a", "b", "c"]],
    ["an output is deleted", () => rmSync(at("out/b/one")), ["b"]],
    ["an output is edited", () => write("out/b/one", "tampered"), ["b"]],
    ["a stamp is cut short", () => write("stamps/b.json", "{"), ["b"]],
  ])("when %s, only those affected are built, once", async (_, change, built) => {
    change();
    expect(await run()).toMatchObject({ ok: true, built });
    expect((await run()).lines).toEqual([]);
  });

  test("a new setting is a change", async () => {
    expect((await run([copy("a", "a"), { ...copy("b", "b"), setting: "new" }])).built).toEqual(["b"]);
  });

  test("stale outputs go, and other targets' stay", async () => {
    rmSync(at("a/two"));
    await run();
    expect(filesIn(at("out"))).toEqual(["out/a/one", "out/b/one", "out/c/one"].map(at));
  });

  test("a failure stops only what depends on it, and is built again even if the edit is undone", async () => {
    for (const path of ["a/one", "b/one"]) write(path, "new");
    const { ok, built, lines } = await run([copy("a", "a", fail), ...usual().slice(1)]);
    expect([ok, built]).toEqual([false, ["b"]]);
    expect(lines).toContain("Could not build a: Broken.");
    expect(lines).toContain("Could not build c: it needs a.");
    write("a/one", "a/one");
    expect((await run()).built).toEqual(["a"]);
    expect(read("out/a/one")).toBe("a/one");
  });

  test("a target has no stamp while it is built, so an interruption leaves it out of date", async () => {
    write("b/one", "new");
    expect((await run([copy("b", "b", async () => expect(existsSync(at("stamps/b.json"))).toBe(false))])).ok).toBe(
      true,
    );
  });

  test("an edit made during a build is picked up by the next", async () => {
    write("b/one", "new");
    await run([copy("b", "b", () => setTimeout(30).then(() => write("b/one", "newer")))]);
    await run();
    expect(read("out/b/one")).toBe("newer");
  });
});

describe("the build id", () => {
  const bundled = (origin = "https://example.org") => bundleWorker(at("index.ts"), origin);

  beforeEach(() => {
    write(
      "index.ts",
      `import table from "./generated/table.ts"; import kernel from "./generated/kernel.wasm"; import name from "library";
       export default [BUILD_ID, SITE_URL, table, kernel, name, () => import("./lazy.ts")];`,
    );
    for (const path of ["generated/table.ts", "generated/kernel.wasm", "node_modules/library/index.js", "lazy.ts"])
      write(path, "export default 1;");
  });

  test("is in the bundle, and ignores what is not", async () => {
    const { id, modules } = await bundled();
    expect(modules.find(({ name }) => name === "index.js")?.contents).toContain(`"${id}"`);
    write("lazy.ts", "export default 1; // A comment.");
    expect((await bundled()).id).toBe(id);
  });

  test.each(["generated/table.ts", "generated/kernel.wasm", "node_modules/library/index.js", "lazy.ts"])(
    "changes with %s",
    async (path) => {
      const { id } = await bundled();
      write(path, "export default 2;");
      expect((await bundled()).id).not.toBe(id);
    },
  );

  test("changes with the site's address", async () => {
    expect((await bundled("https://example.com")).id).not.toBe((await bundled()).id);
  });
});
