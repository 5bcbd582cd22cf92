import { describe, expect, test } from "vitest";
import * as exported from "../../shared/index.ts";

const jobflow = { ...exported };
const { InputError, measure, readLevelsTable, runOccupation, runScenario, searchOccupations } = jobflow;
const TABLE = "code,score\n9130,0.9\n";

function vandalise(value) {
  if (typeof value !== "object" || value === null) return;
  for (const key of Object.keys(value)) {
    vandalise(value[key]);
    value[key] = "changed";
  }
}

test.each([
  ["runScenario", ["retrain=9130:6355:0.2&set=9130:0.9"]],
  ["runOccupation", ["0010", "retrain=9130:6355:0.2"]],
  ["measure", []],
  ["runCycle", []],
  ["searchOccupations", ["nurse"]],
  ["readLevelsTable", [TABLE]],
  ["simulate", ["workers=10000&runs=2&years=2&after=0", { onRun: vandalise }]],
])("changing what %s gives does not change what it gives next", (name, args) => {
  const first = jobflow[name](...args);
  const before = JSON.stringify(first);
  vandalise(first);
  expect(JSON.stringify(jobflow[name](...args))).toBe(before);
  expect(before).not.toContain('"changed"');
});

describe("parameters", () => {
  test.each([
    new Map([["shock", "llm"]]),
    new URL("https://example.org/explore/?shock=llm"),
    new URLSearchParams("shock=llm"),
    [["shock", "llm"]],
    { shock: "llm", years: undefined },
  ])("are understood as %o", (input) => expect(runScenario(input).query).toBe("preset=ai-steady&shock=llm"));

  test.each([
    [
      [
        { code: "9130", level: 0.9 },
        { code: 10, level: 0.2 },
      ],
    ],
    [
      [
        [9130, 0.9],
        ["0010", 0.2],
      ],
    ],
    [["9130:0.9", "10:0.2"]],
    [{ 9130: 0.9, "0010": 0.2 }],
    [
      new Map([
        [9130, 0.9],
        [10, 0.2],
      ]),
    ],
  ])("take set as %j", (set) => {
    const { parameters, edits } = runScenario({ set });
    expect(parameters.set).toBe("0010:0.2,9130:0.9");
    expect(edits.set[1]).toEqual({ code: "9130", level: 0.9 });
  });

  test.each([[[{ from: "9130", to: "6355", share: 0.2 }]], [[[9130, 6355, 0.2]]], [{ 9130: { 6355: 0.2 } }]])(
    "take retrain as %j",
    (retrain) => expect(runScenario({ retrain }).query).toBe("preset=ai-steady&retrain=9130:6355:0.2"),
  );

  test("take levels as an array or by code, and give a query that repeats them", () => {
    const byCode = runScenario({ levels: { 9130: 0.9 } });
    expect(byCode.parameters.levels).toBe(readLevelsTable(TABLE).levels);
    const levels = Float64Array.from(byCode.occupations, (row) => row.exposure);
    const listed = runScenario({ levels });
    expect(listed.national).toEqual(byCode.national);
    expect(runScenario(listed.query)).toEqual(listed);
  });
});

test("measure gives the result's numbers, and no words", () => {
  const [numbers, result] = [measure, runScenario].map((run) => run("shock=llm&region=oh"));
  for (const [name, column] of Object.entries(numbers.occupations))
    expect(column, name).toEqual(result.occupations.map((row) => row[name]));
  expect(numbers.national).toEqual(result.national);
  expect(JSON.stringify(numbers)).not.toMatch(/:\[?"/);
});

test("a search needs no limit, a code may be a number, and a file may be any kind of bytes", () => {
  expect(searchOccupations("nurse").results).toHaveLength(10);
  expect(runOccupation(9130).code).toBe("9130");
  const { buffer } = new TextEncoder().encode(TABLE);
  for (const file of [buffer, new DataView(buffer)]) expect(readLevelsTable(file)).toEqual(readLevelsTable(TABLE));
});

const ODD = [null, true, Number.NaN, Symbol("odd"), () => {}, new Date(0), [5], { years: {} }, new Set([1])];
const SHORT = "workers=10000&runs=1&years=2&after=0";

/** Each function, with good arguments to put before an odd one. */
const CALLS = [
  ...Object.keys(jobflow)
    .filter((name) => /^[a-z]/.test(name) && !["listEconomies", "runTracker", "runReplay"].includes(name))
    .map((name) => [name, []]),
  ["runOccupation", ["cashiers"]],
  ["searchOccupations", ["nurse"]],
  ["readLevelsTable", [TABLE]],
  ["simulate", [SHORT]],
  ["runScenario", [""]],
];

test.each(CALLS)("%s(%j, something odd) throws an InputError", (name, good) => {
  for (const odd of ODD) expect(() => jobflow[name](...good, odd), String(odd?.constructor?.name)).toThrow(InputError);
});

test.each([
  () => runScenario(5),
  () => runScenario({ set: [[9130]] }),
  () => runScenario({ set: [null] }),
  () => runScenario({ retrain: { 9130: 0.2 } }),
  () => runScenario({ levels: [0.5] }),
  () => runScenario({ levels: { 9130: 90 } }),
  () => runScenario({ set: "9999:1" }),
  () => runScenario({ levels: "v1.x" }),
  () => runOccupation("nobody"),
  () => jobflow.stayWeight({ keepOccupation: 81 }),
  () => jobflow.calibrate({ series: [null] }),
  () => jobflow.calibrate({ series: "file.csv" }),
])("bad input %# is an InputError that names no address", (call) => {
  expect(call).toThrow(InputError);
  expect(call).not.toThrow(/\/api|POST|GET/);
});
