import { expect, test } from "vitest";
import { compileEntry } from "../../../scripts/data/entry.ts";
import { compileMoves } from "../../../scripts/data/moves.ts";
import { compileOccupations } from "../../../scripts/data/occupations.ts";
import { compileStatePay } from "../../../scripts/data/pay.ts";
import { compileTitles } from "../../../scripts/data/titles.ts";
import { compileWorkers } from "../../../scripts/data/workers.ts";
import { CASHIERS, CHIEFS, compileSmall, FARMERS, OTHERS, without } from "./small-tables.ts";

test("openings add up by share, rates count by jobs, and the guide is that of the largest part", () => {
  const entry = compileSmall(compileEntry);
  expect(entry[CHIEFS]).toEqual({
    openings: 40,
    leavingPct: 5,
    transferPct: 2.5,
    experience: "5 years or more",
    training: "None",
    guide: "https://www.bls.gov/ooh/chiefs.htm",
  });
  expect(entry[FARMERS].guide).toBe("https://www.onetonline.org/link/summary/11-1031.00");
});

test("a state has pay for an occupation only if it publishes it for half of its employees", () => {
  const { tx, al } = compileSmall(compileStatePay);
  expect([tx[CHIEFS], al[CHIEFS], al[FARMERS], tx[CASHIERS]]).toEqual([800, 0, 300, 0]);
});

test("a blank cell takes its major group's shares, and is flagged", () => {
  const { sex, age, race } = compileSmall(compileWorkers);
  expect(sex).toEqual({
    shares: [
      [30, 70],
      [30, 70],
      [30, 70],
      [70, 30],
    ],
    imputed: [FARMERS, OTHERS],
  });
  expect([age.shares[FARMERS], age.imputed]).toEqual([[0, 50, 50, 0, 0, 0], [OTHERS]]);
  expect(race.shares[CASHIERS]).toEqual([60, 20, 10, 10]);
});

test("the lower quartile is weighted by employees, and withheld if it covers under half of them", () => {
  const compile = (tables, codes) =>
    compileOccupations(tables, codes, compileMoves(tables, codes), compileTitles(tables, codes));
  expect(compileSmall(compile)[CHIEFS].payP25).toBe(60_000);
  expect(compileSmall(compile, { "wage-percentiles": without("11-1011") })[CHIEFS].payP25).toBeNull();
});
