import { expect, test } from "vitest";
import { compileLinks } from "../../../scripts/data/links.ts";

const codes = {
  "census-2010": { "0010": ["Bosses", [0, 1]], "0030": ["Legislators", [0, 1]] },
  "census-2018": {},
  "soc-2010": { "11-1011": ["Chief executives", [0, 1]], "11-1031": ["Legislators", [0, 1]] },
  "soc-2010-broad": { "11-1010": ["Chief executives", [0, 1]] },
  "soc-2018": {
    "31-1120": ["Aides", [1, 0.75], [2, 0.25]],
    "31-1121": ["Home health aides", [1, 1]],
    "31-1122": ["Personal care aides", [2, 1]],
  },
  "soc-2018-broad": {},
};
const tables = {
  history: [
    { series: "matrix-2016", code: "11-1011", employment: 300 },
    { series: "matrix-2016", code: "11-1031", employment: 50 },
    { series: "oews-2016", code: "11-1031", employment: 7 },
  ],
  projections: [{ soc_2018: "31-1120", jobs: 400 }],
  "exposure-ilo": [
    { soc_2010: "11-1011", isco_08: "1112" },
    { soc_2010: "11-1031", isco_08: "1112" },
  ],
};

test("jobs reach each detailed SOC code and each Census code", () => {
  expect(compileLinks(tables, codes)).toEqual({
    jobs: {
      "soc-2010": { "11-1011": 300, "11-1031": 50 },
      "soc-2018": { "31-1121": 300, "31-1122": 100 },
      "census-2010": { "0010": 300, "0030": 50 },
      "census-2018": {},
    },
    members: { "soc-2010": { "11-1010": ["11-1011"] }, "soc-2018": { "31-1120": ["31-1121", "31-1122"] } },
    isco: { 1112: ["11-1011", "11-1031"] },
  });
});

test("the jobs of 2016 are required", () => {
  expect(() => compileLinks({ ...tables, history: [] }, codes)).toThrow(/matrix-2016/);
});
