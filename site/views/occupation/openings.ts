// A job's own openings, for those who would stay in it and those who are starting out.

import { trainingTime } from "../../../shared/economy/education.ts";
import { isNation } from "../../../shared/economy/regions.ts";
import { about, changeDirection, dollars, magnitude, percent, uncapitalise } from "../../../shared/format.ts";
import { PACE_NAMES } from "../../../shared/report/career-cases.ts";
import { isPlainPreset } from "../../../shared/scenario/presets.ts";
import { type Html, html } from "../html.ts";
import type { Subject } from "./subject.ts";

/** Staying is called an option above the first change in jobs, in percent, and hard below the second. */
const [HOLDS, COLLAPSES] = [-15, -25];

function stayingVerdict(subject: Subject): string | false {
  const [jobs, openings] = [subject.net_change_pct ?? subject.employment_change_pct, subject.openings_change_pct ?? 0];
  if (jobs < COLLAPSES || openings <= -100) return "Staying may be hard.";
  return jobs > HOLDS && openings > -50 && "Staying is an option.";
}

/** This may be read before the scenario is, so it names the pace. */
const scenarioName = ({ query, preset }: Subject) =>
  isPlainPreset(query) ? PACE_NAMES[preset as keyof typeof PACE_NAMES].replace(",", " with") : "This scenario";

function remainingSentence(subject: Subject): string {
  const { annual_openings: before, openings_change_pct: change, place } = subject;
  const remaining = before * (1 + (change ?? 0) / 100);
  const amount = remaining < 1.5 ? "one opening a year at most" : `about ${about(remaining)} openings a year`;
  const openings = `${amount}${isNation(place) ? "" : " locally, going by the local share of its jobs"}`;
  if (change == null) return `Before this scenario, the Bureau of Labor Statistics projects ${openings}.`;
  return `${scenarioName(subject)} leaves it ${change <= -100 ? "no openings" : openings}.`;
}

export const stayingView = (subject: Subject): Html =>
  html`<p><b>${stayingVerdict(subject)}</b> ${remainingSentence(subject)}</p>`;

function openingsSentence(change: number | null | undefined, scenario: string): string | false {
  if (change == null) return false;
  if (change <= -100)
    return `With ${uncapitalise(scenario)}, stopping all hiring would not shrink it enough, so no openings remain.`;
  if (changeDirection(change) === "same") return `${scenario} leaves its openings about the same.`;
  return change < 0
    ? `${scenario} cuts its openings by ${magnitude(change)}, if employers shrink by hiring less.`
    : `${scenario} adds ${magnitude(change)} to its openings, if each added job is one.`;
}

export function startingOutView(subject: Subject): Html {
  const { pay_p25, profile, job } = subject;
  // Ages are known only for the whole occupation.
  const young = !job && profile.workers.find(({ group }) => group === "16-24");
  return html`<p>${openingsSentence(subject.openings_change_pct, scenarioName(subject))} Getting in usually takes ${trainingTime(subject)}.
    ${pay_p25 !== null && `Its lowest-paid US quarter earn under ${dollars(pay_p25)}.`}
    ${young && `Of its workers, ${percent(young.share_pct)} are under 25${young.imputed ? " (partly estimated)" : ""}.`}</p>`;
}
