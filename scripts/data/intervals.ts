import { quantile } from "d3-array";
import { randomPoisson } from "d3-random";
import { assembleEconomy, type Economy, type Parts } from "../../shared/economy/economy.ts";
import type { Intervals } from "../../shared/economy/types.ts";
import { seededRandom } from "../../shared/model/random.ts";
import { round } from "../../shared/round.ts";
import { parseScenario, scenarioKey } from "../../shared/scenario/canonical.ts";
import { measure } from "../../shared/scenario/measure.ts";
import type { Input } from "../../shared/scenario/query.ts";

const SEED = 2021;

/** Runs each scenario on networks redrawn from the survey, and keeps the middle 90% of each occupation's changes. */
export function compileIntervals(economy: Economy, scenarios: Input[], resamples = 200): Record<string, Intervals> {
  const poisson = randomPoisson.source(seededRandom(SEED));
  const draws = Array.from({ length: resamples }, (_, draw) => {
    const moves = economy.moves.map(({ to, respondents }) => ({
      to,
      respondents: respondents.map((count) => poisson(count)()),
    }));
    const redrawn = assembleEconomy({ ...(economy as Parts), version: `draw ${draw}`, moves }) as Economy;
    return scenarios.map((scenario) => measure(parseScenario(scenario, redrawn)).impacts);
  });

  const intervalsOf = (s: number): Intervals => {
    const ends = (change: keyof Intervals) =>
      economy.occupations.map((_, i): [number, number] => {
        const at = (p: number) => round(quantile(draws, p, (draw) => draw[s][change][i]) ?? 0, 4);
        return [at(0.05), at(0.95)];
      });
    return {
      employmentChange: ends("employmentChange"),
      unemploymentChange: ends("unemploymentChange"),
      longTermChange: ends("longTermChange"),
    };
  };
  return Object.fromEntries(
    scenarios.map((scenario, s) => [scenarioKey(parseScenario(scenario, economy)), intervalsOf(s)]),
  );
}
