import { buildChart } from "../../../shared/charts/index.ts";
import { about, changeDirection } from "../../../shared/format.ts";
import { occupationPast } from "../../../shared/report/observed.ts";
import { outlookFrom, timelineFrom } from "../../../shared/report/outlook-words.ts";
import type { OfHeadcounts, PartProfile, Profile } from "../../../shared/report/schemas/profile.ts";
import { isPlainPreset } from "../../../shared/scenario/presets.ts";
import { chartView } from "../chart.ts";
import { html } from "../html.ts";
import { answerView, cautionsView, scenarioCharts, whyView } from "../occupation/answer.ts";
import { careersView } from "../occupation/careers.ts";
import { projectionsView } from "../occupation/timeline.ts";
import { routeView } from "../retraining.ts";
import { routeEffect, winnersAndLosers } from "./retraining.ts";

/** Compares the workers who leave each year anyway with the jobs lost a year in the scenario. */
function turnoverClause({ impact, facts, parameters: { years, after } }: PartProfile & OfHeadcounts): string {
  if (changeDirection(impact.employment_change_pct) !== "down" || impact.jobs_change === 0) return "";
  const [leavers, lost] = [(impact.jobs * facts.leaving_pct) / 100, -impact.jobs_change / (years + after)];
  return `: ${about(leavers)} people, against ${lost < 1 ? "under one job" : `${about(lost)} jobs`} lost a year in this scenario`;
}

const presetView = (profile: Profile & OfHeadcounts, fragment: string) => ({
  answer: html`${projectionsView(profile)}${cautionsView(profile)}`,
  charts: html`${chartView(buildChart("timeline", timelineFrom(profile)), { brief: true })}
    ${fragment === "#outlook" && chartView(buildChart("outlook", outlookFrom(profile)))}
    ${fragment === "#past" && chartView(buildChart("past", occupationPast(profile)))}
    ${fragment === "#occupation" && chartView(buildChart("occupation", profile))}`,
  story: html``,
});

function scenarioView(profile: PartProfile & OfHeadcounts) {
  const { impact, retraining } = profile;
  return {
    answer: html`${answerView(profile)}${cautionsView(profile)}`,
    charts: scenarioCharts(profile),
    story: html`${whyView(profile)}${retraining && routeView(routeEffect(impact, retraining), winnersAndLosers(retraining))}`,
  };
}

export function headcountOccupation(profile: PartProfile & OfHeadcounts, fragment: string) {
  const showsPaces = profile.outlook && isPlainPreset(profile.query);
  return {
    ...(showsPaces ? presetView(profile as Profile & OfHeadcounts, fragment) : scenarioView(profile)),
    careers: html`<h2 id="today">If this is your job today</h2>${careersView(profile)}`,
    turnover: turnoverClause(profile),
  };
}
