import { expect, test } from "vitest";
import { compileCodes, distribute, weightedMean } from "../../../scripts/data/codes.ts";
import { adding, CASHIERS, CHIEFS, FARMERS, replacing, smallTables, without } from "./small-tables.ts";

const codes = (edit) => compileCodes(smallTables({ codes: edit }));
const spread = (...socs) =>
  distribute(
    socs.map((soc) => ({ soc })),
    "soc",
    codes()["soc-2018"],
    4,
  );

test("a code lists its occupations, largest share first", () => {
  expect(codes()["soc-2018"]["11-1031"]).toEqual(["Legislators", [FARMERS, 0.75], [CHIEFS, 0.25]]);
});

test("equal shares are in the occupations' order", () => {
  const tied = codes(adding("census-2018,0001,Tied,4720,0.5", "census-2018,0001,Tied,0010,0.5"));
  expect(tied["census-2018"]["0001"]).toEqual(["Tied", [CHIEFS, 0.5], [CASHIERS, 0.5]]);
});

test("a code outside the model has only its title", () => {
  expect(codes()["census-2010"]["9800"]).toEqual(["Officers"]);
});

test("shares may miss 1 by a rounding error", () => {
  expect(() => codes(replacing("0.75", "0.749"))).not.toThrow();
});

test.each([
  ["the shares of soc-2018 11-1031 do not sum to 1", replacing("0.75", "0.74")],
  ["the shares of soc-2018 11-1031 do not sum to 1", replacing("0.75", "0.76")],
  ["census-2018 0001 needs a known occupation", adding("census-2018,0001,Unknown,9999,1")],
  ["census-2018 4720 needs a known occupation and a share", adding("census-2018,4720,Cashiers,0010,")],
  ["no soc-2010-broad codes", without("soc-2010-broad")],
])("refused: %s", (message, edit) => {
  expect(() => codes(edit)).toThrow(message);
});

test("a row goes to each occupation that its code falls in", () => {
  expect(spread("11-1011", "11-1031", "55-1011")).toEqual([
    [
      { soc: "11-1011", share: 1 },
      { soc: "11-1031", share: 0.25 },
    ],
    [{ soc: "11-1031", share: 0.75 }],
    [],
    [],
  ]);
  expect(() => spread("99-9999")).toThrow("99-9999 is not in codes.csv");
});

test("a weighted mean skips missing values, but not zeros", () => {
  const mean = (...pairs) =>
    weightedMean(
      pairs,
      ([value]) => value,
      ([, weight]) => weight,
    );
  expect(mean([8, 1], [0, 3], [undefined, 100])).toBe(2);
  expect(mean([undefined, 1])).toBeUndefined();
  expect(mean([8, 0])).toBeUndefined();
});
