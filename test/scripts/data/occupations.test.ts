import { expect, test } from "vitest";
import { compileMoves } from "../../../scripts/data/moves.ts";
import { compileOccupations } from "../../../scripts/data/occupations.ts";
import { compileTitles } from "../../../scripts/data/titles.ts";
import { CASHIERS, compileSmall, OTHERS, replacing, without } from "./small-tables.ts";

const occupations = (edits) =>
  compileSmall(
    (tables, codes) => compileOccupations(tables, codes, compileMoves(tables, codes), compileTitles(tables, codes)),
    edits,
  );
const column = (field, edits) => occupations(edits).map((occupation) => occupation[field]);

test("an occupation gathers its facts from every table", () => {
  expect(occupations()[CASHIERS]).toMatchObject({
    code: "4720",
    group: "41",
    employment: 5000,
    jobs: 1000,
    jobTitles: ["Checker"],
  });
});

test("titles are made readable, and slugs drop punctuation and what is included", () => {
  expect(column("title")).toEqual([
    "Chief executives, including legislators",
    "Farm managers to small farms",
    "Managers (other)",
    "Cashiers",
  ]);
  expect(column("slug")).toEqual(["chief-executives", "farm-managers-small-farms", "managers-other", "cashiers"]);
});

test("a split code's jobs are divided by share", () => {
  expect(column("jobs")).toEqual([300 + 100, 300 + 200, 50, 1000]);
  expect(column("projectedJobs")).toEqual([330 + 50, 150 + 250, 60, 900]);
});

test("pay is the mean of the known medians, by employees times share, to the nearest $10", () => {
  // Chiefs: (300 × 100,000 + 100 × 40,000) / 400
  expect(column("pay")).toEqual([85_000, 40_000, null, 30_010]);
  expect(column("payPooled")).toEqual([true, false, false, false]);
});

test("education is the level that covers most jobs, after shares", () => {
  expect(column("education")).toEqual(["Degree", "None", "Degree", "None"]);
});

test("a move between merged categories counts as staying", () => {
  expect(column("merges")).toEqual([["Chief executives", "Legislators"], [], [], []]);
  expect(column("stayers")).toEqual([50 + 5, 0, 0, 0]);
  expect(column("respondents")).toEqual([4 + 2, 0, 0, 3]);
});

test("a gap in Frey and Osborne's scores names its matching code, if it has one", () => {
  expect(column("freyOsborneGap")).toEqual([undefined, undefined, "11-9199", undefined]);
  expect(column("freyOsborneGap", { "frey-osborne-gaps": ["0030,,"] })[OTHERS]).toBe("");
});

test.each([
  ["4720 is in an unknown group, 41", { groups: without("Sales") }],
  ["projections.csv has no row for occupation 0030", { projections: without("11-9199") }],
  ["99-9999 is not in codes.csv", { wages: replacing("41-2011", "99-9999") }],
  ["the same slug", { occupations: replacing("cashiers", "Chief Executives") }],
])("refused: %s", (message, edits) => {
  expect(() => occupations(edits)).toThrow(message);
});
