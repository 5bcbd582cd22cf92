import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { InputError } from "../../../shared/errors.ts";
import { readLevelsTable } from "../../../shared/library.ts";
import { decodeLevels } from "../../../shared/scenario/token.ts";
import { MOST_BYTES, MOST_ROWS } from "../../../shared/tables/limits.ts";
import { MOST_UNMATCHED, UPLOAD_FIELDS } from "../../../shared/tables/scores/fields.ts";
import { upload } from "../../../shared/tables/scores/schema.ts";
import { templateCsv } from "../../../shared/tables/scores/template.ts";
import { holds } from "../../support/properties.ts";
import { refusal, reportOf, sample, scored } from "../../support/tables.ts";

type File = string | Uint8Array;

const PLAIN = "code,score\n0010,0.25\n9130,0.72\n";
const LEVELS = { "0010": 0.25, 9130: 0.72 };

describe("files as people save them", () => {
  test.each<[string, File]>([
    ["plain", PLAIN],
    ["UTF-8 with a BOM", Buffer.from(`\ufeff${PLAIN}`)],
    ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
    ["UTF-16, big-endian", Buffer.from(`\ufeff${PLAIN}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from("m\xe9tier,score\n0010\xa0,0.25\n9130,0.72", "latin1")],
    ["mixed line endings", "code,score\r\n0010,0.25\r9130,0.72\n"],
    ["semicolons and decimal commas", "code;score\n10;0,25\n9130;0,72"],
    ["tabs and percentages", "code\tscore\n10.0\t25%\n9130.0\t72,0 %"],
    ["quoted decimal commas", '"code","score"\n"0010", "0,25"\n"9130","0,72"'],
    ["Excel's separator line", "sep=;\ncode;score\n10;.25\n9130;7.2E-1"],
    ["codes kept as text or grouped", 'code,score\n="0010",0.25\n"9,130",0.72'],
    ["a title and notes above the header", `[Draft] Exposure, 2024,,\nSource:,BLS\n\n${PLAIN}`],
    ["no header", "0010,0.25\n9130,0.72"],
    ["a title and no header", "My index\n0010,0.25\n9130,0.72"],
    ["blank rows and stray spaces", " CODE , Score \n\n,,\n 0010\u00a0, 0.25 ,,\n\n9130 ,0.72\n,\n"],
    ["extra columns", 'note,score,code\n"two\nlines; ""quoted""",0.25,10\n6" pipe,0.72,9130'],
    ["a stray opening quote", 'code,score,note\n10,0.25,"check\n9130,0.72,'],
    ["pandas's index", ",code,score\n0,10,0.25\n1,9130,0.72"],
    ["broad and O*NET codes", "soc,score\n11-1010,0.25\n53-3032.00,0.72"],
    ["titles", "job;score\nCHIEF EXECUTIVES;0,25\nDriver/sales workers & truck drivers;0,72"],
    ["JSON records", '[{"code": 10, "score": 0.25}, {"score": "72%", "code": "9130"}, {"code": 20, "score": NaN}]'],
    ["JSON with NaN in a list", '[["0010", NaN, 0.25], [9130, NaN, 0.72], [20, NaN, NaN]]'],
    ["JSON pairs", '[["code", "score"], ["0010", 0.25], [9130, 0.72]]'],
    ["a JSON object", '{"9130": 0.72, "0010": 0.25, "0020": null}'],
    ["JSON in an envelope", '{"source": "x", "data": [["0010", 0.25], ["9130", 0.72]]}'],
    ["JSON under a comment", '// Exported\n{"9130": 0.72, "0010": 0.25}'],
    ["full-width digits", "code,score\n10,０．２５\n9130,７２％"],
    ["a Markdown fence", '```json\n{"9130": 0.72, "0010": 0.25}\n```\n'],
  ])("%s", (_, file) => expect(scored(file)).toEqual(LEVELS));

  test.each<[string, File, RegExp]>([
    ["the start of a zip archive", Buffer.from("PK\x03\x04\x14\0"), /damaged or cut short/],
    ["an image", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"), /neither text nor/],
    ["an empty file", "", /no rows/],
    ["a header alone", "code,score\n", /no rows/],
    ["prose", "Dear all,\nsee attached", /No row names an occupation/],
    ["broken JSON", '{"9130": 0.5,}', /JSON.*cannot be parsed/],
    ["JSON that is cut short", '[["9130", 0.5], ["0010", NaN', /JSON.*cannot be parsed/],
    ["JSON of another shape", '[["9130", 0.5], 7]', /Entry 2/],
    ["a score in words", "code,score\n\n10,0.2\n20,high", /^Row 4: "high" is not a number/],
    ["an unquoted decimal comma", "code,score\n10,0,25", /^Row 2 has 3 cells but the header has 2/],
    ["only codes outside the model", "code,score\n2060,0.5", /No row matches.*outside the model/],
    ["every level at 1", templateCsv(US_2016).replaceAll(",\n", ",1\n"), /Every level is 1/],
  ])("%s is refused", (_, file, message) => expect(refusal(file).message).toMatch(message));

  test("the limits are exact, and give a 413", () => {
    const rows = (n: number) => `code,score\n${"10,0.5\n".repeat(n)}`;
    const panel = Array.from({ length: MOST_ROWS }, (_, i) => `${i % 2 ? 10 : 9130},m${(i >> 1) % 100},0.${i % 200}`);
    expect(scored(["code,model,score", ...panel].join("\n"), "where=model=m3")).toEqual({ "0010": 0.7, 9130: 0.6 });
    expect(scored(PLAIN.padEnd(MOST_BYTES))).toEqual(LEVELS);
    const tooLarge = [
      rows(MOST_ROWS + 1),
      PLAIN.padEnd(MOST_BYTES + 1),
      "é".repeat(MOST_BYTES / 2 + 1),
      "1,".repeat(501),
      JSON.stringify(Array(50_000).fill({ code: 10, score: 0.5 })),
      JSON.stringify(Array.from({ length: 5000 }, (_, i) => ({ code: 10, [`k${i % 400}`]: 0.5 }))),
    ];
    expect(tooLarge.map((file) => refusal(file).status)).toEqual(tooLarge.map(() => 413));
  });
});

describe("what cannot be known is asked", () => {
  test("the column of scores", () => {
    const file = "code,2020,GPT-4\n10,0.1,0.25\n9130,0.2,0.72";
    expect(refusal(file)).toMatchObject({ parameter: "column", options: ["2020", "GPT-4"] });
    expect(scored(file, "column=gpt-4")).toEqual(LEVELS);
    expect(scored(file, "column=3")).toEqual(LEVELS);
    expect(refusal(file, "column=gpt4").parameter).toBe("column");
  });

  test("columns with no name, or the same one", () => {
    expect(refusal("10,0.1,0.25").options).toEqual(["column 2", "column 3"]);
    expect(scored("code,x,X\n10,0.1,0.25", { column: "X (column 3)" })).toEqual({ "0010": 0.25 });
  });

  test("the column of occupations, when scores could be codes", () => {
    expect(refusal("10,50\n20,40", "scale=percent")).toMatchObject({ parameter: "key" });
    const levels = { "0010": 0.5, "0020": 0.4 };
    expect(scored("10,50\n20,40", "scale=percent&key=1")).toEqual(levels);
    expect(scored("id,score\n10,50\n20,40\n9999,10", "scale=percent")).toEqual(levels);
  });

  test("the scale, from those that fit", () => {
    const file = "code,score\n10,25\n9130,72";
    expect(refusal(file)).toMatchObject({
      message: expect.stringMatching(/^Row 2: "25" is outside 0 to 1.*scale=/),
      parameter: "scale",
      options: ["percent", "max", "min-max"],
    });
    expect(refusal("10,-1.5\n9130,0.5").options).toEqual(["min-max"]);
    expect(refusal("9130,0.5", "scale=min-max").options).toContain("unit");
  });

  test.each([
    ["percent", [0.01, 0.02, 0.04]],
    ["out-of-10", [0.1, 0.2, 0.4]],
    ["out-of-5", [0.2, 0.4, 0.8]],
    ["max", [0.25, 0.5, 1]],
    ["min-max", [0, 0.3333, 1]],
  ])("scale=%s", (scale, levels) => {
    expect(Object.values(scored("4720,1\n5520,2\n9130,4", { scale }))).toEqual(levels);
  });

  test("a percent sign is not applied twice", () => {
    expect(scored("code,score\n10,25%\n9130,72", "scale=percent")).toEqual(LEVELS);
    expect(scored("10,25%\n9130,0.72")).toEqual(LEVELS);
    expect(scored("10,0.5\n9130,72.5", "scale=percent")).toEqual({ "0010": 0.005, 9130: 0.725 });
  });

  test("a column that mixes scales is refused, whatever the scale", () => {
    const file = sample("mixed-scales.csv").toString();
    for (const options of ["", "scale=percent", "scale=max"])
      expect(refusal(file, options).message).toMatch(/mixes scales: "60%" in row 2, "0.35" in row 3 and "35" in row 4/);
    expect(refusal(file.replace("%", ""), "scale=percent").message).toMatch(/mixes scales/);
    expect(refusal("10,25%\n9130,72", "scale=max").message).toMatch(/mixes scales/);
  });

  test("the decimal mark, unless the column shows it", () => {
    const file = "code;score\n10;1,250\n9130;5";
    expect(refusal(file, "scale=max")).toMatchObject({ parameter: "decimal", options: ["point", "comma"] });
    expect(scored(file, "scale=max&decimal=comma")["0010"]).toBe(0.25);
    expect(scored(file, "scale=max&decimal=point")[9130]).toBe(0.004);
    expect(scored(`${file},0`, "scale=max")["0010"]).toBe(0.25);
  });

  test("the system, only if it changes a level", () => {
    expect(reportOf("11-1011,0.5").system).toBe("soc-2018");
    const file = "soc,score\n29-2099,0.5";
    expect(refusal(file)).toMatchObject({ parameter: "system", options: ["soc-2018", "soc-2010"] });
    expect(scored(file, "system=soc-2010")).not.toEqual(scored(file, "system=soc-2018"));
    expect(reportOf(`${file}\n29-1062,0.1`).system).toBe("soc-2010");
    expect(reportOf("10,0.5\n1021,0.5").system).toBe("census-2018");
    expect(refusal(PLAIN, "system=soc-2018").options).toEqual(["census-2010", "census-2018"]);
  });

  test("codes of another kind are not matched by chance", () => {
    const { message, options } = refusal("code,score\n1117,0.3\n2517,0.5\n4110,0.6");
    expect(message).toContain("by chance");
    expect(options).toBeUndefined();
  });

  test.each(["Nov-21", "21-Nov", "nov.-21", "1-Nov-21", "11/1/2021", "01.11.2021", "2021-11-01 00:00:00", "44501"])(
    "%s is a code that Excel turned into a date",
    (date) => {
      const file = `soc,score\n11-1011,0.25\n${date},0.4\n53-3032,0.72`;
      expect(refusal(file)).toMatchObject({ message: expect.stringMatching(/^Row 3: .*date/), parameter: "dates" });
      expect(scored(file, "dates=skip")).toEqual(LEVELS);
      expect(reportOf(file, "dates=skip").unmatched).toEqual([
        { row: 3, text: date, reason: expect.stringContaining("date") },
      ]);
    },
  );
});

describe("merging and filling in", () => {
  test("rows are averaged within a code, and then codes within an occupation", () => {
    const { merged } = reportOf("soc,score\n11-1011.00,0.2\n11-1011.03,0.4\n11-1031.00,0.9", "weights=codes");
    expect(merged).toEqual([{ code: "0010", title: US_2016.occupations[0].title, level: 0.6, rows: [2, 3, 4] }]);
  });

  test("a split code is weighted by its share", () => {
    // Of Census 2018's 4461, 17.58% is outside the model and the rest is in 4460.
    const { merged } = reportOf("4461,1\nEmbalmers and funeral attendants,0", "system=census-2018&weights=codes");
    expect(merged[0].level).toBeCloseTo(0.8242 / 1.8242, 4);
  });

  test("a broad code gives way to its detailed codes", () => {
    expect(scored("29-1120,0.2\n29-1123,0.8")).toMatchObject({ 3150: 0.2, 3160: 0.8 });
    expect(reportOf("11-1010,0.2\n11-1011,0.8").unmatched).toMatchObject([
      { row: 1, reason: expect.stringContaining("broad") },
    ]);
  });

  test("a repeated key of a JSON object is not lost", () => {
    expect(reportOf('{"9130": 0.2, "10": 0.5, "9130": 0.4}', "where=all").merged).toMatchObject([
      { level: 0.3, rows: [1, 3] },
    ]);
  });

  test("group-mean weights by employment, and falls back to 0 for a group with no score", () => {
    const { left_out, summary } = reportOf("10,0.2\n20,0.8", "missing=group-mean");
    const [a, b] = ["0010", "0020"].map((code) => US_2016.occupations[US_2016.indexOf(code)].employment);
    expect(left_out[0]).toMatchObject({ code: "0040", filled: "group-mean" });
    expect(left_out[0].level).toBeCloseTo((0.2 * a + 0.8 * b) / (a + b), 4);
    expect(left_out.at(-1)).toMatchObject({ level: 0, filled: "zero" });
    expect(summary.at(-1)).toMatch(/no score at all in 21 groups/);
  });

  test("the report accounts for every row", () => {
    const rows = ["My index", "", "SOC,Score", "15-1252,0.5", "15-1251,NA", "29-1062,0.1", "21-2099,0.1"];
    const report = reportOf([...rows, "15-0000,0.1", "15-1254,0.3", "Total,99"].join("\n"), "groups=skip");
    expect(report).toMatchObject({ system: "soc-2018", key: "SOC", column: "Score", occupations_scored: 2 });
    expect(report).toMatchObject({ rows_read: 7, rows_used: 2, rows_blank: 1, rows_unmatched: 4 });
    expect(report.unmatched).toEqual([
      { row: 6, text: "29-1062", reason: expect.stringContaining("code in SOC 2010") },
      { row: 7, text: "21-2099", reason: expect.stringContaining("outside the model") },
      { row: 8, text: "15-0000", reason: expect.stringContaining("whole group") },
      { row: 10, text: "Total", reason: expect.stringContaining("not a code or an exact title") },
    ]);
    expect(report.left_out.map(({ level }) => level)).toEqual(Array(462).fill(0));
  });

  test("a long list of unmatched rows is counted in full and cut short", () => {
    const { rows_unmatched, unmatched } = reportOf(PLAIN + "other,0.5\n".repeat(MOST_UNMATCHED + 5));
    expect([rows_unmatched, unmatched.length]).toEqual([MOST_UNMATCHED + 5, MOST_UNMATCHED]);
  });
});

describe("the template", () => {
  test("filled in, it scores every occupation, by code or by title", () => {
    let i = 0;
    const file = templateCsv(US_2016).replaceAll(",\n", () => `,${i++ / 1000}\n`);
    const levels = Object.fromEntries(US_2016.occupations.map(({ code }, i) => [code, i / 1000]));
    expect(scored(file)).toEqual(levels);
    expect(scored(file, "system=title&column=level")).toEqual(levels);
    expect(scored(file, "key=title")).toEqual(levels);
  });

  test("partly filled in and saved by a European Excel, it scores those rows", () => {
    const cells: Record<string, string> = { "0010": "0,25", 9130: "72%" };
    const lines = US_2016.occupations.map(({ code, title }) => `${Number(code)};${title};${cells[code] ?? ""}`);
    expect(scored(["code;title;level", ...lines].join("\r\n"))).toEqual(LEVELS);
  });

  test("it is ASCII, which Excel opens correctly with no BOM", () =>
    expect(templateCsv(US_2016)).toMatch(/^[ -~\n]+$/));
  test("left blank, it is refused", () =>
    expect(refusal(templateCsv(US_2016)).message).toMatch(/No column holds scores/));
});

describe("any input gives a valid result or an InputError", () => {
  const choices = (name: "system" | "scale" | "missing" | "dates" | "weights" | "titles") =>
    fc.constantFrom(...Object.keys(UPLOAD_FIELDS[name].choices));
  const options = fc.record(
    {
      system: choices("system"),
      scale: choices("scale"),
      missing: choices("missing"),
      dates: choices("dates"),
      weights: choices("weights"),
      titles: choices("titles"),
      column: fc.constantFrom("", "2", "score"),
    },
    { requiredKeys: [] },
  );
  const key = fc.constantFrom(
    "10",
    "9130",
    "2060",
    "11-1011",
    "29-2099",
    "29-1120",
    "Nov-21",
    "Cooks",
    "Cook",
    "1110XX",
    "2411",
    "code",
    "",
  );
  const score = fc.oneof(
    fc.constantFrom("0", "1", "0.5", "0,5", "72%", "1,234", "-3", "1e308", "1e-320", "NA", "score", '"', "__proto__"),
    fc.double().map(String),
  );
  const rows = fc.array(fc.oneof(fc.tuple(key, score), fc.array(fc.oneof(key, score), { maxLength: 3 })), {
    maxLength: 4,
  });
  const delimited = fc
    .tuple(rows, fc.constantFrom(",", ";", "\t"))
    .map(([lines, delimiter]) => lines.map((cells) => cells.join(delimiter)).join("\n"));
  const json = fc.oneof(rows, fc.dictionary(key, score), fc.array(fc.dictionary(score, key)), fc.jsonValue());

  test.each<[string, fc.Arbitrary<File>]>([
    ["bytes", fc.uint8Array({ size: "medium" })],
    ["text", fc.string({ unit: "binary" })],
    ["near-tables", delimited],
    ["JSON", json.map((value) => JSON.stringify(value))],
  ])("%s", (_, files) => {
    holds(
      fc.property(files, options, (file, given) => {
        let result: unknown;
        try {
          result = readLevelsTable(file, given);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect((error as Error).message).not.toMatch(/undefined/);
          return;
        }
        const { levels, report } = upload.parse(result);
        expect(decodeLevels(levels).imputed).toHaveLength(report.left_out.length);
        expect(report.rows_used + report.rows_blank + report.rows_unmatched).toBe(report.rows_read);
      }),
      300,
    );
  });
});

test.each([
  ["20,000 different codes and titles", 20_001, (i) => `Title ${i}`],
  [
    "1,000 different cells with several codes",
    2048,
    (i) => [...i.toString(2)].map((bit) => ["4720", "5160"][bit]).join("&"),
  ],
])("a table over the limit of %s is refused", (limit, rows, key) => {
  const text = `code,score\n4720,0.5\n${Array.from({ length: rows }, (_, i) => `${key(i + 2)},0.5`).join("\n")}`;
  expect(() => readLevelsTable(text)).toThrow(`over the limit of ${limit}`);
});
