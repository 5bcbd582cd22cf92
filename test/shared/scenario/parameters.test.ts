import fc from "fast-check";
import { expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { InputError } from "../../../shared/errors.ts";
import { toCsv } from "../../../shared/report/csv.ts";
import { scenarioResult } from "../../../shared/report/schemas/scenario.ts";
import { flatParameters, parseScenario, scenarioId, scenarioQuery } from "../../../shared/scenario/canonical.ts";
import { SCENARIO_FIELDS } from "../../../shared/scenario/parameters.ts";
import { anyFittedParameters, anyParameters, holds } from "../../support/properties.ts";

const idOf = (query) => scenarioId(parseScenario(query));

test.each([
  ["shock=llm&years=10", "years=10&shock=llm"],
  ["shock=llm", "SHOCK=+LLM+"],
  ["intensity=0.5", "intensity=.50"],
  ["", "shock=ai&years=10.0&region=US"],
  ["", "seed=7"],
  ["", "utm_source=x&fbclid=1&gclid=2"],
  ["years=10", "years=10&years=10.0"],
  ["network=complete", "network=complete&stay=0.2"],
  ["shock=none", "shock=none&intensity=0.3&arrange=shuffled&replaced=0"],
  ["set=9130:0.9,5520:0.2", "shock=none&set=5520:0.20,+9130:0.9"],
  ["", "retrain=9130:6355:0"],
])("%j and %j are one scenario", (a, b) => {
  expect(idOf(b)).toBe(idOf(a));
});

test("scenarios that differ have different ids", () => {
  const queries = [
    "",
    "set=9130:0.9",
    "shock=frey-osborne&set=9130:0.9",
    "arrange=shuffled",
    "arrange=shuffled&seed=2",
    "region=ca",
    "years=30.5",
  ];
  expect(new Set(queries.map(idOf)).size).toBe(queries.length);
});

test.each([
  ["yeers=3", "yeers", /Did you mean "years"/],
  ["years=61", "years", /from 2 to 60/],
  ["years=", "years", /from 2 to 60/],
  ["years=0x10", "years", /from 2 to 60/],
  ["intensity=0,5", "intensity", /decimal point/],
  ["years=10&years=20", "years", /twice/],
  ["shock=lmm", "shock", /Did you mean "llm"/],
  ["region=texs", "region", /Did you mean "tx"/],
  ["seed=1.5", "seed", /whole number/],
  ["set=9999:0.5", "set", /"9999" is not one of/],
  ["set=9130:2", "set", /from 0 to 1/],
  ["set=9130:0.1,9130:0.2", "set", /twice/],
  ["levels=v1.abc", "levels", /damaged/],
  ["levels=v1.abc&shock=llm", "levels", /one or the other/],
  ["retrain=9130:9130:0.2", "retrain", /itself/],
  ["retrain=9130:6355:0.6,9130:3255:0.6", "retrain", /more than 1/],
  ["retrain=9130:6355:0.2&network=complete", "retrain", /network=empirical/],
  [`retrain=${US_2016.occupations.slice(0, 51).map(({ code }) => `${code}:9130:0.1`)}`, "retrain", /limit is 50/],
  [`set=${US_2016.occupations.map(({ code }) => `${code}:1`)}`, "set", /no work at all/],
])("refusal %# names its parameter and its cause", (query, parameter, message) => {
  expect(() => parseScenario(query)).toThrow(
    expect.objectContaining({ status: 400, parameter, message: expect.stringMatching(message) }),
  );
});

test("a canonical query gives its scenario back", () => {
  holds(
    fc.property(
      fc.oneof(anyParameters, anyFittedParameters),
      fc.constantFrom(null, "9130:0.9", "9130:0"),
      (parameters, set) => {
        const scenario = parseScenario({ ...parameters, set });
        for (const again of [scenarioQuery(scenario), flatParameters(scenario)])
          expect(flatParameters(parseScenario(again))).toEqual(flatParameters(scenario));
      },
    ),
    300,
  );
});

test("any query gives a valid scenario or an InputError", () => {
  const text = fc.string({ unit: "binary", maxLength: 20 });
  const name = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...Object.keys(SCENARIO_FIELDS), "__proto__", "constructor") },
    { weight: 1, arbitrary: text },
  );
  const value = fc.oneof(
    text,
    fc.double().map(String),
    fc.constantFrom("0.5", "1", "10", "llm", "9130:1", "9130:10:1", ":", ",", "%", "%E0%A4", "toString"),
  );
  holds(
    fc.property(fc.array(fc.tuple(name, value), { maxLength: 3 }), (pairs) => {
      let scenario = parseScenario();
      try {
        scenario = parseScenario(pairs.map((pair) => pair.join("=")).join("&"));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      expect(scenarioResult.shape.parameters.safeParse(flatParameters(scenario)).success).toBe(true);
    }),
    2000,
  );
});

test("CSV neutralises formulas and leaves negative numbers alone", () => {
  const csv = toCsv(
    ["text", "number"],
    [
      ["=1+1", -1.5],
      ["@SUM(A1)", -20],
      ["-2+3", null],
      ['a, "b"', 0],
    ],
  );
  expect(csv).toBe(`text,number\n"'=1+1",-1.5\n"'@SUM(A1)",-20\n"'-2+3",\n"a, ""b""",0\n`);
});
