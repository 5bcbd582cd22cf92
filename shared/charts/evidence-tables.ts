// The tables of the tracker and the replay. They are apart from the charts because the command line prints them.
import { decimal, percent } from "../format.ts";
import type { Episode, Replay } from "../research/replay/schema.ts";
import type { Tracker } from "../research/tracker/schema.ts";
import { buildTable, field, numeric } from "./table.ts";

const FIFTH_NAMES = ["Least exposed fifth", "Second fifth", "Middle fifth", "Fourth fifth", "Most exposed fifth"];

/** The five fifths, then the two parts of the most exposed one. */
export const trackedGroups = ({ fifths, most_exposed }: Tracker) => [
  ...fifths.map(({ fifth, years }) => ({ name: `fifth_${fifth}`, label: FIFTH_NAMES[fifth - 1], years })),
  { name: "fifth_5_office", label: "Most exposed: office jobs", years: most_exposed.office },
  { name: "fifth_5_other", label: "Most exposed: other jobs", years: most_exposed.other },
];

export function trackerTable(tracker: Tracker) {
  const groups = trackedGroups(tracker);
  const [{ years }] = groups;
  const oneDecimal = (index: number) => decimal(index, 1);
  const indices = groups.map(({ name, label, years }) =>
    numeric(name, label, (k: number) => years[k].jobs_index, oneDecimal),
  );
  return buildTable([...years.keys()], [numeric("year", "Year", (k: number) => years[k].year, String), ...indices]);
}

export const REPLAY_ERRORS = [
  { name: "error", label: "Model" },
  { name: "error_complete", label: "Without the network" },
  { name: "error_proportional", label: "Simple rule" },
  { name: "error_informed", label: "Informed rule" },
] as const;

export const spanName = ({ start, end }: Episode) => `${start}–${String(end).slice(2)}`;
export const formatError = (points: number) => decimal(points, 2);

export const replayTable = ({ episodes }: Replay) =>
  buildTable<Episode>(episodes, [
    { name: "span", label: "Span", value: spanName },
    ...REPLAY_ERRORS.map(({ name, label }) => field(name, label, formatError)),
    field("long_term_share_pct", "Long-term share", percent),
    field("long_term_share_observed_pct", "Observed", percent),
  ]);
