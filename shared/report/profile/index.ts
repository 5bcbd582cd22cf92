import type { CodeMatch } from "../../data/codes.ts";
import { GROUPS, OCCUPATIONS } from "../../data/dataset.ts";
import { SHOCK_NAMES } from "../../data/shocks.ts";
import type { Headcounts } from "../../model/engine.ts";
import { flows } from "../../model/experiment.ts";
import { change, ratesOverTime } from "../../model/measures.ts";
import { mean } from "../../model/vector.ts";
import { round } from "../../round.ts";
import { citation } from "../citation.ts";
import { levelsOf } from "../levels.ts";
import { comparison, measure, publish } from "../measure.ts";
import { DEFAULTS, type Scenario } from "../parameters.ts";
import { contextOf, retrainingOf } from "../result.ts";
import { rowsOf } from "../rows.ts";
import type { Impact, Profile } from "../schemas/profile.ts";
import type { Row } from "../schemas/scenario.ts";
import { limitsOf } from "./limits.ts";
import { competition, destinations, observedMoves } from "./neighbours.ts";
import { summaryOf } from "./summary.ts";

function identityOf(index: number) {
  const { code, slug, title } = OCCUPATIONS[index];
  return { code, slug, title };
}

/** The scenario if anyone could take any job. */
export const frictionless = (scenario: Scenario): Scenario => ({
  ...scenario,
  network: "complete",
  stay: DEFAULTS.stay,
  retrain: null,
});

function headlineIn(scenario: Scenario, index: number) {
  const { impacts } = comparison(scenario);
  const { levels, imputed } = levelsOf(scenario);
  return {
    level: round(levels[index], 6),
    level_imputed: imputed[index],
    employment_change_pct: publish(impacts.employmentChange[index]),
    unemployment_change_pct: publish(impacts.unemploymentChange[index]),
    long_term_change_pct: publish(impacts.longTermChange[index]),
  };
}

function impactOf(row: Row, complete: ReturnType<typeof headlineIn>): Impact {
  return {
    ...row,
    complete_employment_change_pct: complete.employment_change_pct,
    complete_unemployment_change_pct: complete.unemployment_change_pct,
    complete_long_term_change_pct: complete.long_term_change_pct,
    network_effect: publish(row.unemployment_change_pct - complete.unemployment_change_pct),
    long_term_network_effect: publish(row.long_term_change_pct - complete.long_term_change_pct),
  };
}

function factsOf(index: number): Profile["facts"] {
  const { group, jobs, projectedJobs, pay, payPooled, education, jobTitles, merges } = OCCUPATIONS[index];
  return {
    group,
    group_title: GROUPS[group],
    jobs,
    jobs_2034: projectedJobs,
    outlook_pct: publish(change(jobs, projectedJobs)),
    pay,
    pay_pooled: payPooled,
    education,
    job_titles: jobTitles,
    merges,
  };
}

function seriesOf(
  year: number[],
  headcounts: Headcounts,
  baseline: Record<"employed" | "unemployment" | "longTerm", number>,
) {
  const rates = ratesOverTime(headcounts);
  const relative = (before: number, path: Float64Array) => [
    0,
    ...Array.from(path, (value) => publish(change(before, value))),
  ];
  return {
    year,
    employment_change_pct: relative(baseline.employed, headcounts.employed),
    unemployment_change_pct: relative(baseline.unemployment, rates.unemployment),
    long_term_change_pct: relative(baseline.longTerm, rates.longTerm),
  };
}

function resolvedOf({ system, code, title, shares: [[, share], ...others] }: CodeMatch): Profile["resolved"] {
  return { system, code, title, share, others: others.map(([index, part]) => ({ ...identityOf(index), share: part })) };
}

/** Everything about one occupation in one scenario. */
export function profileOf({ index, match }: { index: number; match?: CodeMatch }, scenario: Scenario): Profile {
  const measures = measure(scenario, { focus: index });
  const { calm, shocked, impacts } = measures;
  const rows = rowsOf(scenario, impacts);
  const [before, during] = [flows(calm, index), flows(shocked, index)];
  const context = contextOf(scenario, measures);
  return {
    ...identityOf(index),
    resolved: match && resolvedOf(match),
    summary: summaryOf(rows[index], scenario, measures),
    facts: factsOf(index),
    impact: impactOf(rows[index], headlineIn(frictionless(scenario), index)),
    series: seriesOf(measures.series.year, during.headcounts, {
      employed: mean(before.headcounts.employed, ...calm.window),
      unemployment: impacts.before.unemployment[index],
      longTerm: impacts.before.longTerm[index],
    }),
    moves: observedMoves(index, rows),
    destinations: destinations(index, rows, during.hires),
    competition: competition(index, rows, before.applications, during.applications),
    shocks: SHOCK_NAMES.filter((shock) => shock !== "none").map((shock) => {
      const study = { ...scenario, shock, levels: null, set: null };
      return { shock, ...headlineIn(study, index), total_demand_change_pct: comparison(study).totalDemandChangePct };
    }),
    demand_range: [0.95, 1.05].map((factor) => {
      const demand = round(scenario.demand * factor, 10);
      return { demand, ...headlineIn({ ...scenario, demand }, index) };
    }),
    retraining: retrainingOf(scenario, rows),
    limits: limitsOf(OCCUPATIONS[index], rows[index], scenario),
    ...context,
    citation: citation({ title: `${OCCUPATIONS[index].title}. Scenario: ${context.label}`, version: context.version }),
  };
}
