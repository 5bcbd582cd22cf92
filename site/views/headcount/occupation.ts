import { buildChart } from "../../../shared/charts/index.ts";
import { about, changeDirection } from "../../../shared/format.ts";
import { remembered } from "../../../shared/lazy.ts";
import { occupationPast } from "../../../shared/report/observed.ts";
import { outlookFrom, timelineFrom } from "../../../shared/report/outlook-words.ts";
import type { OfHeadcounts, PartProfile, Profile } from "../../../shared/report/schemas/profile.ts";
import { isPlainPreset } from "../../../shared/scenario/presets.ts";
import { chartView } from "../chart.ts";
import { type Html, html } from "../html.ts";
import { answerView, cautionsView, scenarioCharts, whyView } from "../occupation/answer.ts";
import { careersView } from "../occupation/careers.ts";
import { poolLink, type Subject } from "../occupation/subject.ts";
import { projectionsView } from "../occupation/timeline.ts";
import { routeView } from "../retraining.ts";
import { routeEffect, winnersAndLosers } from "./retraining.ts";

/** Compares the workers who leave each year anyway with the jobs lost a year in the scenario. */
function turnoverClause({ impact, facts, parameters: { years, after } }: PartProfile & OfHeadcounts): string {
  if (changeDirection(impact.employment_change_pct) !== "down" || impact.jobs_change === 0) return "";
  const [leavers, lost] = [(impact.jobs * facts.leaving_pct) / 100, -impact.jobs_change / (years + after)];
  return `: ${about(leavers)} people, against ${lost < 1 ? "under one job" : `${about(lost)} jobs`} lost a year in this scenario`;
}

function presetView(subject: Subject, fragment: string) {
  const profile = subject.profile as Profile;
  const own = subject.job ?? { ...profile, outlook_pct: profile.facts.outlook_pct };
  return {
    answer: html`${projectionsView(subject)}${cautionsView(subject)}`,
    charts: html`${chartView(buildChart("timeline", timelineFrom(own)), { brief: true })}
      ${fragment === "#outlook" && chartView(buildChart("outlook", outlookFrom(profile)))}
      ${fragment === "#past" && chartView(buildChart("past", occupationPast(own)))}
      ${fragment === "#occupation" && chartView(buildChart("occupation", profile))}`,
    story: html``,
  };
}

function scenarioView(subject: Subject, profile: PartProfile & OfHeadcounts) {
  const { impact, retraining } = profile;
  return {
    answer: html`${answerView(subject)}${cautionsView(subject)}`,
    charts: scenarioCharts(subject),
    story: html`${whyView(subject)}${retraining && routeView(routeEffect(impact, retraining), winnersAndLosers(retraining))}`,
  };
}

/** An occupation's jobs all show its careers, so the build draws them once. */
const drawnCareers = new WeakMap<PartProfile, Html>();

export function headcountOccupation(subject: Subject, profile: PartProfile & OfHeadcounts, fragment: string) {
  const careers = remembered(drawnCareers, profile, () => careersView(profile));
  return {
    ...(profile.outlook && isPlainPreset(profile.query)
      ? presetView(subject, fragment)
      : scenarioView(subject, profile)),
    careers: html`<h2 id="today">If this is your job today</h2>${subject.job && html`<p>These figures are for all ${poolLink(profile)}, which include it.</p>`}${careers}`,
    turnover: turnoverClause(profile),
  };
}
