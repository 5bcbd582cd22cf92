import { expect, test } from "vitest";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { flowAgreement, surveySize } from "../../../shared/research/replication/flows.ts";
import { replicate } from "../../../shared/research/replication/paper.ts";
import { demandSensitivity, robustness } from "../../../shared/research/replication/robustness.ts";

const { national, compared, showcase, drift } = replicate(US_2016);

test("the national rates under the paper's settings", () => {
  expect(national.map(({ here }) => here.toFixed(2))).toEqual([
    "5.29",
    "6.68",
    "5.14",
    "2.07",
    "2.59",
    "4.10",
    "4.73",
    "1.01",
  ]);
});

test("the correlation with the authors' 464 results", () => {
  expect([compared.unemployment.toFixed(3), compared.longTerm.toFixed(3)]).toEqual(["0.978", "0.913"]);
});

test("the paper's examples, of which pharmacy aides disagree", () => {
  const pairs = showcase.map((row) => [row.paper_long_term_change_pct, row.long_term_change_pct].map(Math.round));
  expect(pairs).toEqual([
    [21, 20],
    [6, 17],
    [-24, -7],
    [-17, 10],
  ]);
});

test("what the unsettled baseline does on its own", () => {
  expect([drift.worst, drift.statisticalAssistantsSettled, drift.avionicsShocked].map(Math.round)).toEqual([
    -47, 4, -21,
  ]);
  expect(Math.abs(drift.avionicsUnshocked - drift.avionicsShocked)).toBeLessThan(2);
});

test("surrogate shocks, and the weight of the assumption about total jobs", () => {
  const { surrogates } = robustness(US_2016);
  const [given, sorted, ...shuffled] = surrogates;
  expect([given.before, given.end, sorted.end].map((rate) => rate.toFixed(2))).toEqual(["5.36", "5.14", "5.20"]);
  expect(Math.min(...shuffled.map(({ end }) => end))).toBeGreaterThan(sorted.end);
  expect(demandSensitivity(US_2016).map(({ improving }) => improving)).toEqual([221, 2]);
});

test("modelled moves follow the network, and about 5% of workers make one in a year", () => {
  const { withNetwork, changingPerYearPct } = flowAgreement(US_2016);
  expect(withNetwork).toBeGreaterThan(0.9);
  expect(Math.round(changingPerYearPct)).toBe(5);
  expect(surveySize(US_2016)).toEqual({ moves: 27_250, links: 13_059, single: 8779 });
});
