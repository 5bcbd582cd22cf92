import { count, list, NEGLIGIBLE, shortTitle } from "../../format.ts";
import { largeEnoughToRank, top } from "../../report/ranking.ts";
import type { Row, ScenarioResult } from "../../report/schemas/scenario.ts";
import { isVisiblySqueezed, SQUEEZED } from "../../report/squeezed.ts";
import type { ChartOptions } from "../catalog.ts";
import type { Figure } from "../figure.ts";
import { barRows, JOBS_AND_UNEMPLOYMENT } from "../kit/bars.ts";
import { flaggedTitle } from "../kit/dots.ts";
import { TONE_KEY } from "../kit/palette.ts";
import { occupationTip } from "../kit/tips.ts";
import { buildTable, OCCUPATION_COLUMNS } from "../table.ts";

const LISTED = 10;

export function squeezed(result: ScenarioResult, options: ChartOptions): Figure {
  const ranked = largeEnoughToRank(result, options);
  const candidates = ranked.rows.filter(isVisiblySqueezed);
  const all = top(candidates, (row) => row.unemployment_change_pct, candidates.length);
  const items = all.slice(0, LISTED);
  const title =
    all.length > 0
      ? `${count(all.length, "occupation is", "occupations are")} squeezed in this scenario: more in demand, yet with more unemployment`
      : "None of these occupations is squeezed in this scenario";
  return {
    title,
    subtitle: `Percent change from before, among ${ranked.words} whose unemployment rises more than ${NEGLIGIBLE}%${all.length > LISTED ? `: the top ${LISTED}` : ""}`,
    description: `${title}.${items.length > 0 ? ` Most of all: ${list(items.slice(0, 3).map(({ title }) => shortTitle(title)))}.` : ""}`,
    key: items.length > 0 ? TONE_KEY : [],
    note: `An occupation is squeezed when ${SQUEEZED}. ${result.economy.why_squeezed}`,
    table: buildTable(all, OCCUPATION_COLUMNS),
    plot: barRows<Row>({
      sections: [{ items, empty: "None has both more demand and more unemployment." }],
      columns: JOBS_AND_UNEMPLOYMENT.toReversed(),
      label: flaggedTitle,
      tip: occupationTip,
    }),
  };
}
