import { isNation } from "../../economy/regions.ts";
import { decimal, percent } from "../../format.ts";
import { formatPoints, observedRateClause, pointsMovement } from "../../report/local-rates.ts";
import { rateMovement } from "../../report/people.ts";
import type { ScenarioResult } from "../../report/schemas/scenario.ts";
import type { Figure } from "../figure.ts";
import { LONG_TERM_LINE, overTime } from "../kit/lines.ts";
import { rate } from "../table.ts";
import { colour } from "../theme.ts";

export function nationalSentence(result: ScenarioResult): string {
  const { national, place } = result;
  if (!isNation(place)) return `${observedRateClause(result)}; the scenario ${pointsMovement(national.unemployment)}`;
  const { before, peak, end } = national.unemployment;
  const rates = { unemployment_before: before, unemployment_peak: peak, unemployment_end: end };
  return `US unemployment ${rateMovement(rates)}`;
}

export function national(result: ScenarioResult): Figure {
  const { series } = result;
  const local = !isNation(result.place);
  const { unemployment, long_term: longTerm } = result.national;
  return {
    title: nationalSentence(result) + (local ? "" : " in this scenario"),
    subtitle: `${local ? "Change in the modelled rates, in points" : "Modelled rates, percent"}. Long-term means 27 weeks or more.`,
    description: `${nationalSentence(result)}. It is highest in year ${decimal(unemployment.peak_year)}. Long-term unemployment ${local ? `changes by at most ${formatPoints(longTerm.peak - longTerm.before)}` : `starts at ${percent(longTerm.before, 1)} and is at most ${percent(longTerm.peak, 1)}`} in the run.`,
    ...overTime({
      series,
      asChange: local,
      unit: "percent",
      format: rate,
      lines: [
        { name: "unemployment", label: "Unemployment", short: "Unemployed", colour: colour("worse-2") },
        { ...LONG_TERM_LINE, name: "long_term", label: "Long-term unemployment" },
        { name: "vacancy", label: "Vacancies", short: "Vacancies", colour: colour("better-2") },
      ],
    }),
  };
}
