// Cuts a chart's result down to what the chart is drawn from, so that an embed fetches little.
// test/shared/charts/each-chart.test.ts checks that each chart comes out the same.
import { union } from "d3-array";
import { slugify } from "../economy/slug.ts";
import type { StateRow } from "../report/schemas/breakdowns.ts";
import type { Row } from "../report/schemas/scenario.ts";
import { select, toSelection } from "../report/selection.ts";
import { roundForOutput } from "../round.ts";
import { CHARTS, type ChartName } from "./catalog.ts";
import type { Chart } from "./figure.ts";

const CONTEXT =
  "kind version query label assumption warning source parameters economy edits place observed_unemployment observed_year slug title totals";

/** `list:a,b` stands for `list.a list.b`. */
const paths = (reads: string) =>
  reads.split(" ").flatMap((word) => {
    const [list, fields] = word.split(":");
    return fields?.split(",").map((field) => `${list}.${field}`) ?? list;
  });

interface Lists {
  occupations?: Partial<Row>[];
  areas?: Partial<StateRow>[];
}

/** Long lists travel as a column for each field, which compresses better than rows do. */
type Columns = Record<string, unknown[]>;

const toColumns = (rows?: Record<string, unknown>[]): Columns | undefined =>
  rows && Object.fromEntries([...union(...rows.map(Object.keys))].map((name) => [name, rows.map((row) => row[name])]));

const toRows = (columns?: Columns) =>
  columns &&
  (Object.values(columns)[0] ?? []).map((_, k) =>
    Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[k]])),
  );

/** A slug that follows from its name is left out. `restoreDrawn` puts it back. */
const withoutSlug = <Item extends { slug?: string }>(item: Item, name = "") =>
  item.slug === slugify(name) ? { ...item, slug: undefined } : item;

/** The replication draws all 464 rows, so what it only prints keeps only the printed digits. */
function asPrinted(row: Partial<Row>): Partial<Row> {
  const change = (value = 0) => Number(value.toFixed(Math.abs(value) < 9.95 || value < -99.5 ? 1 : 0));
  const share = (value: number) => (value < 0.005 || value >= 0.995 ? value : Number((100 * value).toFixed(0)) / 100);
  return {
    ...row,
    level: share(row.level ?? 0),
    exposure: row.exposure && share(row.exposure),
    employment_change_pct: change(row.employment_change_pct),
    unemployment_change_pct: change(row.unemployment_change_pct),
  };
}

/** `chart` is what the whole result draws. */
export function keepDrawn<Data extends object>(data: Data, { name, table }: Chart): Data {
  const { reads } = CHARTS[name];
  if (!reads) return data;
  const fields = paths(`${CONTEXT} ${reads}`);
  const selection = toSelection([...fields, ...fields.map((field) => `pinned.${field}`)]);
  const { occupations, areas, ...kept } = select(data, selection) as Data & Lists;
  const listed = new Set(table.rows.map(([code]) => code));
  // A chart that reads codes needs only the occupations in its table.
  const rows = occupations?.filter(({ code }) => !code || listed.has(code));
  return {
    ...kept,
    occupations: toColumns(rows?.map((row) => withoutSlug(name === "replication" ? asPrinted(row) : row, row.title))),
    areas: toColumns(areas?.map((area) => withoutSlug(area, area.name))),
  } as Data;
}

export function restoreDrawn<Data extends object>(name: ChartName, data: Data): Data {
  if (!CHARTS[name].reads) return data;
  const sent = data as { occupations?: Columns; areas?: Columns; nation?: StateRow };
  const { occupations, areas }: Lists = { occupations: toRows(sent.occupations), areas: toRows(sent.areas) };
  for (const row of occupations ?? []) row.slug ??= slugify(row.title ?? "");
  for (const area of areas ?? []) {
    area.slug ??= slugify(area.name ?? "");
    area.us_jobs_lost_pct = sent.nation?.jobs_lost_pct;
    area.jobs_lost_pct = roundForOutput((100 * (area.jobs_lost ?? 0)) / (area.jobs ?? 1));
  }
  return { ...data, occupations, areas };
}
