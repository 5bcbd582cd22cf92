import { buildChart } from "../../../shared/charts/index.ts";
import { about, changeDirection } from "../../../shared/format.ts";
import { occupationPast } from "../../../shared/report/observed.ts";
import { outlookFrom, timelineFrom } from "../../../shared/report/outlook-words.ts";
import { isLocalRow } from "../../../shared/report/people.ts";
import type { OfHeadcounts, PartProfile, Profile } from "../../../shared/report/schemas/profile.ts";
import type { HeadcountRow, Retraining } from "../../../shared/report/schemas/scenario.ts";
import { isPlainPreset } from "../../../shared/scenario/presets.ts";
import { chartView } from "../chart.ts";
import { html } from "../html.ts";
import { answerView, cautionsView, scenarioCharts, whyView } from "../occupation/answer.ts";
import { careersView } from "../occupation/careers.ts";
import { projectionsView } from "../occupation/timeline.ts";
import { moreOrFewer, routeView } from "../retraining.ts";
import { findWithout } from "../rows.ts";
import { formatBothRates, HEADCOUNT_ROWS, peopleDifference } from "./rows.ts";

function routeEffect(row: HeadcountRow, retraining: Retraining<HeadcountRow>): string {
  const without = findWithout(retraining.without.occupations, row);
  const [own, other] = formatBothRates(row, without);
  const { unemployed, jobs } = peopleDifference(row, without);
  return `Its unemployment ${isLocalRow(row) ? "changes, on average, by" : "averages"} ${own} with retraining, and ${other} without it. That is ${moreOrFewer(unemployed, "people")} out of work at any one time, and ${moreOrFewer(jobs, "jobs")} at the end.`;
}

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
    story: html`${whyView(profile)}${retraining && routeView(routeEffect(impact, retraining), retraining, HEADCOUNT_ROWS)}`,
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
