import { expect, test } from "vitest";
import { findOccupation } from "../../../shared/economy/codes.ts";
import { SHOCK_NAMES } from "../../../shared/economy/shocks.ts";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { hash } from "../../../shared/hash.ts";
import { sum } from "../../../shared/model/vector.ts";

const codeOf = (id) => US_2016.occupations[findOccupation(US_2016, id).index].code;

test("there are 464 occupations, with the paper's workforce", () => {
  expect(US_2016.occupations).toHaveLength(464);
  expect(sum(US_2016.occupations.map(({ employment }) => employment))).toBe(139_563_503);
  // Dancers' and musicians' published pay covers about a quarter of their jobs.
  expect(US_2016.occupations.filter(({ pay }) => pay === null).map(({ code }) => code)).toEqual([
    "2700",
    "2740",
    "2750",
    "6100",
  ]);
});

test("slugs, which are in published links, and the order that tokens rely on, do not change", () => {
  expect(hash(US_2016.occupations.map(({ code, slug }) => `${code} ${slug}`).join("\n"))).toMatchInlineSnapshot(
    `"3d882af52c3ce34f3fb1fbfaa788a4e31d83aba0c090a9d26cb1f7c45651c2c6"`,
  );
});

test("no update of the data changes the paper's scores", () => {
  const scores = SHOCK_NAMES.slice(0, 9).map((name) => US_2016.studies[name].levels);
  expect(hash(JSON.stringify(scores))).toBe("e2144cc53bbb3a6ba0f624b19cdd1d4231dcd8d8d918d67196a87eea7ba69333");
});

test("of the paper's 17 missing scores, 13 are matched and 4 imputed", () => {
  expect(US_2016.studies["frey-osborne-paper"].levels.filter((level) => level === 0)).toHaveLength(17);
  expect(US_2016.studies["frey-osborne"].levels).not.toContain(0);
  expect(US_2016.studies["frey-osborne"].imputed).toHaveLength(4);
});

test.each([
  ["cashiers", "4720"],
  ["10", "0010"],
  ["0030", "0010"],
  ["15-1252", "1020"],
  ["29-1062", "3060"],
  ["13-2011.00", "0800"],
  ["1021", "1020"],
])("%s is occupation %s", (id, code) => expect(codeOf(id)).toBe(code));

test("an unknown id is a 404, and a code outside the model says so", () => {
  expect(() => codeOf("constructor")).toThrow(expect.objectContaining({ status: 404 }));
  expect(() => codeOf("21-2099")).toThrow(/outside the model/);
});
