// The first screen: what has happened, where the trend and AI would take the occupation, and how wrong that may be.
import { BASE_YEAR, CHATBOT_YEAR, END_YEAR, endYear, LATEST_YEAR } from "../../../shared/economy/past.ts";
import { isNation } from "../../../shared/economy/regions.ts";
import { changeDirection, closely, magnitude, signedPercent } from "../../../shared/format.ts";
import { jobsThere } from "../../../shared/report/people.ts";
import type { PartProfile, Profile } from "../../../shared/report/schemas/profile.ts";
import { type Html, html } from "../html.ts";
import { tone } from "../parts.ts";

const MISSES = "Projections like these have often missed by a fifth or more.";

function observedSentence({ history, place, facts }: PartProfile): string {
  const since = history.filter(({ year }) => year >= CHATBOT_YEAR);
  const [before, now] = [since[0].employees, since[since.length - 1].employees];
  if (now === null) {
    const last = history.findLast(({ employees }) => employees !== null);
    return `The BLS's employer survey has not counted it${last ? ` since ${last.year}` : ""}.`;
  }
  if (!before || since.slice(1).some(({ comparable }) => !comparable))
    return `Its count has a break since ${CHATBOT_YEAR}, so no change can be given.`;
  const change = 100 * (now / before - 1);
  // A national headcount beside a region's jobs would read as local, so a region gets the percentage alone.
  const size = isNation(place) ? `${closely(Math.abs(now - before))} (${magnitude(change)})` : magnitude(change);
  const moved = changeDirection(change) === "same" ? "barely changed" : `${change < 0 ? "fell" : "rose"} by ${size}`;
  const employees = `employees${isNation(place) ? "" : " across the US"}${now < facts.jobs / 2 ? ", who hold under half of its jobs," : ""}`;
  return `From ${CHATBOT_YEAR} to ${LATEST_YEAR}, its ${employees} ${moved}.`;
}

export const todayView = (profile: PartProfile) =>
  html`<p class="lead"><b>${closely(profile.impact.jobs)} ${jobsThere(profile.place)} in ${BASE_YEAR}.</b> ${observedSentence(profile)}</p>`;

const projection = (name: string, meaning: string, jobs: number, change: number, chosen = false) =>
  html`<div class="${chosen ? "chosen" : ""}"><dt><b>${name}</b> <span class="small">${meaning}</span></dt><dd>${closely(jobs * (1 + change / 100))}</dd><dd class="value ${tone(change, 1)}">${signedPercent(change)}</dd></div>`;

export const PACES = {
  "ai-steady": ["With steady AI", "a quarter of exposed work goes"],
  "ai-fast": ["With fast AI", "all exposed work goes"],
  "ai-jobless": ["With fast AI and fewer jobs", "a tenth of lost work is not replaced"],
} as const;

/** The steady and the fast pace, and the third preset only if it is the one chosen. */
export const shownPaces = ({ outlook, preset }: Profile) =>
  outlook.filter((row) => row.preset !== "ai-jobless" || row.preset === preset);

export function projectionsView(profile: Profile): Html {
  const { impact, facts, preset, place } = profile;
  const paces = shownPaces(profile).map((row) =>
    projection(PACES[row.preset][0], PACES[row.preset][1], impact.jobs, row.net_change_pct ?? 0, row.preset === preset),
  );
  return html`${todayView(profile)}
    <p>Jobs in ${END_YEAR}, and the change from ${BASE_YEAR}:</p>
    <dl class="projections">${projection("The BLS expects", isNation(place) ? "the official projection" : "its national trend", impact.jobs, facts.outlook_pct)}${paces}</dl>
    <p>${MISSES} The AI figures are scenarios, not forecasts.</p>`;
}

/** For any other scenario: where it would leave the occupation on the BLS's trend, if the trend reaches that far. */
export function onTrendSentence({
  impact: { jobs, net_change_pct: net },
  parameters,
}: PartProfile): string | undefined {
  if (net == null) return undefined;
  return `On top of the BLS's trend, that leaves ${closely(jobs * (1 + net / 100))} jobs in ${endYear(parameters)} (${signedPercent(net)} from ${BASE_YEAR}). ${MISSES}`;
}
