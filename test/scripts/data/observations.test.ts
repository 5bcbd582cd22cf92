import { expect, test } from "vitest";
import { compileBeveridge, compilePaperResults } from "../../../scripts/data/observations.ts";
import { smallTables, without } from "./small-tables.ts";

test("months are put in order, without those that lack a rate", () => {
  expect(compileBeveridge(smallTables())).toEqual([
    { month: "2000-12", unemployment: 3.9, vacancy: 3.6 },
    { month: "2001-01", unemployment: 4.2, vacancy: 3.8 },
  ]);
});

test("the paper's results are put in the occupations' order", () => {
  expect(compilePaperResults(smallTables())).toEqual({
    unemploymentChange: [-10, 20, 30, 40],
    longTermChange: [-11, 22, 33, 44],
  });
});

test("an occupation that the paper's results lack is refused", () => {
  expect(() => compilePaperResults(smallTables({ "paper-results": without("0030") }))).toThrow("no row for 0030");
});
