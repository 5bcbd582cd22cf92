// The first screen: what has happened, where the trend and AI would take the occupation, and how wrong that may be.
import { BASE_YEAR, CHATBOT_YEAR, END_YEAR, endYear, LATEST_YEAR } from "../../../shared/economy/past.ts";
import { isNation } from "../../../shared/economy/regions.ts";
import { SHOCKS } from "../../../shared/economy/shocks.ts";
import { changeDirection, closely, magnitude, signedPercent, uncapitalise } from "../../../shared/format.ts";
import { PACE_NAMES, shownPaces } from "../../../shared/report/career-cases.ts";
import { jobsThere } from "../../../shared/report/people.ts";
import { jobPath, occupationPath, STEADY } from "../../../shared/routing/paths.ts";
import { type Html, html } from "../html.ts";
import { tone } from "../parts.ts";
import type { Subject } from "./subject.ts";

const MISSES = "Projections like these have often missed by a fifth or more.";

function observedSentence({ history, place, us_jobs }: Subject): string {
  const since = history.filter(({ year }) => year >= CHATBOT_YEAR);
  const [before, now] = [since[0].employees, since[since.length - 1].employees];
  if (now === null) {
    const last = history.findLast(({ employees }) => employees !== null);
    return `The government's employer survey has not counted it${last ? ` since ${last.year}` : ""}.`;
  }
  if (!before || since.slice(1).some(({ comparable }) => !comparable))
    return `Its count has a break since ${CHATBOT_YEAR}, so no change can be given.`;
  const change = 100 * (now / before - 1);
  // A national headcount beside a region's jobs would read as local, so a region gets the percentage alone.
  const size = isNation(place) ? `${closely(Math.abs(now - before))} (${magnitude(change)})` : magnitude(change);
  const moved = changeDirection(change) === "same" ? "barely changed" : `${change < 0 ? "fell" : "rose"} by ${size}`;
  const employees = `employees${isNation(place) ? "" : " across the US"}${now < us_jobs / 2 ? ", who hold under half of its jobs," : ""}`;
  return `From ${CHATBOT_YEAR} to ${LATEST_YEAR}, its ${employees} ${moved}.`;
}

export const todayView = (subject: Subject) =>
  html`<p class="lead"><b>${closely(subject.jobs)} ${jobsThere(subject.place)} in ${BASE_YEAR}.</b> ${observedSentence(subject)}</p>`;

const projection = (name: string, meaning: string, jobs: number, change: number, chosen = false) =>
  html`<div class="${chosen ? "chosen" : ""}"><dt><b>${name}</b> <span class="small">${meaning}</span></dt><dd>${closely(jobs * (1 + change / 100))}</dd><dd class="value ${tone(change, 1)}">${signedPercent(change)}</dd></div>`;

const PACE_MEANINGS = {
  "ai-steady": "a quarter of exposed work goes",
  "ai-fast": "all exposed work goes",
  "ai-jobless": "a tenth of lost work is not replaced",
};

const WHAT_AI_IS = "AI here means language models, not robots or self-driving.";
/** Frey and Osborne call a probability above this a high risk. */
const HIGH_RISK = 0.7;

/** Says what a scenario of generative AI leaves out, and leads to the older study where that rates the job high. */
export function meaningView({ profile, job }: Subject, definition = ""): Html | false {
  const { parameters, paper, place, parts } = profile;
  if (SHOCKS[parameters.shock as keyof typeof SHOCKS]?.family !== "generative-ai") return false;
  const query = `${STEADY}&shock=frey-osborne${isNation(place) ? "" : `&region=${place.region}`}`;
  const path = job ? jobPath(job.slug) : occupationPath(profile.slug);
  const ratedHigh = !paper.level_imputed && paper.level > HIGH_RISK;
  return html`<p>${WHAT_AI_IS} ${definition}${ratedHigh && html` A study that counts machines too <a href="${path}?${query}" data-own-scenario>rates ${parts.length > 1 ? "such jobs" : "it"} at high risk</a>.`}</p>`;
}

/** With nothing else to raise demand, a scenario adds jobs only by handing back the work that it takes. */
export function handedBackSentence(cause: string, change: number, { parameters }: Subject): string | false {
  const { elasticity, demand, retrain } = parameters;
  if (changeDirection(change) !== "up" || elasticity > 0 || demand > 1 || retrain) return false;
  return `${cause} adds jobs here only because we assume that work lost elsewhere comes back, spread over all jobs.`;
}

export function projectionsView(subject: Subject): Html {
  const { jobs, outlook_pct, preset, place, outlook = [] } = subject;
  const paces = shownPaces<(typeof outlook)[number]>(outlook, preset).map(({ preset: pace, net_change_pct: net }) =>
    projection(`With ${uncapitalise(PACE_NAMES[pace])}`, PACE_MEANINGS[pace], jobs, net ?? 0, pace === preset),
  );
  const handedBack = handedBackSentence("AI", outlook[1].employment_change_pct, subject);
  return html`${todayView(subject)}${meaningView(subject, "Work that they could take on is “exposed”.")}
    <p>Jobs in ${END_YEAR}, and the change from ${BASE_YEAR}:</p>
    <dl class="projections">${projection("The BLS expects", `Bureau of Labor Statistics${isNation(place) ? "" : ", US trend"}`, jobs, outlook_pct)}${paces}</dl>
    <p>${handedBack} The AI figures are scenarios, not forecasts. ${MISSES}</p>`;
}

/** For any other scenario: where it would leave the occupation on the BLS's trend, if the trend reaches that far. */
export function onTrendSentence({ jobs, net_change_pct: net, parameters }: Subject): string | undefined {
  if (net == null) return undefined;
  return `On top of the trend that the Bureau of Labor Statistics (BLS) expects, that leaves ${closely(jobs * (1 + net / 100))} jobs in ${endYear(parameters)} (${signedPercent(net)} from ${BASE_YEAR}). ${MISSES}`;
}
