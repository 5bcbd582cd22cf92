import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../shared/errors.ts";
import { MOST_UNPACKED_BYTES } from "../../../shared/tables/limits.ts";
import { chooseSheet, openSheets } from "../../../shared/tables/sheets.ts";
import { holds } from "../../support/properties.ts";
import { refusal, reportOf, sample, scored } from "../../support/tables.ts";
import { STYLES, understated, workbook, zip } from "../../support/workbook.ts";

const TABLE = [
  ["soc", "score"],
  ["41-2011", 0.72],
  ["13-2011", 0.5],
];
const LEVELS = { 4720: 0.72, "0800": 0.5 };
const hasTable = ({ rows }) => Number(rows.some(({ cells }) => cells.length > 1));
const cellsOf = (file) => chooseSheet(openSheets(file), undefined, hasTable).rows.map(({ cells }) => cells);

test("a workbook with inline strings", () => {
  expect(scored(sample("workbook.xlsx"))).toEqual({ 9130: 0.9, 4720: 0.72, "0020": 0.15, "0800": 0.5, 3255: 0.05 });
});

test("a sheet as the BLS lays it out", () => {
  const file = workbook({
    "Table 1.2": [
      ["Table 1.2 Exposure by occupation, 2024"],
      [],
      ["Title", "Code", "Type", "Exposure (1)"],
      ["Total, all occupations", "00-0000", "Summary", 400],
      ["  Sales and related occupations", "41-0000", "Summary", 300],
      ["    Cashiers(2)", "41-2011", "Line item", "72"],
      ["    Accountants and auditors", "13-2011", "Line item", 50],
      ["    Actors", "27-2011", "Line item", "—"],
      ["(1) In percent."],
    ],
  });
  expect(scored(file, "scale=percent&groups=skip")).toEqual(LEVELS);
  expect(scored(file, "scale=max&groups=skip")[4720]).toBe(1);
  const { sheet, unmatched, rows_blank } = reportOf(file, "scale=percent&groups=skip");
  expect([sheet, rows_blank, unmatched.map(({ row }) => row)]).toEqual(["Table 1.2", 1, [4, 5, 9]]);
});

describe("cells", () => {
  test.each([
    [{ value: 0.72, style: STYLES.percent }, "72%"],
    [{ value: 0.07, style: STYLES.customPercent }, "7%"],
    [{ value: 72, style: STYLES.percentSign }, "72%"],
    [{ value: 44501, style: STYLES.date }, "2021-11-01"],
    [{ value: 44501, style: STYLES.customDate }, "2021-11-01"],
    [{ value: 2.5, style: STYLES.days }, "2.5"],
    [0.1 + 0.2, "0.3"],
    [1.234, "1.2340"],
    ["R&D <1>_x000D_", "R&D <1>"],
    [{ runs: '<r><t>0.7</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r><rPh><t>x</t></rPh>' }, "0.7¹"],
  ])("%j reads %s", (cell, text) => {
    expect(cellsOf(workbook({ a: [[null, cell]] }))).toEqual([["", text]]);
  });

  test.each(["", "scale=percent"])("a percent format is applied once, with options %j", (options) => {
    const file = workbook({ a: [["41-2011", { value: 0.72, style: STYLES.percent }]] });
    expect(scored(file, options)).toEqual({ 4720: 0.72 });
  });

  test("a code that became a date is refused, also in a workbook that counts from 1904", () => {
    const file = workbook(
      { a: [...TABLE, [{ value: 43039, style: STYLES.date }, 0.1]] },
      { properties: 'date1904="1"' },
    );
    expect(refusal(file)).toMatchObject({ parameter: "dates", message: expect.stringContaining('"2021-11-01"') });
  });

  test("formulas give their stored results, and prefixes and absent addresses do no harm", () => {
    const cells = [
      "<x:c><x:f>1/2</x:f><x:v>0.5</x:v></x:c>",
      '<c t="e"><v>#N/A</v></c>',
      '<c t="b"><v>1</v></c>',
      "<c/>",
      "<c><f>A1</f><v/></c>",
    ];
    expect(cellsOf(workbook({ a: `<x:row>${cells.join("")}</x:row>` }))).toEqual([["0.5", "#N/A", "TRUE", "", "=A1"]]);
  });
});

describe("sheets", () => {
  const notes = [["Read me"], ["Table", 10, 2024], ["Example code", "41-2011"]];
  const industries = [
    ["NAICS code", "score"],
    [4110, 0.3],
    [1151, 0.2],
  ];

  test("the one that holds occupations is found", () => {
    const file = workbook({ Notes: notes, Industries: industries, Scores: TABLE, ".Old": TABLE, Empty: [] });
    expect([reportOf(file).sheet, scored(file)]).toEqual(["Scores", LEVELS]);
  });

  test("two that do are asked about", () => {
    const file = workbook({ Notes: notes, "R&D": TABLE, Other: [["41-2011", 0.1]] });
    expect(refusal(file)).toMatchObject({ parameter: "sheet", options: ["R&D", "Other"] });
    expect(scored(file, { sheet: "r&d" })).toEqual(LEVELS);
    expect(scored(file, "sheet=3")).toEqual({ 4720: 0.1 });
    expect(refusal(file, "sheet=9").options).toEqual(["Notes", "R&D", "Other"]);
  });

  test("none that does is an error that lists them, and so is a sheet of a text", () => {
    expect(refusal(workbook({ A: [["x"]], B: [] })).message).toMatch(/No sheet.*"A" and "B"/);
    expect(refusal("10,0.5", "sheet=1").message).toMatch(/not a workbook/);
  });

  test("one that is too large does not stop another from being read", () => {
    const file = workbook({ Tasks: "<row><c><v>1</v></c></row>".repeat(21_000), Scores: TABLE });
    expect(refusal(file).options).toEqual(["Tasks", "Scores"]);
    expect(scored(file, "sheet=Scores")).toEqual(LEVELS);
  });

  test("text, JSON and a workbook give the same rows", () => {
    const rows = [
      ["a", "b"],
      ["1", "2"],
    ];
    const files = [
      "a;b\n1;2",
      '[["a","b"],[1,2]]',
      workbook({
        Title: [["Moves"]],
        Data: [
          ["a", "b"],
          [1, 2],
        ],
      }),
    ];
    expect(files.map(cellsOf)).toEqual([rows, rows, rows]);
  });
});

describe("limits", () => {
  const padding = `<p>${" ".repeat(1017)}</p>`.repeat(MOST_UNPACKED_BYTES / 1024);
  const long = { "xl/sharedStrings.xml": `<sst><si><t>${"a".repeat(30_000)}</t></si></sst>` };

  test.each([
    ["unpacked size", () => workbook({ a: padding }), /20 MB when unpacked/],
    ["an unpacked size that is understated", () => understated(workbook({ a: padding })), /20 MB when unpacked/],
    ["columns", () => workbook({ a: '<row><c r="XFD1"><v>1</v></c></row>' }), /500 columns/],
    ["cells", () => workbook({ a: '<row><c r="SF1"><v>1</v></c></row>'.repeat(2001) }), /1,000,000 cells/],
    ["one cell", () => workbook({ a: `<row><c><v>${"1".repeat(300_000)}</v></c></row>` }), /in one cell/],
    [
      "a string used many times",
      () => workbook({ a: '<row><c t="s"><v>0</v></c></row>'.repeat(400) }, { parts: long }),
      /10,000,000 characters/,
    ],
    ["parts", () => zip(Object.fromEntries(Array.from({ length: 2001 }, (_, k) => [`p${k}`, ""]))), /2,000 parts/],
    ["rows of JSON", () => `[${"{},".repeat(600_000)}{}]`, /25,000 JSON objects/],
    ["nested JSON", () => "[".repeat(200_000), /20 levels/],
  ])("%s", (_, file, message) => {
    expect(refusal(file())).toMatchObject({ status: 413, message: expect.stringMatching(message) });
  });
});

test.each([
  ["\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0", /neither text nor an .xlsx/],
  ["r\x02\x01\0\x03\0\0\0", /neither text nor an .xlsx/],
  [zip({ "content.xml": "" }), /neither text nor an .xlsx/],
  [zip({ "xl/workbook.bin": "" }), /neither text nor an .xlsx/],
  [zip({ "scores.csv": "10,0.5" }), /neither text nor an .xlsx/],
  [workbook({ a: TABLE }).subarray(0, 1000), /damaged or cut short/],
  [workbook({ a: "<row><c></row>" }), /damaged/],
  [workbook({ a: "<a>".repeat(200) + "</a>".repeat(200) }), /damaged/],
])("file %# is refused as %s", (file, message) => {
  expect(refusal(typeof file === "string" ? Buffer.from(file, "latin1") : file).message).toMatch(message);
});

test("a workbook with any byte changed is read or refused, and never crashes", () => {
  const whole = workbook({ a: TABLE });
  holds(
    fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
      try {
        reportOf(whole.with(at, byte));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    300,
  );
});
