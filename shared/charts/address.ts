// A chart is identified by its name and a canonical query.
import { changedEntries, joinQueries, toQuery } from "../scenario/fields.ts";
import { CHART_FIELDS, CHARTS, type ChartName, type ChartOptions } from "./catalog.ts";

export interface ChartAddress {
  name: ChartName;
  query: string;
  /** The slug of the place that its query names. */
  place?: string;
}

/** A chart's query: the options that it uses and that differ from their defaults, then the query of its data. */
export function chartQuery(name: ChartName, dataQuery: string, options: ChartOptions): string {
  const used = Object.fromEntries((CHARTS[name].uses ?? []).map((option) => [option, CHART_FIELDS[option]]));
  return joinQueries(toQuery(changedEntries(used, options)), dataQuery);
}

export const withTheme = (query: string, theme: string) => joinQueries(query, theme === "auto" ? "" : `theme=${theme}`);
