import fc from "fast-check";
import { expect, test } from "vitest";
import { runScenario } from "../../shared/index.ts";
import { resultJson } from "../../worker/result-json.ts";
import { holds } from "../support/properties.ts";

const written = (result) => new TextDecoder().decode(resultJson(result));

test.each(["", "preset=ai-steady", "preset=ai-jobless&region=dc&retrain=9130:6355:0.2"])(
  "%j is written as JSON.stringify writes it",
  (query) => {
    const result = runScenario(query);
    expect(written(result)).toBe(JSON.stringify(result));
  },
);

test("so is any number", () => {
  const rounded = fc.tuple(fc.integer(), fc.nat(7)).map(([whole, decimals]) => whole / 10 ** decimals);
  holds(
    fc.property(fc.array(fc.oneof(rounded, fc.double()), { minLength: 1, maxLength: 50 }), (values) => {
      const result = { id: "é", occupations: values.map((level) => ({ title: '"é"', level, pay: null })) };
      expect(written(result)).toBe(JSON.stringify(result));
    }),
    300,
  );
});
