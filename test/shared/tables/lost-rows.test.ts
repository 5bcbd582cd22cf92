// Rows that say which occupation they are for, though not by a code or title that is on the lists.
import { describe, expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { refusal, reportOf, sample, scored } from "../../support/tables.ts";

describe("the cell beside an unknown key", () => {
  test.each([
    ["hybrid-codes.csv", "29-1111", { 3255: 0.2 }],
    ["blank-code-with-title.csv", "Registered nurses", { 3255: 0.2 }],
    ["soc-2000.csv", "15-1021", { 1010: 0.9 }],
  ])("%s is read by its title, and that is reported", (name, text, levels) => {
    expect(scored(sample(name))).toMatchObject(levels);
    expect(reportOf(sample(name))).toMatchObject({ rows_used: 10, recovered: [{ row: 2, text, by: "beside" }] });
  });

  test("a code that became a date needs no question if its title is there", () => {
    const file = sample("hybrid-codes.csv")
      .toString()
      .replace("29-1111,Registered nurses", "Nov-21,Marketing managers");
    expect(scored(file)["0050"]).toBe(0.2);
  });

  test("a SOC code stands in for an unknown title", () => {
    const file = "soc,title,score\n,Cashiers,0.1\n,Tellers,0.2\n,Actuaries,0.3\n29-1141,RNs,0.4";
    expect(scored(file)).toEqual({ 4720: 0.1, 5160: 0.2, 1200: 0.3, 3255: 0.4 });
  });

  test("a column of other occupations' titles is not used", () => {
    const file = "soc,nearest,score\n41-2011,Tellers,0.1\n43-3071,Cashiers,0.2\n99-9999,Actuaries,0.3";
    expect(scored(file, "key=soc")).toEqual({ 4720: 0.1, 5160: 0.2 });
  });
});

describe("codes for several SOC codes", () => {
  test("an ACS pattern is read if it comes to one occupation, and reported if not", () => {
    const file = sample("acs-wildcards.csv");
    expect(scored(file)).toEqual({ "0010": 0.2, 4720: 0.8, "0800": 0.7, 5160: 0.9 });
    expect(reportOf(file).unmatched).toEqual([{ row: 3, text: "1191XX", reason: expect.stringContaining("ACS code") }]);
    expect(scored("37-201X,0.3\n372012,0.6")).toEqual({ 4220: 0.3, 4230: 0.6 });
  });

  test("a minor group holds for its occupations", () => {
    expect(scored("25-1000,0.3\n25-2000,0.6")).toEqual({ 2200: 0.3, 2300: 0.6, 2310: 0.6, 2320: 0.6, 2330: 0.6 });
  });
});

describe("major groups", () => {
  const file = sample("major-groups.csv");
  const levels = { 43: 0.5, 51: 0.3, 29: 0.1 };

  test.each(["", "key=title"])("each score holds for the group's occupations, with options %j", (options) => {
    const members = US_2016.occupations.filter(({ group }) => group in levels);
    const expected = Object.fromEntries(members.map(({ code, group }) => [code, levels[group]]));
    expect(Object.fromEntries(reportOf(file, options).scored.map(({ code, level }) => [code, level]))).toEqual(
      expected,
    );
  });

  test.each(["43-0000,0.5\n43-3071,0.9", "Office and administrative support occupations,0.5\nTellers,0.9"])(
    "%j could be an exception or a subtotal",
    (text) => {
      expect(refusal(text)).toMatchObject({ parameter: "groups", options: ["fill", "skip"] });
      expect(scored(text, "groups=fill")).toMatchObject({ 5160: 0.9, 5120: 0.5 });
      expect(scored(text, "groups=skip")).toEqual({ 5160: 0.9 });
    },
  );

  test("above most of their occupations they are subtotals, and a minor group is narrower than its major one", () => {
    const table = "25-2000,900\n25-2011,1\n25-2021,2\n25-2031,4";
    expect(scored(table, "scale=max")).toEqual({ 2300: 0.25, 2310: 0.5, 2320: 1 });
    expect(scored("25-0000,0.1\n25-2000,0.6")).toMatchObject({ 2200: 0.1, 2320: 0.6 });
  });

  test("a column that gives each row's group is not the key", () => {
    const rows = ["Sales and related occupations,41-2011,0.2", "Production occupations,99-9999,0.3"];
    expect(scored(["family,soc,score", ...rows].join("\n"))).toEqual({ 4720: 0.2 });
    expect(refusal("job,major,score\nCheckout assistant,41-0000,0.2").options).toEqual(["job", "major"]);
  });
});

test("a code and a title in one cell", () => {
  expect(scored(sample("code-and-title.csv"))).toEqual({ 9130: 0.15, 4720: 0.55, "0800": 0.7, 5160: 0.8 });
  for (const cell of [
    "Tellers (43-3071)",
    "Bank staff [43-3071.00]",
    "43-3071 - Tellers",
    "5160 Tellers",
    "Tellers (5160)",
  ])
    expect(scored(`occupation,score\n${cell},0.8`)).toEqual({ 5160: 0.8 });
});

test("a first row with no score is not the header", () => {
  expect(scored(sample("header-lost.csv"), "column=robots")).toMatchObject({ 4720: 0.8, 5810: 0.05 });
});

describe("everyday titles", () => {
  const file = sample("year-as-code.csv").toString();

  test("a column of years, or of other numbers, is not the key", () => {
    for (const each of [file, file.replace("year", "age").replaceAll("2025", "40")])
      expect(refusal(each, "column=exposure")).toMatchObject({
        message: expect.stringMatching(/official title.*"Bank teller" may be "Tellers"/),
        parameter: "accept",
        options: ["2,3,4,5"],
      });
    for (const options of ["", "column=3"])
      expect(refusal(file.slice(file.indexOf("\n")), options).message).toMatch(/No row/);
    expect(refusal("year,score\n2025,0.5").message).toMatch(/No row/);
    expect(scored("4720,Cashier,0.5\n2025,Helpers,0.1", "system=census-2010")[4720]).toBe(0.5);
  });

  test("a suggestion is used once it is accepted, in every row with that title", () => {
    expect(scored(file, "accept=4,5")).toEqual({ "0800": 0.7, 5160: 0.8 });
    expect(scored(`${file}Bank teller,2030,0.4`, "accept=5&where=all")).toEqual({ 5160: 0.6 });
  });
});

describe("titles that are not exact", () => {
  const file = sample("handbook-titles.json");

  test("each has a suggestion, and an option accepts the confident ones", () => {
    const { unmatched, warnings } = reportOf(file, "scale=out-of-10");
    expect(unmatched.map(({ suggestion }) => suggestion)).toMatchObject(
      ["5860", "5400", "2320"].map((code) => ({ code, confident: true })),
    );
    expect(warnings).toMatchObject([{ parameter: "titles", options: ["near"] }]);
    expect(scored(file, "scale=out-of-10&titles=near")).toEqual({
      4720: 0.7,
      5160: 0.7,
      5860: 0.8,
      5400: 0.6,
      2320: 0.5,
    });
    expect(reportOf(file, "scale=out-of-10&titles=near").recovered.map(({ by }) => by)).toEqual(Array(3).fill("near"));
  });

  test.each(["Packing attendants", "Acountants and auditors", "Police", "Sales managers in Ohio"])(
    "%s is suggested for, but not accepted",
    (title) => {
      const { unmatched } = reportOf(`Cashiers,0.1\n${title},0.2`, "titles=near");
      expect(unmatched).toMatchObject([{ text: title, suggestion: { confident: false } }]);
    },
  );

  test("a table with no exact title at all is asked about", () => {
    const singular = "job,score\nCashier,0.1\nRegistered nurse,0.2";
    expect(refusal(singular)).toMatchObject({ parameter: "titles", options: ["near"] });
    expect(scored("job,rating\nCashier,10\nTeller,20", "titles=near&scale=percent")).toEqual({ 4720: 0.1, 5160: 0.2 });
    expect(scored(singular, "titles=near")).toEqual({ 4720: 0.1, 3255: 0.2 });
  });

  test("a near title beside an unknown code is used too", () => {
    const hybrid = sample("hybrid-codes.csv").toString().replace("Registered nurses", "Registered nurse");
    expect(scored(hybrid, "titles=near")[3255]).toBe(0.2);
  });
});

test("footnote marks are ignored on codes, titles and scores", () => {
  expect(scored("soc,score\n41-2011*,0.7 (1)\n13-2011 (2),60%†\nTellers¹,0.5[a]")).toEqual({
    4720: 0.7,
    "0800": 0.6,
    5160: 0.5,
  });
});
