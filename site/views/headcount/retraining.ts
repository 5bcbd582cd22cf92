// What retraining does, in people out of work and in earnings.
import { sum } from "d3-array";
import { about, shortTitle, signed, signedAbout } from "../../../shared/format.ts";
import { earningsChange } from "../../../shared/report/earnings.ts";
import type { HeadcountRow, Retraining } from "../../../shared/report/schemas/scenario.ts";
import { type Html, html } from "../html.ts";
import { flaggedLinkTo, listView } from "../parts.ts";
import { ONLY_REDIRECTS } from "../retraining.ts";
import { findWithout } from "../rows.ts";
import { tableView } from "../table.ts";

type Effects = Retraining<HeadcountRow>;

export const moreOrFewer = (change: number, things: string) =>
  change === 0 ? `no more ${things}` : `about ${about(Math.abs(change))} ${change < 0 ? "fewer" : "more"} ${things}`;

function difference(row: HeadcountRow, { without: { occupations } }: Effects) {
  const without = findWithout(occupations, row);
  // Both changes are from the same earnings, so their ratio is the effect of retraining.
  const earnings = 100 * ((100 + earningsChange(row)) / (100 + earningsChange(without)) - 1);
  return { people: row.unemployed_added - without.unemployed_added, earnings: `${signed(earnings, 2)}%` };
}

export function routeEffect(row: HeadcountRow, retraining: Effects): string {
  const { people, earnings } = difference(row, retraining);
  return `${shortTitle(row.title)}: ${moreOrFewer(people, "people")} out of work at any one time, and earnings ${earnings}, against no retraining.`;
}

export function winnersAndLosers(retraining: Effects): Html {
  function side(heading: string, listed: HeadcountRow[], total: number) {
    if (listed.length === 0) return html`<h3>${heading}</h3><p>No occupation.</p>`;
    const changes = listed.map((row) => difference(row, retraining));
    const others = total - sum(changes, ({ people }) => people);
    const rows = [
      ...changes.map(({ people, earnings }, k) => [flaggedLinkTo(listed[k]), signedAbout(people), earnings]),
      ...(others === 0 ? [] : [["All others", signedAbout(others), ""]]),
    ];
    const headings = ["Occupation", "People out of work", "Earnings"];
    return html`<h3>${heading}</h3>${tableView({ headings, rows }, heading)}`;
  }
  const { gainers, losers, fewer_unemployed: fewer = 0, more_unemployed: more = 0 } = retraining;
  return html`<p>${ONLY_REDIRECTS} An occupation gains if fewer of its workers are out of work than without the retraining.</p>
    ${side("Who gains", gainers, -fewer)}${side("Who loses", losers, more)}`;
}

export const routeEffects = (retraining: Effects) =>
  listView(retraining.on_route.map((row) => routeEffect(row, retraining)));
