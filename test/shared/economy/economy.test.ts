import { expect, test } from "vitest";
import { economyOf } from "../../../shared/economy/economy.ts";
import { US_2016 } from "../../../shared/economy/us/index.ts";
import { parseScenario, scenarioId } from "../../../shared/scenario/canonical.ts";
import { marketOf } from "../../../shared/scenario/market.ts";
import { withoutRetraining } from "../../../shared/scenario/measure.ts";
import { steadyStateOf } from "../../../shared/scenario/steady-states.ts";

test("two economies that differ only in their data share no cache", () => {
  const moves = US_2016.moves.map(({ to, respondents }) => ({ to, respondents: respondents.map(() => 1) }));
  const other = economyOf({ ...US_2016, version: "other", moves });
  const [ours, theirs] = [US_2016, other].map((economy) => parseScenario("shock=llm", economy));
  expect(scenarioId(theirs)).not.toBe(scenarioId(ours));
  expect(marketOf(theirs).network).not.toBe(marketOf(ours).network);
  expect(steadyStateOf(theirs).unemployed[0]).not.toBe(steadyStateOf(ours).unemployed[0]);
  expect(withoutRetraining(theirs).national).not.toEqual(withoutRetraining(ours).national);
});
