import { groups as grouped, max } from "d3-array";
import { isNation } from "../../economy/regions.ts";
import { DIMENSIONS, type Dimension } from "../../economy/workers.ts";
import { about, list, percent } from "../../format.ts";
import { NATIONAL_SHARES, PEOPLE_CAVEAT, shownGroups } from "../../report/breakdowns/people-caveats.ts";
import { jobsThere } from "../../report/people.ts";
import type { GroupRow, PeopleResult } from "../../report/schemas/breakdowns.ts";
import { round } from "../../round.ts";
import { groupsTable, SHARES, shareShown } from "../breakdown-tables.ts";
import type { Figure } from "../figure.ts";
import { barRows } from "../kit/bars.ts";
import { tip } from "../kit/tips.ts";

/** These groups are just 100% minus the others in their dimension, so they are not drawn. */
const REMAINDERS = ["men", "other", "not-hispanic"];

export function people(result: PeopleResult): Figure {
  const { totals, parameters, place } = result;
  const groups = shownGroups(result);
  const lead = groups.find(({ group }) => group === (isNation(place) ? "women" : "fifth-5")) as GroupRow;
  const measures = SHARES.filter(({ name }) => lead[name] !== null);
  const shares = [
    `${shareShown(lead.share_of_jobs_pct)} of ${jobsThere(place)}`,
    lead.share_of_lost_pct !== null && `${shareShown(lead.share_of_lost_pct)} of those lost`,
    lead.share_of_gained_pct !== null && `${shareShown(lead.share_of_gained_pct)} of those gained`,
  ].filter((part) => part !== false);
  const title = `${isNation(place) ? "Women hold" : "The best-paid occupations have"} ${list(shares)}`;
  const drawn = groups.filter(({ group }) => !REMAINDERS.includes(group));
  const span = max(drawn, (row) => max(measures, ({ name }) => row[name]));
  const readings = (row: GroupRow) => measures.map(({ name, label }) => `${label}: ${percent(row[name] ?? 0, 1)}`);
  const sectionHeading = ({ dimension, year }: GroupRow) =>
    `${dimension === "pay" ? "Typical US pay" : DIMENSIONS[dimension as Dimension].label} (${year})`;
  return {
    title,
    subtitle: `Each group's share of today's ${about(totals.jobs)} jobs, and of the ${about(totals.jobs_lost, 3)} lost and ${about(totals.jobs_gained, 3)} gained in ${round(parameters.years + parameters.after, 2)} years`,
    description: `${title}. The data table has the shares by ${isNation(place) ? "age, race, Hispanic origin, " : ""}education and pay.`,
    // The picture leaves out the rows that this warning is about.
    warning: result.warning?.replace(NATIONAL_SHARES, "").trim(),
    note: `${PEOPLE_CAVEAT}${isNation(place) ? "" : " Each occupation's pay and education are the nation's."} For up to ${percent(max(groups, (row) => row.imputed_jobs_pct) ?? 0)} of jobs, the shares are filled in from the major group.`,
    table: groupsTable(result),
    plot: barRows<GroupRow>({
      sections: grouped(drawn, sectionHeading).map(([heading, items]) => ({ heading, items })),
      columns: measures.map(({ name, label, colour: fill }) => ({
        heading: label,
        value: (row) => row[name] ?? 0,
        format: percent,
        colour: () => fill,
        span,
      })),
      label: (row) => row.label,
      // The rows are many and their labels short, so this saves a quarter of the height.
      besideFrom: 370,
      tip: (row) => tip(row.label, readings(row)),
    }),
  };
}
