import { buildChart } from "../../shared/charts/index.ts";
import { COMMUTERS, US_2025_CAVEATS } from "../../shared/economy/caveats.ts";
import type { StatesResult } from "../../shared/report/schemas/breakdowns.ts";
import { chartView } from "./chart.ts";
import { html, type Slots } from "./html.ts";
import { warningView } from "./parts.ts";
import { quotingView } from "./quoting.ts";
import { regionsTableView } from "./regions-table.ts";

export function statesView(result: StatesResult): Slots {
  const { states, nation, query } = result;
  const table = regionsTableView({
    heading: "State",
    caption: `A state's name leads to its occupations. ${US_2025_CAVEATS.region} ${COMMUTERS}`,
    rows: states.toSorted((a, b) => b.jobs_lost_pct - a.jobs_lost_pct),
    nation,
    query,
  });
  return {
    results: html`${warningView(result)}<div class="measure">${chartView(buildChart("states", result))}</div>
      ${table}
      <div class="measure">${quotingView(result, { "States (CSV)": "/states.csv", "Everything (JSON)": "/states" })}</div>`,
  };
}
