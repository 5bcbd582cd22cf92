import { mean } from "d3-array";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ADDED_TITLES } from "../../../scripts/build/search-titles.ts";
import { USUAL_TITLES } from "../../../scripts/build/search-usual-titles.ts";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { searchOccupations } from "../../../shared/economy/us/search/index.ts";
import { MAJORS } from "../../../shared/economy/us/search/major-table.ts";
import { TITLES } from "../../../shared/economy/us/titles.ts";
import hardHeldOut from "../../fixtures/search-hard-held-out.json";
import hardTuning from "../../fixtures/search-hard-tuning.json";
import heldOut from "../../fixtures/search-held-out.json";
import kindsHeldOut from "../../fixtures/search-kinds-held-out.json";
import kindsTuning from "../../fixtures/search-kinds-tuning.json";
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
    expect(US_2016.occupations.filter(({ title, code }) => codesFor(title, 1)[0] !== code)).toEqual([]);
  });

  test("shows the title that matched", () => {
    expect(searchOccupations("realtor", 1)).toEqual({
      results: [
        {
          code: "4920",
          slug: "real-estate-brokers-and-sales-agents",
          title: "Real estate brokers and sales agents",
          matched: "Realtor",
          confident: true,
          match: "exact",
        },
      ],
    });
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

describe("long and qualified titles", () => {
  test.each([
    ["senior designer", "2630"],
    ["international sales engineer - latin america", "4930"],
    [".net developer", "1020"],
    ["uber driver", "9140"],
    ["train driver", "9200"],
    ["family and general practitioners", "3060"],
  ])("%s is %s", (q, code) => expect(codesFor(q, 1)).toEqual([code]));

  test.each([
    ["seniority and a grade", "Sr. Paralegal III", "2145"],
    ["terms of work", "part-time dishwasher 2nd shift", "4140"],
    ["an employer after the job", "electrician at General Motors", "6355"],
    ["an employer before it", "Walmart - cashier", "4720"],
    ["another job in an aside", "secretary to the chief engineer", "5700"],
    ["a field after a vague job word", "Manager, Human Resources", "0136"],
    ["a rank that makes another job", "head cook", "4000"],
    ["a qualifier that is part of the job's name", "night auditor", "5300"],
  ])("reads %s", (_, q, code) => expect(codesFor(q, 1)).toEqual([code]));

  test.each(["soldier", "unemployed", "soldier, unemployed", "US Army officer", "college student"])(
    "%s is outside the model",
    (q) => expect(searchOccupations(q, 5)).toEqual({ results: [], message: expect.stringMatching(/the model/i) }),
  );

  test.each(["army nurse", "retired nurse"])("%s is a nurse", (q) => expect(codesFor(q, 1)).toEqual(["3255"]));
});

describe("added titles", () => {
  const added = Object.entries(ADDED_TITLES).flatMap(([code, titles]) => titles.map((title) => ({ code, title })));

  test("each finds its occupation", () => {
    expect(added.filter(({ title, code }) => codesFor(title, 1)[0] !== code)).toEqual([]);
  });

  test("O*NET lists none of them", () => {
    const listed = new Set(TITLES.flat().flatMap(([, , titles]) => titles.map((title) => title.toLowerCase())));
    expect(added.filter(({ title }) => listed.has(title.toLowerCase()))).toEqual([]);
  });
});

const firstResult = (q: string) => searchOccupations(q, 1).results[0];

describe("kinds of query", () => {
  test.each([
    ["CNA", "3600"],
    ["C.N.A.", "3600"],
    ["c n a", "3600"],
    ["call centre agent", "5240"],
    ["call center agent", "5240"],
    ["pathologist", "3060"],
    ["police", "3850"],
    ["guard", "3930"],
    ["preparer", "0940"],
    ["shopper", "5620"],
    ["speech pathologist", "3230"],
    ["tech lead", "1020"],
    ["nurse recruiter", "0630"],
    ["new grad nurse", "3255"],
    ["computer science graduate", "1020"],
    ["psycology major", "2000"],
    ["zoology major", "1610"],
    ["computer science teacher", "2320"],
  ])("%s is %s", (q, code) => expect(codesFor(q, 1)).toEqual([code]));

  test("a new graduate is asked for a major", () => {
    expect(searchOccupations("new grad", 5)).toEqual({ results: [], message: expect.stringContaining("your major") });
  });

  test("each usual title finds its SOC code", () => {
    expect(USUAL_TITLES.filter(({ title, soc }) => firstResult(title.replace(/ \(.*/, "")).soc !== soc)).toEqual([]);
  });

  test("each name of the 60 majors gives its occupations, and none is confident", () => {
    expect(MAJORS).toHaveLength(60);
    for (const [names, codes] of MAJORS)
      for (const name of names.split("|"))
        expect(searchOccupations(`degree in ${name}`, 9).results, name).toMatchObject(
          codes.split(" ").map((code) => ({ code, match: "major", confident: false })),
        );
  });
});

describe("what matched", () => {
  test.each([
    ["translator", "exact", "27-3091"],
    ["graphic designer", "exact", "27-1024"],
    ["27-3091", "exact", "27-3091"],
    ["translater", "partial", "27-3091"],
    ["designers", "exact", undefined],
    ["history major", "major", undefined],
  ])("%s is %s, under %s", (q, match, soc) => expect([firstResult(q).match, firstResult(q).soc]).toEqual([match, soc]));

  test("a title's SOC code falls in its occupation", () => {
    const falls = (soc: string, occupation: number) =>
      US_2016.codes.systems["soc-2018"][soc].slice(1).some(([each]) => each === occupation);
    expect(TITLES.flatMap((sets, i) => sets.filter(([, , , soc]) => soc && !falls(soc, i)))).toEqual([]);
  });
});

const allKinds = ({ kinds }) => {
  const queries = {};
  for (const [right, texts] of Object.values(kinds).flatMap(Object.entries))
    queries[right] = [...(queries[right] ?? []), ...texts];
  return { queries };
};

describe("confidence", () => {
  const confidence = (q: string, limit: number) =>
    searchOccupations(q, limit).results.map(({ confident }) => confident);

  test.each(["nurse", "bookkeeper", "truck driver", "translator", "Senior Paralegal, Boston", "0800", "29-1062"])(
    "only the first result for %s is confident, whatever the limit",
    (q) => {
      expect(confidence(q, 1)).toEqual([true]);
      expect(confidence(q, 10).slice(1)).not.toContain(true);
    },
  );

  test.each([
    ["a title that occupations share", "teacher"],
    ["a vague job word", "manager"],
    ["a guessed spelling", "acountant"],
    ["a half-typed word", "phlebo"],
    ["the start of a code", "29-101"],
    ["a split code", "29-1120"],
    ["a title from outside the model", "disc jockey"],
  ])("%s is not confident", (_, q) => expect(confidence(q, 1)).toEqual([false]));

  test("every occupation is confident for its own code", () => {
    const meant = (code: string) => searchOccupations(code, 1).results.find(({ confident }) => confident)?.code;
    expect(US_2016.occupations.filter(({ code }) => meant(code) !== code)).toEqual([]);
  });
});

test.each([
  ["tuning", tuning, 0.95, 0.98],
  ["held-out", heldOut, 0.9, 0.97],
  ["hard tuning", hardTuning, 0.88, 0.96],
  ["hard held-out", hardHeldOut, 0.9, 0.96],
  ["five kinds' tuning", allKinds(kindsTuning), 0.95, 0.98],
  ["five kinds' held-out", allKinds(kindsHeldOut), 0.85, 0.9],
])("accuracy on the %s list", (_, { queries }, first, topThree) => {
  const outcomes = Object.entries(queries).flatMap(([right, texts]) =>
    texts.map((q) => {
      const { results } = searchOccupations(q, 3);
      return { place: results.findIndex(({ code }) => right.split(" ").includes(code)), sure: results[0]?.confident };
    }),
  );
  const confident = outcomes.filter(({ sure }) => sure);
  expect(mean(outcomes, ({ place }) => Number(place === 0))).toBeGreaterThanOrEqual(first);
  expect(mean(outcomes, ({ place }) => Number(place >= 0))).toBeGreaterThanOrEqual(topThree);
  expect(mean(confident, ({ place }) => Number(place === 0))).toBeGreaterThanOrEqual(0.97);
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
    expect(codesFor("35-", 50)).toEqual(
      US_2016.occupations.filter(({ group }) => group === "35").map(({ code }) => code),
    );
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
      expect(results.slice(1).some(({ confident }) => confident)).toBe(false);
      expect(results.length > 0 ? results.every(({ matched }) => matched) : message).toBeTruthy();
    }),
    80,
  );
});

test.each([
  ["C#", "1020"],
  ["C++", "1020"],
  ["C/C++ developer", "1020"],
  ["c++ engineer", "1020"],
  ["security personnel", "3930"],
  ["maintenance personnel", "7340"],
  ["security team", "3930"],
  ["kitchen staff", "4030"],
  ["personnel manager", "0136"],
  ["K-12 teacher", "2310"],
  ["k8 teacher", "2310"],
  ["K-12 principal", "0230"],
])("symbols, grades and words for a workforce do not lead %s astray", (q, code) => {
  expect(codesFor(q, 1)).toEqual([code]);
});

test("a result names its job where the match is one, and says whether that has a page", () => {
  const jobFor = (q) => searchOccupations(q, 1).results[0].job;
  expect(jobFor("translator")).toEqual({
    soc: "27-3091",
    slug: "interpreters-and-translators",
    title: "Interpreters and translators",
    own_page: true,
  });
  expect(jobFor("bookkeeper")).toMatchObject({ soc: "43-3031", own_page: false });
  expect(jobFor("home health aide").soc).toBe("31-1120");
  expect(jobFor("designer")).toBeUndefined();
});
