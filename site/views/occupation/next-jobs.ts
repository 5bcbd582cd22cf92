// Close moves and new starts: the first few as cards, and the rest in a fold.

import { EDUCATION_LEVELS } from "../../../shared/economy/education.ts";
import { list, shortTitle } from "../../../shared/format.ts";
import { expectedChange } from "../../../shared/report/growth.ts";
import type { NextJob, PartProfile } from "../../../shared/report/schemas/profile.ts";
import { toQuery, withQuery } from "../../../shared/scenario/fields.ts";
import { type Html, html } from "../html.ts";
import { jobCardView } from "./job-card.ts";

/** The most cards outside the fold, and how many of those places are kept for new starts. */
const [SHOWN, KEPT_FOR_STARTS] = [4, 2];

const cards = (jobs: NextJob[], profile: PartProfile) =>
  jobs.length > 0 && html`<ol class="next-jobs">${jobs.map((job) => jobCardView(job, profile))}</ol>`;

/** The directory, filtered as new starts are. */
function directoryPath({ query, education, facts }: PartProfile): string {
  const pay = facts.state_pay ?? facts.pay;
  const filters = new URLSearchParams({ education });
  if (pay !== null) filters.set("min_pay", String(1000 * Math.floor((0.9 * pay) / 1000)));
  filters.set("growing", "1");
  filters.set("sort", "-net");
  const preset = new URLSearchParams(query).has("preset") ? "" : "preset=paper";
  return withQuery("/occupations/", preset, query, toQuery(filters));
}

function closeMovesVerdict(jobs: NextJob[]): string | false {
  if (jobs.length === 0) return "We found no close move.";
  if (jobs.every((job) => expectedChange(job) < 0)) return "Every close move shrinks in this scenario.";
  return jobs.every((job) => job.list === "close") && "Each has a catch.";
}

function evidenceItem({ title, guide, evidence: { similarity, related, movers } }: NextJob): Html {
  const signs = [
    similarity !== null && similarity >= 0.4 && "similar skills",
    related && "O*NET-related",
    movers > 0 && `${movers} surveyed ${movers === 1 ? "move" : "moves"}`,
  ].filter(Boolean);
  return html`<li><a href="${guide}">${shortTitle(title)}</a>: ${signs.join(", ") || "some work and skills in common"}.</li>`;
}

function foldView(profile: PartProfile, moves: NextJob[], starts: NextJob[]): Html | false {
  const all = [...profile.next_jobs, ...profile.new_starts];
  if (all.length === 0) return false;
  const hidden = moves.length + starts.length;
  return html`<details id="more-jobs" class="more-jobs screen-only"><summary>${hidden > 0 ? `${hidden} more, and the evidence` : "The evidence"}</summary>
    ${moves.length > 0 && html`<h3>More close moves</h3>${cards(moves, profile)}`}
    ${starts.length > 0 && html`<h3>More with better prospects</h3>${cards(starts, profile)}`}
    <h3>Evidence and official profiles</h3><ul class="small">${all.map(evidenceItem)}</ul></details>`;
}

/** What paper needs in place of the controls, the fold and the links. */
function printNote({ label, education }: PartProfile, folded: NextJob[]): Html {
  const others = folded.map(
    ({ title, more_education }) => shortTitle(title) + (more_education ? " (more education)" : ""),
  );
  return html`<p class="print-only">${others.length > 0 && html`<b>Also:</b> ${list(others)}.<br>`}<b>Scenario:</b> ${label}. <b>Your education:</b> ${EDUCATION_LEVELS[education]}.<br>Find local training, licences and apprenticeships at careeronestop.org.</p>`;
}

export function nextJobsView(profile: PartProfile): Html {
  const { next_jobs: moves, new_starts: starts } = profile;
  const movesShown = Math.min(moves.length, SHOWN - Math.min(starts.length, KEPT_FOR_STARTS));
  const startsShown = SHOWN - movesShown;
  const [otherMoves, otherStarts] = [moves.slice(movesShown), starts.slice(startsShown)];
  const verdict = closeMovesVerdict(moves);
  return html`<h3>Close moves</h3>${verdict && html`<p>${verdict}</p>`}${cards(moves.slice(0, movesShown), profile)}
    <h3>Better prospects</h3>${starts.length > 0 ? cards(starts.slice(0, startsShown), profile) : html`<p>Nothing close fares better.</p>`}
    ${foldView(profile, otherMoves, otherStarts)}
    <p class="screen-only"><a href="${directoryPath(profile)}" data-own-scenario>Browse growing jobs by pay and education</a></p>
    ${moves.length + starts.length > 0 && html`<p class="small">Brackets compare pay with your occupation's in the same place. Newcomers often start in the lowest-paid quarter. A job may need a particular course; we do not cover licences.</p>`}
    ${printNote(profile, [...otherMoves, ...otherStarts])}`;
}
