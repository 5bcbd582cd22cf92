import { buildChart } from "../../../shared/charts/index.ts";
import { percent } from "../../../shared/format.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { chartView } from "../chart.ts";
import { headcountOccupation } from "../headcount/occupation.ts";
import { html, type Slots } from "../html.ts";
import { paperOccupation } from "../paper/occupation.ts";
import { listView, paragraphs } from "../parts.ts";
import { certaintyView } from "./answer.ts";
import { factsView, proportionView } from "./facts.ts";
import { nextJobsView } from "./next-jobs.ts";
import { startingOutView, stayingView } from "./openings.ts";
import { partsView } from "./parts.ts";
import { networkSentences, studiesSentence } from "./wording.ts";

const movesView = (profile: PartProfile) =>
  html`<p><b>Observed:</b> ${profile.moves.note} <b>Modelled:</b> ${percent(profile.destinations.same_occupation_pct)} of its job seekers who find work during the change are hired back into it. These are moves that happen, not advice.</p>
    ${chartView(buildChart("moves", profile), { compact: true })}${paragraphs(networkSentences(profile))}`;

/** `fragment` is the URL's hash. Some charts are drawn only when it points to them. */
export function occupationView(profile: PartProfile, fragment = ""): Slots {
  const { shocks, demand_range } = profile;
  const own = profile.kind === "paper" ? paperOccupation(profile) : headcountOccupation(profile, fragment);
  const studies = shocks && { ...profile, shocks };
  const waiting = html`<p>Running the comparisons…</p>`;
  return {
    answer: own.answer,
    careers: own.careers,
    charts: own.charts,
    story: html`${partsView(profile)}${own.story}`,
    staying: stayingView(profile),
    next: nextJobsView(profile),
    starting: startingOutView(profile),
    studies: studies
      ? html`<p>${studiesSentence(studies)}</p>${chartView(buildChart("shocks", profile), { compact: true })}`
      : waiting,
    ranges: demand_range ? certaintyView({ ...profile, demand_range }) : waiting,
    moves: movesView(profile),
    background: html`${proportionView(profile, own.turnover)}${factsView(profile)}
      <h3>Limits</h3>${listView([...profile.limits, ...profile.notes])}
      <h3>Sources</h3>${listView(profile.sources, "small")}
      <p class="small"><b>Cite as:</b> <span class="citation">${profile.citation}</span></p>`,
  };
}
