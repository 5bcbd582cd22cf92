import type { ChartOptions } from "../../../shared/charts/catalog.ts";
import { nationalSentence } from "../../../shared/charts/figures/national.ts";
import { buildChart } from "../../../shared/charts/index.ts";
import { AI_RATINGS } from "../../../shared/economy/shocks.ts";
import { about, percent } from "../../../shared/format.ts";
import type { Assumptions } from "../../../shared/report/assumptions.ts";
import { earningsChange, moreOrLess } from "../../../shared/report/earnings.ts";
import { formatEnding } from "../../../shared/report/local-rates.ts";
import { fillsVacancies, jobsThere, netSentence, paySentence, withoutWhat } from "../../../shared/report/people.ts";
import type { PeopleResult, StudiesResult } from "../../../shared/report/schemas/breakdowns.ts";
import type { HeadcountResult, HeadcountRow, Retraining, Row } from "../../../shared/report/schemas/scenario.ts";
import { round } from "../../../shared/round.ts";
import { assumptionsView } from "../assumptions.ts";
import { chartView } from "../chart.ts";
import { knockOnView } from "../edits.ts";
import { type Html, html } from "../html.ts";
import { scenarioLine } from "../parts.ts";
import { marketEffect } from "../retraining.ts";
import { moreOrFewer, routeEffects, winnersAndLosers } from "./retraining.ts";
import { HEADCOUNT_ROWS } from "./rows.ts";

type Options = Partial<ChartOptions>;

export interface Breakdowns {
  people?: PeopleResult;
  /** Only if the shock is an AI exposure rating. */
  studies?: StudiesResult;
  assumptions?: Assumptions;
  /** The rows without `set`. Only if it is added to other scores. */
  unedited?: Row[];
}

function totalsView(result: HeadcountResult, studies?: StudiesResult): Html {
  const { parameters, totals } = result;
  const ratings =
    studies?.studies.filter(({ shock }) => AI_RATINGS.includes(shock)).flatMap((study) => study.totals ?? []) ?? [];
  const tile = (name: string, key: "jobs_lost" | "jobs_gained", tone: string) => {
    const values = ratings.map((each) => each[key]);
    const range =
      values.length > 0 &&
      html`<dd class="small">${about(Math.min(...values))} to ${about(Math.max(...values))} across the three AI ratings</dd>`;
    return html`<div><dt>${name}</dt><dd class="value ${tone}">${about(totals[key], 3)}</dd><dd>${percent((100 * totals[key]) / totals.jobs, 1)} of today's</dd>${range}</div>`;
  };
  return html`<p class="lead">In ${round(parameters.years + parameters.after, 2)} years, of ${about(totals.jobs)} ${jobsThere(result.place)} today:</p>
    <dl class="figures large">${tile("Lost where work shrinks", "jobs_lost", "worse")}${tile(fillsVacancies(result) ? "Vacancies filled" : "Gained where it grows", "jobs_gained", "better")}</dl>
    <p>${nationalSentence(result)}. ${netSentence(result)} ${paySentence(totals)}</p>
    <p>The average worker earns ${moreOrLess(earningsChange(totals))} ${withoutWhat(parameters)}.</p>`;
}

function retrainedView(result: HeadcountResult, retraining: Retraining<HeadcountRow>): Html {
  const { fewer_unemployed: fewer = 0, more_unemployed: more = 0 } = retraining;
  return html`<h2>What retraining changes</h2>${routeEffects(retraining)}
    <p>In all, ${moreOrFewer(more - fewer, "people")} are out of work. ${marketEffect(result, retraining)}</p>
    ${winnersAndLosers(retraining)}`;
}

function rankingsView(result: HeadcountResult, { people }: Breakdowns, options: Options, fragment: string): Html {
  const ranked = (heading: string, rank: ChartOptions["rank"]) => {
    const [chart, id] = [buildChart("ranking", result, { ...options, rank }), `ranking-${rank}`];
    const hidden = rank === "spillover" && chart.table.rows.length === 0 && fragment !== `#${id}`;
    return !hidden && html`<h2>${heading}</h2>${chartView(chart, { id, brief: true })}`;
  };
  return html`${ranked("Whose earnings", "earnings")}${ranked("Which jobs", "jobs")}${ranked("Where help is needed most", "long_term_people")}
    ${ranked("Starting out", "openings")}${ranked("Hurt indirectly", "spillover")}
    ${people && html`<h2>Who holds them</h2>${chartView(buildChart("people", people), { brief: true })}`}
    ${!result.parameters.industry && html`<p><a href="/states/">Compare all the states</a> or <a href="/industries/">all the industries</a> in this scenario.</p>`}`;
}

export function headcountExplorer(result: HeadcountResult, breakdowns: Breakdowns, options: Options, fragment: string) {
  const { studies, assumptions, unedited } = breakdowns;
  const { totals, retraining, place, national } = result;
  return {
    headline: html`${totalsView(result, studies)}${scenarioLine(result)}`,
    glance: html`<b>${about(totals.jobs_lost, 3)}</b> jobs lost, unemployment <b>${formatEnding(place, national.unemployment)}</b>`,
    story: html`${knockOnView(result, HEADCOUNT_ROWS, options, unedited as HeadcountRow[] | undefined)}
      ${retraining && retrainedView(result, retraining)}
      ${rankingsView(result, breakdowns, options, fragment)}
      ${assumptions && assumptionsView(assumptions)}`,
    files: { "Who holds the jobs (CSV)": "/people.csv" },
  };
}
