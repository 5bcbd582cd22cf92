import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { apiOptions } from "../../cli/server/options.ts";
import { readLevelsTable } from "../../shared/library.ts";
import { useServer } from "../support/server.ts";
import { sample } from "../support/tables.ts";
import { understated, workbook } from "../support/workbook.ts";

function formOf(file, fields = 0) {
  const form = new FormData();
  for (let k = 0; k < fields; k++) form.append("note", "x");
  form.set("file", new Blob([file]), "scores");
  return form;
}

describe("POST /shocks", () => {
  const server = useServer();

  test("a workbook that the library would read has too many cells for the API", async () => {
    const body = workbook({ a: '<row><c r="SF1"><v>1</v></c></row>'.repeat(1201) });
    expect((await server.json("/shocks", { method: "POST", body })).detail).toContain("600,000 cells");
  });

  const post = (body) => server.json("/shocks", { method: "POST", body });

  test("reads a workbook as the library does, whole or in a form", async () => {
    const file = sample("workbook.xlsx");
    expect(await post(file)).toEqual(readLevelsTable(file));
    expect(await post(formOf(file))).toEqual(readLevelsTable(file));
  });

  test("reads Windows-1252, and counts codes as the library does", async () => {
    const file = Buffer.from("code,\x93\x80\x94\n53\x963032,0.9", "latin1");
    expect(await post(file)).toEqual(readLevelsTable("code,“€”\n53-3032,0.9"));
  });

  test("reads the stacked table that is chosen, and suggests titles as the library does", async () => {
    const file = sample("stacked.xlsx");
    expect(await post(file)).toMatchObject({ status: 400, parameter: "table" });
    expect(await server.json("/shocks?table=2", { method: "POST", body: file })).toEqual(
      readLevelsTable(file, "table=2"),
    );
    const titles = "Cashiers,0.1\nPolice,0.2";
    expect(await post(titles)).toEqual(readLevelsTable(titles));
  });

  test("refuses a workbook that unpacks to more than it says", async () => {
    const file = understated(workbook({ a: `<p>${" ".repeat(1017)}</p>`.repeat(30_000) }));
    expect(await post(file)).toMatchObject({ status: 413, detail: expect.stringContaining("unpacked") });
  });

  test("takes a form of 20 parts, and no more", async () => {
    expect((await post(formOf("10,0.5", 19))).report.rows_used).toBe(1);
    expect(await post(formOf("10,0.5", 20))).toMatchObject({
      status: 413,
      detail: expect.stringContaining("20 parts"),
    });
  });
});

describe("with a limit of one request", () => {
  const server = useServer(() => apiOptions(1));

  test("a form that is refused still counts", async () => {
    const post = async () => (await server.api("/shocks", { method: "POST", body: formOf("10,0.5", 20) })).status;
    // The limiter's minute may turn between two requests, but not twice in three.
    const statuses = [await post(), await post(), await post()];
    expect(statuses[0]).toBe(413);
    expect(statuses).toContain(429);
  });
});

test("no module of the Worker loads the reader of workbooks until it is asked to", () => {
  const modules = readdirSync("dist/worker").filter((name) => name.endsWith(".js"));
  const source = (name) => readFileSync(`dist/worker/${name}`, "utf8");
  const readers = modules.filter((name) => source(name).includes("sharedStrings"));
  expect(readers).toHaveLength(1);
  const mentions = modules.flatMap((name) => source(name).match(new RegExp(`.{7}"\\./${readers[0]}"`, "g")) ?? []);
  expect(new Set(mentions)).toEqual(new Set([`import("./${readers[0]}"`]));
});
