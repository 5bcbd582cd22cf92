import { BY_OCCUPATION } from "../../economy/industries.ts";
import { about, decimal, list, share, signedAbout, signedPercent } from "../../format.ts";
import { withoutWhat } from "../../report/people.ts";
import { RANKED_JOBS, top } from "../../report/ranking.ts";
import type { IndustriesResult, IndustryRow } from "../../report/schemas/breakdowns.ts";
import { industriesTable } from "../breakdown-tables.ts";
import type { Figure } from "../figure.ts";
import { barRows, changeColumn } from "../kit/bars.ts";
import { tip } from "../kit/tips.ts";

const [LOSING, GAINING] = [10, 5];
/** A smaller change, in percent, would not show once rounded. */
const VISIBLE = 0.05;

export function industries({ industries: all, parameters }: IndustriesResult): Figure {
  const against = withoutWhat(parameters);
  const change = (row: IndustryRow) => row.jobs_change_pct;
  const large = all.filter(({ jobs }) => jobs >= RANKED_JOBS);
  const sections = [
    { heading: `Fewer jobs than ${against}`, items: top(large, (row) => -change(row), LOSING, VISIBLE) },
    { heading: `More jobs than ${against}`, items: top(large, change, GAINING, VISIBLE) },
  ].map((section) => ({ ...section, empty: "In none of them." }));
  const listed = sections.flatMap(({ items }) => items);
  const named = (row: IndustryRow) => `${row.title} (${signedPercent(change(row))})`;
  return {
    title: `The industries whose jobs differ most from what they would be ${against}`,
    subtitle: `Net positions, not layoffs, among US industries with at least ${decimal(RANKED_JOBS)} employees`,
    description: sections
      .map(({ heading, items }) => `${heading}: ${list(items.slice(0, 3).map(named)) || "none"}.`)
      .join(" "),
    note: BY_OCCUPATION,
    table: industriesTable(all, listed),
    plot: barRows<IndustryRow>({
      sections,
      columns: [changeColumn("In percent", change, 1)],
      figures: [{ heading: "In jobs", text: (row) => signedAbout(row.jobs_change) }],
      label: (row) => row.title,
      tip: ({ title, jobs, exposure }) =>
        tip(title, [`${about(jobs)} jobs today`, exposure !== null && `Exposure ${share(exposure)}`]),
    }),
  };
}
