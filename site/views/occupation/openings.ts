// An occupation's own openings, for those who would stay in it and those who are starting out.

import { isNation } from "../../../shared/economy/regions.ts";
import { about, changeDirection, dollars, magnitude, percent } from "../../../shared/format.ts";
import { expectedChange } from "../../../shared/report/growth.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { type Html, html } from "../html.ts";

/** Staying is called an option above the first change in jobs, in percent, and hard below the second. */
const [HOLDS, COLLAPSES] = [-15, -25];

function stayingVerdict(jobsChange: number, openingsChange = 0): string {
  if (jobsChange < COLLAPSES || openingsChange <= -100) return "Staying may be hard.";
  return jobsChange > HOLDS && openingsChange > -50 ? "Staying is an option." : "";
}

function remainingSentence({ facts, impact, place }: PartProfile): string {
  const change = impact.openings_change_pct;
  if (change === undefined)
    return `The Bureau of Labor Statistics projects ${about(facts.annual_openings)} US openings a year in it, before this scenario.`;
  if (change <= -100) return "This scenario leaves no openings in it.";
  // The BLS projects openings only for the nation, so a place gets the same share of them as of the jobs.
  const remaining = facts.annual_openings * (impact.jobs / facts.jobs) * (1 + change / 100);
  const openings = remaining < 1.5 ? "one opening a year at most" : `about ${about(remaining)} openings a year`;
  return `This scenario leaves it ${openings}${isNation(place) ? "" : " locally, going by the local share of its jobs"}.`;
}

export const stayingView = (profile: PartProfile): Html =>
  html`<p><b>${stayingVerdict(expectedChange(profile.impact), profile.impact.openings_change_pct)}</b> ${remainingSentence(profile)}</p>`;

function openingsSentence(change: number | undefined): string {
  if (change === undefined) return "This scenario gives no figure for openings.";
  if (change <= -100)
    return "In this scenario, even stopping all hiring would not shrink it enough, so no openings remain.";
  if (changeDirection(change) === "same") return "In this scenario its yearly openings stay about the same.";
  return change < 0
    ? `In this scenario its yearly openings fall ${magnitude(change)}, if employers shrink by hiring less. Newcomers would feel that first.`
    : `In this scenario its yearly openings rise ${magnitude(change)}, if each added job is a new opening.`;
}

export function startingOutView({ facts, impact, workers }: PartProfile): Html {
  const young = workers.find(({ group }) => group === "16-24");
  return html`<p>${openingsSentence(impact.openings_change_pct)}
    ${facts.pay_p25 !== null && `Across the US, its lowest-paid quarter earn under ${dollars(facts.pay_p25)}.`}
    ${young && `Of its US workers, ${percent(young.share_pct)} are under 25${young.imputed ? " (partly estimated)" : ""}.`}</p>`;
}
