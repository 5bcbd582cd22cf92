// Facts about the occupation today that give the result context.

import { BASE_YEAR } from "../../../shared/economy/past.ts";
import { decimal, dollars, percent, share, uncapitalise } from "../../../shared/format.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { type Html, html } from "../html.ts";
import type { Subject } from "./subject.ts";

function holdersSentence({ workers }: PartProfile): string {
  const combinedShare = (...groups: string[]) =>
    percent(workers.reduce((total, { group, share_pct }) => total + (groups.includes(group) ? share_pct : 0), 0));
  const imputed = workers.some((each) => each.imputed && ["sex", "age", "education"].includes(each.dimension));
  return `Of its US workers, ${combinedShare("women")} are women, ${combinedShare("55-64", "65+")} are 55 or over, and ${combinedShare("bachelor", "graduate")} have a four-year degree${imputed ? " (partly estimated)" : ""}.`;
}

/** `turnover` completes the sentence on those who leave anyway. */
export const proportionView = (profile: PartProfile, turnover: string) =>
  html`<p>About ${percent(profile.facts.leaving_pct)} of its workers leave it each year anyway${turnover}. ${holdersSentence(profile)}</p>`;

/** Its largest industry is named if that has this share of its jobs. */
const NOTABLE_SHARE = 0.1;

export function industryView({ industries: [largest] }: Subject): Html {
  const where =
    largest?.share >= NOTABLE_SHARE
      ? html`${share(largest.share)} in <a href="/industries/?q=${largest.naics}#every">${uncapitalise(largest.title)}</a>`
      : html`under ${share(NOTABLE_SHARE)} in any <a href="/industries/#every">listed industry</a>`;
  return html`<p class="screen-only">Where they work: ${where}.</p>`;
}

export function factsView({ facts, title, code }: PartProfile): Html {
  const pay =
    facts.pay === null
      ? "The BLS gives no yearly pay"
      : `Typical US pay is ${dollars(facts.pay)} (${facts.pay_pooled ? "an average of medians" : "the median"}, May 2025)`;
  return html`<p>${title} (Census code ${code}) had ${decimal(facts.jobs)} US jobs in ${BASE_YEAR}, self-employed included. ${pay}. The usual education on entry is: ${uncapitalise(facts.education)}. Sex is from 2022, age from 2025 and education from 2021–22. <a href="${facts.guide}">Its official profile</a> has more.</p>
    ${facts.job_titles.length > 0 && html`<p><b>Job titles it covers include:</b> ${facts.job_titles.join("; ")}.</p>`}`;
}
