import { buildChart } from "../../../shared/charts/index.ts";
import { percent } from "../../../shared/format.ts";
import type { JobResult } from "../../../shared/report/schemas/jobs.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { chartView } from "../chart.ts";
import { headcountOccupation } from "../headcount/occupation.ts";
import { html, type Slots } from "../html.ts";
import { paperOccupation } from "../paper/occupation.ts";
import { listView, paragraphs } from "../parts.ts";
import { certaintyView } from "./answer.ts";
import { factsView, industryView, proportionView } from "./facts.ts";
import { nextJobsView } from "./next-jobs.ts";
import { startingOutView, stayingView } from "./openings.ts";
import { partsView } from "./parts.ts";
import { poolLink, subjectOf } from "./subject.ts";
import { networkSentences, studiesSentence } from "./wording.ts";

const movesView = (profile: PartProfile) =>
  html`<p><b>Observed:</b> ${profile.moves.note} <b>Modelled:</b> ${percent(profile.destinations.same_occupation_pct)} of its job seekers who find work during the change are hired back into it. These are moves that happen, not advice.</p>
    ${chartView(buildChart("moves", profile), { compact: true })}${paragraphs(networkSentences(profile))}`;

/** The folds on the model's results. A job's page leaves them to its occupation's. */
function modelFolds(profile: PartProfile): Slots {
  const { shocks, demand_range } = profile;
  const waiting = html`<p>Running the comparisons…</p>`;
  return {
    studies: shocks
      ? html`<p>${studiesSentence({ shocks })}</p>${chartView(buildChart("shocks", profile), { compact: true })}`
      : waiting,
    ranges: demand_range ? certaintyView({ ...profile, demand_range }) : waiting,
    moves: movesView(profile),
  };
}

/**
 * The page of an occupation, given its largest job, or with `ofJob` the page of that job. `fragment` is the URL's hash:
 * some charts are drawn only when it points to them.
 */
export function occupationView(profile: PartProfile, job: JobResult, { ofJob = false, fragment = "" } = {}): Slots {
  const subject = subjectOf(profile, ofJob ? job : undefined);
  const { turnover, ...own } =
    profile.kind === "paper" ? paperOccupation(subject, profile) : headcountOccupation(subject, profile, fragment);
  return {
    ...own,
    ...(!ofJob && { parts: partsView(profile), ...modelFolds(profile) }),
    staying: html`${stayingView(subject)}${industryView(subject)}`,
    next: nextJobsView(job, !ofJob && profile.parts.length > 1),
    starting: startingOutView(subject),
    background: html`${ofJob && html`<p>See <a href="${job.guide}">its official profile</a>. The rest is known only for all ${poolLink(profile)}, whose page also has each study's result, the ranges and the moves.</p>`}
      ${factsView(profile)}${proportionView(profile, turnover)}
      <h3>Limits</h3>${listView([...profile.limits, ...subject.notes])}
      <h3>Sources</h3>${listView(subject.sources, "small")}
      <p class="small"><b>Cite as:</b> <span class="citation">${subject.citation}</span></p>`,
  };
}
