// The sortable table of states or of areas.
import { formatShareLost } from "../../shared/charts/breakdown-tables.ts";
import { regionTarget } from "../../shared/charts/kit/maps.ts";
import { closely, percent } from "../../shared/format.ts";
import { formatPoints, rateChange } from "../../shared/report/local-rates.ts";
import type { StateRow } from "../../shared/report/schemas/breakdowns.ts";
import { roundForOutput } from "../../shared/round.ts";
import { tipPath } from "../../shared/routing/links.ts";
import { html } from "./html.ts";
import { RESULT_HEADINGS } from "./parts.ts";
import { type Column, sortable } from "./sortable.ts";

export const regionLink = (row: StateRow, query: string) =>
  html`<a href="${tipPath(regionTarget(row, query))}" data-own-scenario>${row.name}</a>`;

interface Regions {
  heading: string;
  caption: string;
  rows: StateRow[];
  nation: StateRow;
  /** The scenario that the names lead to. */
  query: string;
}

export function regionsTableView({ heading, caption, rows, nation, query }: Regions) {
  const year = rows[0].observed_year;
  const count = { highestFirst: true, show: closely };
  const rate = { highestFirst: true, layout: "roomy", show: (value: number) => percent(value, 1) } as const;
  const points = { ...rate, show: formatPoints };
  const { unemployment } = RESULT_HEADINGS;
  const observed = (row: StateRow) => (row.observed_year === year ? row.observed_unemployment : null);
  const modelled = (row: StateRow) => roundForOutput(rateChange(row));
  const estimated = (row: StateRow) => (row === nation ? null : row.estimated_jobs_pct);
  const columns: Column<StateRow>[] = [
    { ...count, key: "jobs", heading: "Jobs today", layout: "roomy" },
    { ...count, key: "jobs_lost", heading: "Jobs lost" },
    { ...count, key: "jobs_lost_pct", heading: "Share lost", show: (_, row) => formatShareLost(row) },
    { key: "jobs_gained", heading: "Jobs gained", show: closely },
    { ...rate, key: "observed_unemployment", heading: `${unemployment}, ${year}`, value: observed },
    { ...points, key: "unemployment", heading: `${unemployment} change in the scenario`, value: modelled },
    { ...rate, key: "estimated_jobs_pct", heading: "Jobs estimated", value: estimated },
  ];
  const show = (row: StateRow) => (row === nation ? row.name : regionLink(row, query));
  const { line, table } = sortable({ name: { key: "name", heading, text: (row) => row.name, show }, columns, rows });
  return table(
    `${caption} Jobs lost and gained are net changes in each occupation, added up.`,
    html`<tbody>${rows.map(line)}</tbody><tfoot>${line(nation)}</tfoot>`,
  );
}
