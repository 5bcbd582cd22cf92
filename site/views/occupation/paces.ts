// What a scenario alone does to jobs and unemployment, apart from the trend, and the ratings behind it.

import { about, changeDirection, magnitude, NEGLIGIBLE, percent, share, signed } from "../../../shared/format.ts";
import type { CareerCase } from "../../../shared/report/career-cases.ts";
import { formatPoints, rateChange } from "../../../shared/report/local-rates.ts";
import { formatRates, isLocalRow } from "../../../shared/report/people.ts";
import type { OfHeadcounts, PartProfile, Profile } from "../../../shared/report/schemas/profile.ts";
import { type Html, html } from "../html.ts";
import { paragraphs, tone } from "../parts.ts";
import { spilloverSentence } from "./wording.ts";

/** The ratings agree if they are within this many points of each other. */
const AGREEMENT = 10;

function rankSentence({ less_exposed_pct: less, more_exposed_pct: more }: Profile["ai_exposure"]): string {
  const [word, share] = less > more ? ["More", less] : ["Less", more];
  if (share < 60) return "About as exposed to AI as the typical job.";
  // Rounded down, so that it is never an overstatement.
  return `${word} exposed to AI than ${share >= 99 ? "99 in 100" : `${Math.floor(share / 10)} in 10`} jobs.`;
}

function ratingsSentence(ratings: Profile["ai_ratings"]): string {
  const changes = ratings.map((rating) => rating.employment_change_pct);
  const [low, high] = [Math.min(...changes), Math.max(...changes)];
  const opposed = low <= -NEGLIGIBLE && high >= NEGLIGIBLE;
  const onSize = high - low > AGREEMENT ? "do not agree on how much" : "broadly agree";
  const verdict = opposed ? "do not agree even on the direction" : onSize;
  const [first, second] = (high < NEGLIGIBLE ? [high, low] : [low, high]).map((change) => `${signed(change, 0)}%`);
  return `The three AI ratings ${verdict}: fast AI alone changes its jobs by ${first === second ? first : `${first} to ${second}`}.`;
}

/** A card with the change in jobs, as a count and a percentage, and the unemployment rate before and after. */
function outcomeCard(row: CareerCase, chosen: boolean): Html {
  const { jobs_change: jobs, employment_change_pct: change } = row;
  const same = changeDirection(change) === "same" || jobs === 0;
  const { from, peak, to } = formatRates(row);
  const national = from === to && !peak ? `still ${from}` : `${from} to ${to}${peak ? `, peaking at ${peak}` : ""}`;
  const rate = isLocalRow(row) ? `${formatPoints(rateChange(row))}, from the US rate of ${from}` : national;
  const size = Math.abs(change) > 99.5 && change < 0 ? magnitude(change) : percent(Math.abs(change));
  return html`<div class="${chosen ? "chosen" : ""}"><dt><b>${row.name}</b></dt>
    <dd class="value ${same ? "" : tone(change, 1)}">${same ? "About as many jobs" : `${about(Math.abs(jobs))} ${jobs < 0 ? "fewer" : "more"}`}</dd>
    ${!same && html`<dd>jobs, ${jobs < 0 ? "down" : "up"} ${size}</dd>`}
    <dd class="rate">Unemployment <b>${rate}</b></dd></div>`;
}

export function unemploymentView(profile: PartProfile & OfHeadcounts, cases: CareerCase[]): Html {
  const { ai_exposure, ai_ratings, preset, impact } = profile;
  const exposure = ai_ratings && [
    `${share(ai_exposure.level)} of its work is exposed. That is not your chance of losing your job. ${rankSentence(ai_exposure)}`,
    ratingsSentence(ai_ratings),
  ];
  return html`<p>What the scenario alone changes:</p>
    <dl class="figures paces">${cases.map((row) => outcomeCard(row, row.preset === preset))}</dl>
    ${paragraphs([spilloverSentence(impact), ...(cases.length > 1 && exposure ? exposure : [])])}`;
}
