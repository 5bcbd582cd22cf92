import type { Economy } from "../../economy/economy.ts";
import { calmDemand, stepsPerYear } from "../../model/market.ts";
import { weightsFrom } from "../../model/network.ts";
import { step } from "../../model/step.ts";
import { correlation, sum } from "../../model/vector.ts";
import { defaultMarket } from "../../scenario/market.ts";

const shares = (row: Float64Array) => {
  const total = sum(row);
  return Array.from(row, (value) => value / total);
};

/** How the settled model's moves between occupations compare with the network that guides them, and with the survey. */
export function flowAgreement(economy: Economy) {
  const { market, steady } = economy.market(defaultMarket(economy));
  const { effort, success } = step(market, steady, calmDemand(market));
  const weights = economy.moves.map((_, i) =>
    weightsFrom(market.network, i).map((weight, j) => (i === j ? 0 : weight)),
  );
  const hires = weights.map((row, i) => row.map((weight, j) => effort[i] * weight * success[j]));
  const counts = economy.moves.map(({ to, respondents }) => {
    const row = new Float64Array(economy.moves.length);
    for (const [k, j] of to.entries()) row[j] = respondents[k];
    return row;
  });
  const cells = (rows: ArrayLike<number>[]) => rows.flatMap((row, i) => Array.from(row).filter((_, j) => i !== j));

  return {
    /** Over all pairs: each origin's shares of hires against its weights in the network. */
    withNetwork: correlation(cells(hires.map(shares)), cells(weights.map(shares))),
    /** Over all pairs: numbers hired against numbers of respondents. */
    withSurvey: correlation(cells(hires), cells(counts)),
    changingPerYearPct: (100 * sum(cells(hires)) * stepsPerYear(market)) / sum(calmDemand(market)),
  };
}

/** The survey's sample size: moves, linked pairs of occupations, and links with only one respondent. */
export function surveySize({ moves }: Economy) {
  const links = moves.flatMap(({ respondents }) => respondents);
  return { moves: sum(links), links: links.length, single: links.filter((respondents) => respondents === 1).length };
}
