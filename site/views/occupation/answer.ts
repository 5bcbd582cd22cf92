import { buildChart } from "../../../shared/charts/index.ts";
import { FEWEST_WORKERS, isNation } from "../../../shared/economy/regions.ts";
import { movement, signedPercent, uncapitalise } from "../../../shared/format.ts";
import { rowCaution } from "../../../shared/report/flags.ts";
import { occupationPast } from "../../../shared/report/observed.ts";
import type { PartProfile, Profile } from "../../../shared/report/schemas/profile.ts";
import { chartView } from "../chart.ts";
import { type Html, html } from "../html.ts";
import { paragraphs, warningView } from "../parts.ts";
import { tableView } from "../table.ts";
import { poolLink, type Subject } from "./subject.ts";
import { handedBackSentence, meaningView, onTrendSentence, todayView } from "./timeline.ts";
import { exposureSentences } from "./wording.ts";

export const MEASURES = [
  { name: "employment", heading: "Number of jobs", better: 1 },
  { name: "unemployment", heading: "Unemployment rate", better: -1 },
  { name: "long_term", heading: "Long-term unemployment", better: -1 },
] as const;

/** The headline result for any scenario other than an unmodified AI preset. */
export function answerView(subject: Subject, figures?: Html[]): Html {
  const { profile, job, employment_change_pct: change } = subject;
  const { summary, label } = profile;
  const alone = job && `For ${uncapitalise(job.title)} alone, the number of jobs ${movement(change)}.`;
  return html`${todayView(subject)}<p>${job && html`The model counts this job among ${poolLink(profile)}.`} ${summary[0]}</p>
    ${figures && html`<dl class="figures paces">${figures}</dl>`}${meaningView(subject)}
    <p>${summary[1]} ${alone} ${handedBackSentence("It", change, subject)} ${onTrendSentence(subject)} <span class="small">Scenario: ${label}.</span></p>`;
}

export const scenarioCharts = ({ profile, job }: Subject) =>
  html`${chartView(buildChart("past", occupationPast(job ?? profile)))}${chartView(buildChart("occupation", profile))}`;

/** `others` says what other occupations do to it. */
export const whyView = ({ profile, job }: Subject, others?: string) =>
  html`<h2>Behind this scenario</h2>${job && html`<p>This is for all ${poolLink(profile)}.</p>`}${paragraphs([...exposureSentences(profile), others])}`;

/** The warnings and caveats shown with the headline result. */
export function cautionsView({ profile, jobs }: Subject, limit?: string | false): Html {
  const { place, impact } = profile;
  const region_too_small = impact.region_too_small || (!isNation(place) && jobs < FEWEST_WORKERS);
  const flags = [limit, rowCaution({ ...impact, region_too_small })].filter(Boolean).join(" ");
  return html`${warningView(profile)}${flags && html`<p class="notice small">${flags}</p>`}${place.caveat && html`<p class="small">${place.caveat}</p>`}`;
}

function formatRange(values: number[]): string {
  const [low, high] = [Math.min(...values), Math.max(...values)].map(signedPercent);
  return low === high ? low : `${low} to ${high}`;
}

export function certaintyView(profile: PartProfile & Pick<Profile, "demand_range">): Html {
  const rows = MEASURES.map(({ name, heading }) => [
    heading,
    signedPercent(profile.impact[`${name}_change_pct`]),
    formatRange(profile.demand_range.map((result) => result[`${name}_change_pct`])),
  ]);
  return html`<p>This is what the scenario alone changes, and what it would if the total demand for workers ended 5% higher or lower. Jobs are at the end, and rates are averages over the years of change. See <a href="/methods/#tests">how the model has been tested</a>.</p>
    ${tableView({ headings: ["Change in", "Result", "Demand ±5%"], rows }, "Ranges")}`;
}
