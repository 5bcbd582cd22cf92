import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { dataVersion, writeDataset } from "../../../scripts/data/files.ts";

const DATASET = { list: [{ a: 1 }, [2, 3]], record: { 'a "key"': [1, 2], b: null } };

test("a dataset is written with a line for each item, beside its version", () => {
  const parent = mkdtempSync(join(tmpdir(), "jobflow-data-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const folder = join(parent, "new", "folder");
  const version = writeDataset(folder, DATASET);
  expect(version).toBe(dataVersion(DATASET));
  expect(
    Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")])),
  ).toEqual({
    "list.json": '[\n{"a":1},\n[2,3]\n]\n',
    "record.json": '{\n"a \\"key\\"":[1,2],\n"b":null\n}\n',
    "version.json": `"${version}"\n`,
  });
});

test("the version depends on the files' names and contents, but not on their order", () => {
  const { list, record } = DATASET;
  const version = dataVersion({ list, record });
  expect(version).toMatch(/^[0-9a-f]{12}$/);
  expect(dataVersion({ record, list })).toBe(version);
  expect(dataVersion({ list, renamed: record })).not.toBe(version);
  expect(dataVersion({ list: list.toReversed(), record })).not.toBe(version);
});
