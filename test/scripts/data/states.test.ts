import { sum } from "d3-array";
import { expect, test } from "vitest";
import { compileStates } from "../../../scripts/data/states.ts";
import { adding, CASHIERS, CHIEFS, compileSmall, FARMERS, OTHERS, replacing } from "./small-tables.ts";

/** The tables name only Alabama and Texas. The other 49 take a worker each, which leaves those two 1,000 to share. */
const states = (edits) => compileSmall(compileStates, { occupations: replacing(/,\d000,/, ",1049,"), ...edits });
const split = ({ al, tx }, occupation) => [al.employment[occupation], tx.employment[occupation]];

/** Texas is suppressed for 11-9199, and has half of the group's published employees. */
const suppressed = (national, alabama) =>
  states({
    wages: adding(`11-9199,${national},`),
    "state-employment": [`Alabama,11-9199,${alabama}`, `Texas,11-1011,${alabama}`, "Texas,41-2011,1"],
  });

test("workers are divided as the published employees are", () => {
  expect(split(states(), CASHIERS)).toEqual([250, 750]);
});

test("a split code's employees count by share", () => {
  const compiled = states({ occupations: replacing(/,\d000,/, ",449,") });
  expect(split(compiled, CHIEFS)).toEqual([200 + 25, 100 + 75]);
  expect(split(compiled, FARMERS)).toEqual([75 + 20, 225 + 80]);
});

test("an occupation with no state figures follows its group, and is flagged", () => {
  // The group has 320 employees in Alabama and 480 in Texas.
  expect(split(states(), OTHERS)).toEqual([400, 600]);
  expect(states().al.estimated).toEqual([OTHERS]);
});

test("a suppressed cell takes the state's share of the group, and is flagged", () => {
  // Half of 600 is 300, against Alabama's 100.
  const compiled = suppressed(600, 100);
  expect(split(compiled, OTHERS)).toEqual([250, 750]);
  expect(compiled.tx.estimated).toContain(OTHERS);
  expect(compiled.al.estimated).not.toContain(OTHERS);
});

test("an estimate cannot exceed what the published states leave over", () => {
  expect(split(suppressed(100, 80), OTHERS)).toEqual([800, 200]);
  expect(split(suppressed(100, 120), OTHERS)).toEqual([999, 1]);
});

test.each([
  [10, false],
  [12, true],
])("a cell is flagged only if over a tenth is estimated: %i beside 100 published", (left, flagged) => {
  const { tx } = states({
    wages: [`11-1011,${50 + left},`, "11-1031,400,"],
    "state-employment": ["Alabama,11-1011,50", "Texas,11-1031,400", "Texas,41-2011,1"],
  });
  expect(tx.estimated.includes(CHIEFS)).toBe(flagged);
});

test("every state has a worker in every occupation, and the states add up to the nation", () => {
  const compiled = compileSmall(compileStates);
  const all = Object.values(compiled);
  expect(all).toHaveLength(51);
  expect(compiled.dc).toEqual({ employment: [1, 1, 1, 1], estimated: [CHIEFS, FARMERS, OTHERS, CASHIERS] });
  expect([0, 1, 2, 3].map((i) => sum(all, ({ employment }) => employment[i]))).toEqual([1000, 3000, 2000, 5000]);
});

test("a place that is not a state is refused", () => {
  expect(() => states({ "state-employment": adding("Guam,41-2011,5") })).toThrow('"Guam" is not a state');
});

test("an occupation too small to give every state a worker is refused", () => {
  expect(() => compileSmall(compileStates, { occupations: replacing("41,5000", "41,20") })).toThrow(
    /20 workers are too few/,
  );
});
