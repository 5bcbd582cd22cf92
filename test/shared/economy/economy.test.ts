import { expect, test } from "vitest";
import { assembleEconomy } from "../../../shared/economy/economy.ts";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { parseScenario, scenarioId } from "../../../shared/scenario/canonical.ts";
import { buildMarket } from "../../../shared/scenario/market.ts";
import { withoutRetraining } from "../../../shared/scenario/measure.ts";

test("two economies that differ only in their data share no cache", () => {
  const moves = US_2016.moves.map(({ to, respondents }) => ({ to, respondents: respondents.map(() => 1) }));
  const other = assembleEconomy({ ...US_2016, version: "other", moves });
  const [ours, theirs] = [US_2016, other].map((economy) => parseScenario("shock=llm", economy));
  expect(scenarioId(theirs)).not.toBe(scenarioId(ours));
  expect(buildMarket(theirs).network).not.toBe(buildMarket(ours).network);
  expect(other.market(theirs).steady.unemployed[0]).not.toBe(US_2016.market(ours).steady.unemployed[0]);
  expect(withoutRetraining(theirs).national).not.toEqual(withoutRetraining(ours).national);
});
