import { expect, test } from "vitest";
import { compileLevels } from "../../../scripts/data/levels.ts";
import { adding, compileSmall, FARMERS, OTHERS, without } from "./small-tables.ts";

const levels = (edits) => compileSmall(compileLevels, edits);

test("a gap in Frey and Osborne's scores takes its matching code's, except in the paper's version", () => {
  expect(levels()["frey-osborne"]).toEqual({ levels: [0.1, 0.5, 0.25, 0.9], imputed: [] });
  expect(levels()["frey-osborne-paper"]).toEqual({ levels: [0.1, 0.5, 0, 0.9], imputed: [] });
});

test("a gap with no matching code takes its group's mean, weighted by employment", () => {
  // (1,000 × 0.1 + 3,000 × 0.5) / 4,000
  expect(levels({ "frey-osborne-gaps": ["0030,,"] })["frey-osborne"]).toEqual({
    levels: [0.1, 0.5, 0.4, 0.9],
    imputed: [OTHERS],
  });
});

test("sml is a fraction of 5, and none is 0", () => {
  expect(levels().sml).toEqual({ levels: [0.4, 0.6, 0.2, 1], imputed: [] });
  expect(levels().none).toEqual({ levels: [0, 0, 0, 0], imputed: [] });
});

test("llm scores are averaged within a SOC 2018 code, then by share", () => {
  // Chiefs: (mean(0.2, 0.4) + 0.25 × 0.8) / 1.25. Others: (0.4 + 3 × 0.8) / 4. The cashiers' 0 is a score.
  expect(levels().llm).toEqual({ levels: [0.4, 0.8, 0.7, 0], imputed: [OTHERS] });
});

test("ILO scores are averaged within a SOC 2010 code, then by share", () => {
  // Chiefs: (mean(0.2, 0.4) + 0.7) / 2
  expect(levels()["ilo-genai"]).toEqual({ levels: [0.5, 0.5, 0.5, 0.6], imputed: [FARMERS, OTHERS] });
});

test("scores for unknown codes, or codes outside the model, are ignored", () => {
  expect(levels({ "exposure-llm": adding("99-9999.00,1,1", "55-1011.00,1,1") })).toEqual(levels());
});

test.each([
  ["No occupation in group 41 is rated", { "exposure-llm": without("41-2011") }],
  ["9999 is not an occupation", { "frey-osborne-gaps": adding("9999,,") }],
])("refused: %s", (message, edits) => {
  expect(() => levels(edits)).toThrow(message);
});
