import type { CodeMatch, Found } from "../../economy/codes.ts";
import type { Economy } from "../../economy/economy.ts";
import type { ShockName } from "../../economy/shocks.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import type { Headcounts } from "../../model/engine.ts";
import { flows } from "../../model/experiment.ts";
import { change, ratesOverTime } from "../../model/measures.ts";
import { mean } from "../../model/vector.ts";
import { round } from "../../round.ts";
import { levelsOf } from "../../scenario/levels.ts";
import { measure, publish } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { frictionless, presetIn, underEachStudy, underOtherDemand } from "../../scenario/variants.ts";
import { digest } from "../compared/index.ts";
import { occupationOutlook, ratingsOf } from "../outlook.ts";
import { contextOf, retrainingOf } from "../result.ts";
import { rowsOf } from "../rows.ts";
import type { Impact, ModelledProfile, Omission, PartProfile, Profile } from "../schemas/profile.ts";
import type { Row } from "../schemas/scenario.ts";
import { aiExposureOf, factsOf, workersOf } from "./facts.ts";
import { limitsOf } from "./limits.ts";
import { competition, destinations, observedMoves } from "./neighbours.ts";
import { nextJobsOf } from "./next-jobs.ts";
import { summaryOf } from "./summary.ts";

function identityOf({ occupations }: Economy, index: number) {
  const { code, slug, title } = occupations[index];
  return { code, slug, title };
}

function headlineIn(scenario: Scenario, index: number) {
  const { employment, unemployment, longTerm } = digest("headlines", scenario);
  const { levels, imputed } = levelsOf(scenario);
  return {
    level: round(levels[index], 6),
    level_imputed: imputed[index],
    employment_change_pct: employment[index],
    unemployment_change_pct: unemployment[index],
    long_term_change_pct: longTerm[index],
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

function resolvedOf(
  economy: Economy,
  { system, code, title, shares: [[, share], ...others] }: CodeMatch,
): Profile["resolved"] {
  return {
    system,
    code,
    title,
    share,
    others: others.map(([index, part]) => ({ ...identityOf(economy, index), share: part })),
  };
}

/** They are the same whichever occupation is followed, and the build asks for all 464. */
const rowsByScenario = new WeakMap<Scenario, Row[]>();

function runOf({ index, match }: Found, scenario: Scenario) {
  const { economy } = scenario;
  const measures = measure(scenario, { focus: index });
  const { calm, shocked, impacts } = measures;
  const rows = rowsByScenario.get(scenario) ?? rowsOf(scenario, measures);
  rowsByScenario.set(scenario, rows);
  const [before, during] = [flows(calm, index), flows(shocked, index)];
  const context = contextOf(scenario, measures, {
    subject: rows[index].title,
    path: `/occupations/${rows[index].slug}/`,
  });
  const series = seriesOf(measures.series.year, during.headcounts, {
    employed: mean(before.headcounts.employed, ...calm.window),
    unemployment: impacts.before.unemployment[index],
    longTerm: impacts.before.longTerm[index],
  });
  const profile = {
    ...identityOf(economy, index),
    resolved: match && resolvedOf(economy, match),
    summary: summaryOf(rows[index], series, scenario, measures),
    impact: impactOf(rows[index], headlineIn(frictionless(scenario), index)),
    series,
    moves: observedMoves(economy, index, rows),
    destinations: destinations(index, rows, during.hires),
    competition: competition(index, rows, before.applications, during.applications),
    retraining: retrainingOf(scenario, rows),
    limits: limitsOf(index, rows[index], scenario),
    ...context,
  };
  return { profile, rows };
}

const comparisonsOf = (scenario: Scenario, index: number) => ({
  shocks: underEachStudy(scenario).map((study) => ({
    shock: study.shock as ShockName,
    ...headlineIn(study, index),
    total_demand_change_pct: digest("headlines", study).overall.total_demand_change_pct,
  })),
  demand_range: underOtherDemand(scenario).map((other) => ({ demand: other.demand, ...headlineIn(other, index) })),
});

/** What the model says of one occupation in one scenario, in any economy. */
export const modelledProfileOf = (found: Found, scenario: Scenario): ModelledProfile => ({
  ...runOf(found, scenario).profile,
  ...comparisonsOf(scenario, found.index),
});

/** The same with all that the US economies add. Each part that is omitted saves several runs. */
export function profileOf(found: Found, scenario: Scenario): Profile;
export function profileOf(found: Found, scenario: Scenario, omit: readonly Omission[]): PartProfile;
export function profileOf(found: Found, scenario: Scenario, omit: readonly Omission[] = []): PartProfile {
  const [{ index }, { region }, economy] = [found, scenario, scenario.economy as UsEconomy];
  const { profile, rows } = runOf(found, scenario);
  return {
    ...profile,
    facts: factsOf(economy, index, region),
    ai_exposure: aiExposureOf(economy, index),
    workers: workersOf(economy, index),
    next_jobs: nextJobsOf(economy, region, index, rows),
    paper: headlineIn(presetIn("paper"), index),
    ...(!omit.includes("outlook") && {
      outlook: occupationOutlook(region, index),
      ai_ratings: ratingsOf(region, index),
    }),
    ...(!omit.includes("comparisons") && comparisonsOf(scenario, index)),
  };
}
