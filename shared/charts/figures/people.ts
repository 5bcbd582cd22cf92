import { groups as grouped, max } from "d3-array";
import { placeOf } from "../../economy/regions.ts";
import type { Dimension } from "../../economy/workers.ts";
import { DIMENSIONS } from "../../economy/workers.ts";
import { about, list, percent } from "../../format.ts";
import { peopleCaveat } from "../../report/caveats.ts";
import type { GroupRow, PeopleResult } from "../../report/schemas/breakdowns.ts";
import { round } from "../../round.ts";
import { groupsTable, SHARES, shareShown } from "../breakdown-tables.ts";
import type { Figure } from "../figure.ts";
import { barRows } from "../kit/bars.ts";
import { tip } from "../kit/tips.ts";

/** Each is only what is left of its dimension, so the picture leaves it out. */
const REMAINDERS = ["men", "other", "not-hispanic"];

export function people(result: PeopleResult): Figure {
  const { groups, totals, parameters } = result;
  const [women] = groups;
  const measures = SHARES.filter(({ name }) => women[name] !== null);
  const changes = [
    women.share_of_lost_pct !== null && `${shareShown(women.share_of_lost_pct)} of those lost`,
    women.share_of_gained_pct !== null && `${shareShown(women.share_of_gained_pct)} of those gained`,
  ].filter((part) => part !== false);
  const title = `Women hold ${list([`${shareShown(women.share_of_jobs_pct)} of ${parameters.region === "us" ? "US jobs" : `jobs in ${placeOf(parameters.region)}`}`, ...changes])}`;
  const drawn = groups.filter(({ group }) => !REMAINDERS.includes(group));
  const span = max(drawn, (row) => max(measures, ({ name }) => row[name]));
  const headingOf = ({ dimension, year }: GroupRow) =>
    `${dimension === "pay" ? "Typical US pay" : DIMENSIONS[dimension as Dimension].label} (${year})`;
  return {
    title,
    subtitle: `Each group's share of today's ${about(totals.jobs)} jobs, and of the ${about(totals.jobs_lost, 3)} lost and ${about(totals.jobs_gained, 3)} gained in ${round(parameters.years + parameters.after, 2)} years`,
    description: `${title}. The data table has the shares by age, race, Hispanic origin, education and pay.`,
    key: [],
    note: `${peopleCaveat(parameters.region)} For up to ${percent(max(groups, (row) => row.imputed_jobs_pct) ?? 0)} of jobs, the shares are filled in from the major group.`,
    table: groupsTable(result),
    plot: barRows<GroupRow>({
      sections: grouped(drawn, headingOf).map(([heading, items]) => ({ heading, items })),
      columns: measures.map(({ name, label, colour: fill }) => ({
        heading: label,
        value: (row) => row[name] ?? 0,
        format: percent,
        colour: () => fill,
        span,
      })),
      label: (row) => row.label,
      tip: (row) =>
        tip(
          row.label,
          measures.map(({ name, label }) => `${label}: ${percent(row[name] ?? 0, 1)}`),
        ),
    }),
  };
}
