// Tables that are laid out for people to read: merged cells, stacked tables, nested fields and groups of codes.
import { describe, expect, test } from "vitest";
import { refusal, reportOf, sample, scored } from "../../support/tables.ts";
import { workbook } from "../../support/workbook.ts";

const HIGH = { 9130: 0.9, 5120: 0.4, "0120": 0.25, 4720: 0.755, 3255: 0.1 };
const merged = (rows, ...merges) => workbook({ a: rows }, { merges });

describe("merged cells", () => {
  test("a scenario holds for every row that it covers", () => {
    const file = sample("merged-scenario.xlsx");
    expect(refusal(file).options).toEqual(["Scenario=Low", "Scenario=High"]);
    expect(scored(file, { where: "Scenario=High" })).toEqual(HIGH);
  });

  test("so does a code", () => {
    const file = sample("merged-code.xlsx");
    expect(refusal(file).options).toEqual(["Year=2025", "Year=2030"]);
    expect(scored(file, { where: "Year=2030" })).toEqual(HIGH);
  });

  test("so does a score, down or across", () => {
    expect(scored(sample("merged-score.xlsx"))).toEqual({ ...HIGH, 5120: 0.9 });
    const file = merged(
      [
        ["soc", "low", "high"],
        ["41-2011", 0.1, 0.2],
        ["13-2011", 0.5],
      ],
      "B3:C3",
    );
    expect(scored(file, "column=high")).toEqual({ 4720: 0.2, "0800": 0.5 });
  });

  test("a header of two rows names each column", () => {
    const rows = [
      ["soc", "Exposure", null, "Jobs"],
      [null, 2025, 2030, 2025, 2030],
      ["41-2011", 0.1, 0.2, 3001, 2901],
    ];
    const file = merged(rows, "A1:A2", "B1:C1", "D1:E1");
    expect(refusal(file).options).toEqual(["Exposure 2025", "Exposure 2030", "Jobs 2025", "Jobs 2030"]);
    expect(reportOf(file, { column: "Exposure 2030" })).toMatchObject({ key: "soc", scored: [{ level: 0.1986 }] });
    expect(scored(file, { column: "2030 (column 3)" })).toEqual({ 4720: 0.2 });
  });

  test("a title is not a header, and a widened column is not two", () => {
    const file = merged([["My index"], ["41-2011", null, 0.2]], "A1:XFD1", "A2:B2", "C2:D2");
    expect(reportOf(file)).toMatchObject({ column: "column 3", scored: [{ code: "4720", level: 0.1986 }] });
  });

  test("covered cells count toward the limits", () => {
    const file = merged(Array(2000).fill([10, 0.5]), ...Array(600).fill("A1:A1048576"));
    expect(refusal(file).status).toBe(413);
  });
});

describe("stacked tables", () => {
  test("are asked about", () => {
    const file = sample("stacked.xlsx");
    const { parameter, options } = refusal(file);
    expect([parameter, options]).toEqual(["table", ["1: Low scenario (row 1)", "2: High scenario (row 9)"]]);
    expect(scored(file, { table: options[1] })).toEqual(HIGH);
    expect(scored(file, "table=1")[9130]).toBe(0.18);
    expect(scored(file, "table=all")[9130]).toBe(0.54);
    expect(refusal(file, "table=3").options).toEqual(options);
  });

  test.each([
    ["the same header", "soc,score\n41-2011,0.1\nsoc,score\n41-2011,0.8"],
    ["columns in another order", "soc,score\n41-2011,0.1\nscore,soc\n0.8,41-2011"],
    ["other names", "soc,low\n41-2011,0.1\n\ncode,high\n41-2011,0.8"],
    ["titles under one header", "soc,score\nLow\n41-2011,0.1\nHigh\n41-2011,0.8"],
  ])("in CSV, with %s", (_, file) => {
    expect(refusal(file).parameter).toBe("table");
    expect(scored(file, "table=2")).toEqual({ 4720: 0.8 });
  });

  test("with scores that could be codes", () => {
    const file = "code,score\n4720,10\n800,20\ncode,score\n4720,50\n800,60";
    expect(refusal(file, "scale=percent").parameter).toBe("table");
  });

  test("pages that repeat a header are one table", () => {
    expect(scored("soc,score\n41-2011,0.1\nsoc,score\n13-2011,0.8")).toEqual({ 4720: 0.1, "0800": 0.8 });
  });
});

test("two scores for one code are averaged only when asked", () => {
  const file = sample("hidden-row.xlsx");
  expect(refusal(file)).toMatchObject({ message: expect.stringMatching(/"41-2011".*rows 5 and 7/), options: ["all"] });
  expect(scored(file, "where=all")[4720]).toBe(0.4025);
  expect(scored("4720,0.5\n4720,\n4720,0.5")).toEqual({ 4720: 0.5 });
  expect(reportOf("11-1011.00,0.2\n11-1011.03,0.4").warnings).toEqual([]);
});

test("nested numbers are columns", () => {
  const file = sample("nested-scores.json");
  expect(refusal(file).options).toEqual(["employment", "exposure.model_a", "exposure.model_b"]);
  expect(scored(file, "column=exposure.model_a")).toEqual({ 4720: 0.8, "0800": 0.5, 3255: 0.1 });
  expect(scored(JSON.stringify([{ soc: "41-2011", score: 0.3, vector: Array(768).fill(0.1) }]))).toEqual({ 4720: 0.3 });
  expect(scored('[{"soc": "41-2011", "like": ["43-3071"], "runs": [{"score": 0.3}]}]')).toEqual({ 4720: 0.3 });
});

describe("ISCO-08's wider groups", () => {
  test("are passed over where the table has narrower ones", () => {
    const file = sample("isco-with-parent-rows.csv").toString();
    expect(scored(file)).toMatchObject({ 4720: 0.4, 5120: 0.9 });
    expect(reportOf(file).unmatched.map(({ text }) => text)).toEqual(["4000", "4100", "4300", "4310", "5000", "5200"]);
    expect(scored("isco,score\n4,0.1\n43,0.1\n431,0.1\n4311,0.9")).toEqual(scored("isco,score\n4311,0.9"));
  });

  test("otherwise hold for their unit groups", () => {
    const file = sample("isco-three-digit.csv").toString();
    expect(scored(file)[4720]).toBe(0.4);
    expect(scored(`My index\n${file.replace("isco_", "")}`, "system=isco-08")).toEqual(scored(file));
    expect(scored("isco,score\n431,0.7")).toEqual(scored("isco,score\n4311,0.7\n4312,0.7\n4313,0.7"));
    expect(scored("isco,score\n52.0,0.4")[4720]).toBe(0.4);
  });
});

describe("several codes in a cell", () => {
  test("each take the score", () => {
    const file = sample("several-codes-in-a-cell.csv");
    expect(scored(file)).toEqual({ 9030: 0.3, "0040": 0.6, "0050": 0.6, 4720: 0.8, "0800": 0.5, 5120: 0.9 });
    expect(reportOf(file)).toMatchObject({ rows_read: 5, rows_used: 5 });
  });

  test.each(["41-2011|13-2011", "41-2011; 13-2011", '"41-2011,13-2011"', "41-2011 and 13-2011", "4720/0800"])(
    "%s",
    (cell) => {
      expect(scored(`code,score\n${cell},0.3`)).toEqual({ 4720: 0.3, "0800": 0.3 });
    },
  );

  test("are reported if one is unknown", () => {
    expect(reportOf("soc,score\n43-3071,0.1\n41-2011 | 99-9999,0.3").unmatched).toMatchObject([{ row: 3 }]);
  });
});

test.each(["relative-parts.xlsx", "utf16-parts.xlsx"])("%s is read", (name) => {
  expect(scored(sample(name))).toEqual(HIGH);
});
