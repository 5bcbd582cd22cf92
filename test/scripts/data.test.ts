import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileCodes } from "../../scripts/data/codes.ts";
import { dataVersion } from "../../scripts/data/files.ts";
import { compileIntervals } from "../../scripts/data/intervals.ts";
import { compileMoves } from "../../scripts/data/moves.ts";
import { parseTable, projectionYears, readTables } from "../../scripts/data/tables.ts";
import { CODE_SYSTEMS } from "../../shared/economy/types.ts";
import { US_2016 } from "../../shared/economy/us/index.ts";

const HEADER = "from,to,respondents\n";

test("the data version is the hash of the committed dataset", () => {
  const folder = "shared/economy/us/compiled";
  const names = readdirSync(folder)
    .map((file) => file.replace(".json", ""))
    .filter((name) => name !== "version");
  const dataset = Object.fromEntries(
    names.map((name) => [name, JSON.parse(readFileSync(`${folder}/${name}.json`, "utf8"))]),
  );
  expect(dataVersion(dataset)).toBe(US_2016.version);
  dataset.levels.llm.levels[0] += 0.001;
  expect(dataVersion(dataset)).not.toBe(US_2016.version);
});

test("a table is read however it was saved", () => {
  expect(parseTable("transitions", "\ufeffFrom;To;Respondents\r\n0010; 0020 ;4\r\n\r\n")).toEqual([
    { from: "0010", to: "0020", respondents: 4 },
  ]);
});

test.each([
  ["from,to\n0010,0020\n", /no "respondents" column/],
  [HEADER, /no rows/],
  [`${HEADER}10,0020,4\n`, /row 2: from is "10".*leading zeros/],
  [`${HEADER}0010,0020,4\n0010,0030,many\n`, /row 3: respondents is "many"/],
  [`${HEADER}0010,0020,4\n0010,0020,5\n`, /row 3 repeats 0010 0020/],
])("a faulty table is refused: %j", (csv, message) => {
  expect(() => parseTable("transitions", csv)).toThrow(message);
});

test("the projections' years are read from their columns", () => {
  const csv = "soc_2018,employment_2041,Employment_2031,education,ai_exposure\n11-1011,330,300,Degree,Low\n";
  expect(projectionYears(csv)).toEqual({ from: 2031, to: 2041 });
  expect(parseTable("projections", csv)).toMatchObject([{ jobs: 300, projected_jobs: 330 }]);
  expect(() => parseTable("projections", csv.replace("_2041", ""))).toThrow(
    /two columns named "employment_" and a year/,
  );
});

test("a missing table is named", () => {
  expect(() => readTables("test/fixtures")).toThrow(/Cannot read .*occupations\.csv/);
});

test("moves are mapped through the codes, without stayers or those outside the model", () => {
  const lines = CODE_SYSTEMS.flatMap((system) =>
    ["0010,A,0010,1", "0020,B,0020,1", "0030,Part of A,0010,1", "0040,Outside,,1"].map((row) => `${system},${row}`),
  );
  const tables = {
    occupations: [{ code: "0010" }, { code: "0020" }],
    codes: parseTable("codes", ["system,code,title,occupation,share", ...lines].join("\n")),
    transitions: parseTable("transitions", `${HEADER}0010,0020,4\n0030,0020,1\n0030,0010,7\n0020,0040,9\n`),
  };
  expect(compileMoves(tables, compileCodes(tables))).toEqual({
    moves: [
      { to: [1], respondents: [5] },
      { to: [], respondents: [] },
    ],
    stayers: [7, 0],
  });
});

test("resampling is seeded", () => {
  const resample = () => compileIntervals(US_2016, ["preset=paper&shock=llm"], 3)["shock=llm"].unemploymentChange;
  const intervals = resample();
  expect(resample()).toEqual(intervals);
  expect(intervals.every(([low, high]) => low < high)).toBe(true);
});
