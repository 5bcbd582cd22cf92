// One suggested job, as a card.

import { educationLevel, NO_TRAINING } from "../../../shared/economy/education.ts";
import { endYear } from "../../../shared/economy/past.ts";
import { isNation, NATION } from "../../../shared/economy/regions.ts";
import { about, count, dollars, signedPercent, uncapitalise } from "../../../shared/format.ts";
import { expectedChange } from "../../../shared/report/growth.ts";
import type { JobCard, JobResult } from "../../../shared/report/schemas/jobs.ts";
import { jobPath, occupationPath } from "../../../shared/routing/paths.ts";
import { type Html, html } from "../html.ts";
import { tone } from "../parts.ts";

/** CareerOneStop's finders, by the name of each one's page. */
const FINDERS = {
  Training: "find-local-training",
  Licences: "find-licenses",
  Apprenticeships: "find-apprenticeships",
};

const EXPERIENCE: Record<string, string> = {
  "Less than 5 years": "some experience",
  "5 years or more": "five years' experience",
};

function finderLinks({ title }: JobCard, { place }: JobResult): Html[] {
  const query = new URLSearchParams({ keyword: title });
  // The finders ask for a place if they are given none. They know states, but not the BLS's names for areas.
  if (place.kind === "state") query.set("location", place.name);
  return Object.entries(FINDERS).map(
    ([text, page]) =>
      html`<a href="https://www.careeronestop.org/Toolkit/Training/${page}.aspx?${query.toString()}" aria-label="${text}: ${title}">${text}</a> `,
  );
}

function payDifference(change: number | null): string {
  if (change === null) return "";
  const rounded = Math.round(change / 100) * 100;
  return rounded === 0 ? "(same)" : `(${rounded > 0 ? "+" : "−"}${dollars(Math.abs(rounded))})`;
}

export const changeHeading = (row: Pick<JobCard, "net_change_pct">, parameters: JobResult["parameters"]) =>
  row.net_change_pct === null ? "Jobs, scenario alone" : `Jobs by ${endYear(parameters)}`;

function evidenceView({ evidence: { similarity, related, movers }, annual_openings, pay_p25, guide }: JobCard): Html {
  const signs = [
    similarity !== null && similarity >= 0.4 && "similar skills",
    related && "related in O*NET",
    movers > 0 && `${count(movers, "surveyed move")} between the two occupations`,
  ].filter(Boolean);
  return html`<p>About ${about(annual_openings)} US openings a year. ${pay_p25 && `Newcomers often start in its lowest-paid quarter, under ${dollars(pay_p25)} across the US.`}
    Why it is listed: ${signs.join(", ") || "some work and skills in common"}. <a href="${guide}">Official profile</a></p>`;
}

/** A `brief` card shows only its pay, outcome and training until it is opened. */
export function jobCardView(card: JobCard, reader: JobResult, brief: boolean): Html {
  const { reader_education: education, parameters, place } = reader;
  const path = card.own_page ? jobPath(card.slug) : occupationPath(card.occupation_slug);
  const kept = education === educationLevel(card.education) ? "" : education;
  const change = expectedChange(card);
  const activity = (label: string, [name]: string[]) => name && html` <b>${label}:</b> ${uncapitalise(name)}.`;
  const steps = html`<p>${activity("You already do", card.shared_work)}${activity("New", card.learn)}</p>
    <p class="links screen-only">${finderLinks(card, reader)}</p>`;
  const joiner = card.training_time === NO_TRAINING ? ", but " : ", and ";
  const needs = [card.training_time, EXPERIENCE[card.experience]].filter(Boolean).join(joiner);
  // Its other catches are in the figures above them.
  const catches = [
    card.more_education && "Needs more education.",
    card.shrinks_less && reader.better.includes(card) && "It only shrinks less.",
  ];
  return html`<li class="${card.list}"><h4><a href="${path}" data-education="${kept}">${card.title}</a></h4>
    <p class="outcome"><span><b>${dollars(card.pay)}</b> ${payDifference(card.pay_change)}${!isNation(place) && card.pay_region === NATION && " US pay"}</span>
      <span>${changeHeading(card, parameters)} <b class="${tone(change, 1)}">${signedPercent(change)}</b></span></p>
    ${catches.some(Boolean) && html`<p class="tag">${catches.filter(Boolean).join(" ")}</p>`}
    <details><summary>Takes ${needs}</summary>${evidenceView(card)}${brief && steps}</details>${!brief && steps}</li>`;
}
