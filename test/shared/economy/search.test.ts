import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OCCUPATIONS } from "../../../shared/data/dataset.ts";
import { searchOccupations } from "../../../shared/data/search/index.ts";
import heldOut from "../../fixtures/search-held-out.json";
import tuning from "../../fixtures/search-tuning.json";
import { holds } from "../../support/properties.ts";

const codesFor = (q: string, limit: number) => searchOccupations(q, limit).results.map(({ code }) => code);

describe("titles", () => {
  test.each([
    ["doctor", "3060"],
    ["college professor", "2200"],
    ["waiter", "4110"],
    ["trucker", "9130"],
    ["statistician", "1240"],
    ["RN", "3255"],
    ["acountant", "0800"],
    ["29-1062", "3060"],
    ["15-1252", "1020"],
  ])("%s puts %s first or second", (q, code) => expect(codesFor(q, 2)).toContain(code));

  test.each([
    ["case and accents", "  ÉLECTRÍCIAN ", "6355"],
    ["an irregular plural", "firemen", "3740"],
    ["the plural of an abbreviation", "RNs", "3255"],
    ["full stops", "R.N.", "3255"],
    ["swapped letters", "casheir", "4720"],
    ["a prefix", "phlebo", "3649"],
    ["a misspelt prefix", "acount", "0800"],
    ["a half-typed last word", "dental hy", "3310"],
    ["a contraction", "construction mgr", "0220"],
    ["a missing space", "truckdriver", "9130"],
    ["an extra space", "bar tender", "4040"],
    ["a word that no title holds", "qqqq plumber", "6440"],
  ])("forgives %s", (_, q, code) => expect(codesFor(q, 1)).toEqual([code]));

  test("every occupation is first for its own title", () => {
    expect(OCCUPATIONS.filter(({ title, code }) => codesFor(title, 1)[0] !== code)).toEqual([]);
  });

  test("shows the title that matched", () => {
    expect(searchOccupations("realtor", 1)).toEqual({
      results: [
        {
          code: "4920",
          slug: "real-estate-brokers-and-sales-agents",
          title: "Real estate brokers and sales agents",
          matched: "Realtor",
        },
      ],
    });
  });

  test.each([
    ["tuning", tuning, 0.95],
    ["held-out", heldOut, 0.9],
  ])("top-three accuracy on the %s list", (_, { queries }, floor) => {
    const found = Object.entries(queries).flatMap(([right, texts]) =>
      texts.map((q) => codesFor(q, 3).some((code) => right.split(" ").includes(code))),
    );
    expect(found.filter(Boolean).length / found.length).toBeGreaterThanOrEqual(floor);
  });

  test("an official title from outside the model says so, beside the nearest jobs", () => {
    const { results, message } = searchOccupations("disc jockey", 3);
    expect(message).toMatch(/Disc jockeys, except radio.*outside the model/);
    expect(results[0].title).toBe("Announcers");
  });

  test.each(["xyzzy", "99-9999", "", "???", "护士"])("no match for %j suggests browsing", (q) => {
    expect(searchOccupations(q, 5)).toEqual({ results: [], message: expect.stringContaining("browse by group") });
  });
});

describe("codes", () => {
  test.each(["13-2011", "132011", "13-2011.00", "SOC 13–2011", "800", "0800"])("%s is accountants", (q) => {
    expect(codesFor(q, 5)).toEqual(["0800"]);
  });

  test("a code shows its own title and system", () => {
    expect(searchOccupations("29-1062", 1).results[0].matched).toBe(
      "29-1062 Family and general practitioners (SOC 2010)",
    );
  });

  test("a split code gives each of its occupations", () => {
    expect(codesFor("15-1230", 5)).toContain("1050");
    expect(codesFor("29-1120", 10).length).toBeGreaterThan(3);
  });

  test("the start of a code gives the codes that it could become", () => {
    expect(codesFor("29-101", 5)).toEqual(["3000"]);
    expect(codesFor("35-", 50)).toEqual(OCCUPATIONS.filter(({ group }) => group === "35").map(({ code }) => code));
  });

  test("a number that titles hold is a word first", () => expect(codesFor("911", 2)).toContain("5520"));

  test.each(["2060", "21-2099"])("%s is outside the model", (q) => {
    expect(searchOccupations(q, 5)).toEqual({ results: [], message: expect.stringContaining("outside the model") });
  });
});

test("any text gives distinct occupations within the limit, or a message", () => {
  const pieces = fc.constantFrom("a", "s", "nurse", "manager", "29", "-", " ", ".", "(", "except", "__proto__");
  const anyText = fc.oneof(fc.string({ unit: "binary", maxLength: 120 }), fc.string({ unit: pieces, size: "medium" }));
  holds(
    fc.property(anyText, fc.integer({ min: 1, max: 50 }), (q, limit) => {
      const { results, message } = searchOccupations(q, limit);
      expect(new Set(results.map(({ code }) => code)).size).toBe(results.length);
      expect(results.length).toBeLessThanOrEqual(limit);
      expect(results.length > 0 ? results.every(({ matched }) => matched) : message).toBeTruthy();
    }),
    80,
  );
});
