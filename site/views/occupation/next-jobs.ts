// Where a job leads: those with better prospects, then the closest others.

import { EDUCATION_LEVELS } from "../../../shared/economy/education.ts";
import { dollars, uncapitalise } from "../../../shared/format.ts";
import type { JobCard, JobResult } from "../../../shared/report/schemas/jobs.ts";
import { toQuery, withQuery } from "../../../shared/scenario/fields.ts";
import { type Html, html } from "../html.ts";
import { jobCardView } from "./job-card.ts";

/** This many cards are shown in full. */
const IN_FULL = 3;

/** The directory, filtered as better prospects are. */
function directoryPath({ query, reader_education: education, pay, local_pay }: JobResult): string {
  const filters = new URLSearchParams({ education });
  const own = local_pay ?? pay;
  if (own !== null) filters.set("min_pay", String(1000 * Math.floor((0.9 * own) / 1000)));
  return withQuery("/occupations/", query, toQuery(filters), "growing=1&list=jobs&sort=-net");
}

function ownPaySentence({ title, pay, local_pay, place }: JobResult, standsIn: boolean): string {
  const whose = standsIn ? `These are for ${uncapitalise(title)}, its largest job, whose` : "Your job's";
  if (pay === null) return `${whose} yearly pay is not published.`;
  const local = local_pay ? ` in the US, and ${dollars(local_pay)} in ${place.phrase}` : " in the US";
  return `${whose} typical pay is ${dollars(pay)}${local}.`;
}

/** `standsIn` is true on the page of an occupation that pools several jobs, of which `job` is the largest. */
export function nextJobsView(job: JobResult, standsIn: boolean): Html {
  const { better, closest, label, reader_education: education } = job;
  const cards = (some: JobCard[], before: number) =>
    html`<ol class="next-jobs">${some.map((card, k) => jobCardView(card, job, before + k >= IN_FULL))}</ol>`;
  return html`<p>${ownPaySentence(job, standsIn)}</p>
    <h3>Better prospects</h3>${better.length > 0 ? cards(better, 0) : html`<p>Nothing close fares better, at similar pay and within reach of your education.</p>`}
    <h3>Closest, whatever their outlook</h3>${cards(closest, better.length)}
    <p class="small">A job may need a particular course or licence. <a class="screen-only" href="${directoryPath(job)}" data-own-scenario>Browse all growing jobs</a></p>
    <p class="print-only"><b>Scenario:</b> ${label}. <b>Your education:</b> ${EDUCATION_LEVELS[education]}. Find local training, licences and apprenticeships at careeronestop.org.</p>`;
}
