// Tables of results by state, industry and group of workers. The command line prints them, so this file has no drawing code.

import { isNation } from "../economy/regions.ts";
import { percent, signed, signedPercent } from "../format.ts";
import { groupWarning, shownGroups } from "../report/breakdowns/people-caveats.ts";
import type { GroupRow, IndustryRow, PeopleResult, StateRow } from "../report/schemas/breakdowns.ts";
import { buildTable, type Column, field, measureColumn, plain } from "./table.ts";
import { colour } from "./theme.ts";

/** Enough decimals to tell regions apart, however small the nation's share of jobs lost is. */
export const shareDecimals = ({ us_jobs_lost_pct: nation }: StateRow) =>
  nation > 0 ? Math.min(5, Math.max(2, Math.ceil(-Math.log10(0.03 * nation)))) : 2;
export const formatShareLost = (row: StateRow) => percent(row.jobs_lost_pct, shareDecimals(row));

const csvOnly = (...names: (keyof StateRow)[]) => names.map((name) => plain(name));

export const regionsTable = (rows: StateRow[]) =>
  buildTable<StateRow>(rows, [
    ...csvOnly("region"),
    plain("name", "Place"),
    field("jobs", "Jobs today"),
    field("jobs_lost", "Lost"),
    field("jobs_gained", "Gained"),
    { name: "jobs_lost_pct", label: "Share lost", value: (row) => row.jobs_lost_pct, show: formatShareLost },
    ...csvOnly("hours_lost_pct", "unemployment_before", "unemployment_end", "estimated_jobs_pct"),
    ...csvOnly("observed_unemployment", "observed_year", "us_jobs_lost_pct"),
  ]);

const INDUSTRY_COLUMNS: Column<IndustryRow>[] = [
  plain("title", "Industry"),
  { ...plain("naics", "NAICS"), show: (row) => row.naics },
  field("jobs", "Jobs today"),
  measureColumn("exposure"),
  field("jobs_change", "Change", (change) => signed(change, 0)),
  field("jobs_change_pct", "In percent", signedPercent),
];

export const industriesTable = (rows: IndustryRow[], shown = rows) => buildTable(rows, INDUSTRY_COLUMNS, shown);

export const SHARES = [
  { name: "share_of_jobs_pct", label: "Jobs today", colour: colour("neutral") },
  { name: "share_of_lost_pct", label: "Lost", colour: colour("worse-2") },
  { name: "share_of_gained_pct", label: "Gained", colour: colour("better-2") },
] as const;

export const shareShown = (value: number | null) => (value === null ? "none" : percent(value));

export function groupsTable(result: PeopleResult) {
  const columns: Column<GroupRow>[] = [
    plain("dimension"),
    plain("group"),
    plain("label", "Group"),
    ...SHARES.map(({ name, label }) => ({ ...plain(name, label), show: (row: GroupRow) => shareShown(row[name]) })),
    plain("year", "Year"),
    field("imputed_jobs_pct", "Filled in", (value) => percent(value, 1)),
    ...(isNation(result.place) ? [] : [{ name: "warning", value: groupWarning }]),
  ];
  return buildTable(result.groups, columns, shownGroups(result));
}
