import type { CodeMatch, Found } from "../../economy/codes.ts";
import type { Economy } from "../../economy/economy.ts";
import type { Education } from "../../economy/education.ts";
import type { ShockName } from "../../economy/shocks.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import { InputError } from "../../errors.ts";
import { remembered } from "../../lazy.ts";
import type { Headcounts } from "../../model/engine.ts";
import { flows } from "../../model/experiment.ts";
import { change, ratesOverTime } from "../../model/measures.ts";
import { mean } from "../../model/vector.ts";
import { pick } from "../../pick.ts";
import { round, roundForOutput } from "../../round.ts";
import { scenarioLevels } from "../../scenario/levels.ts";
import { measure } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import {
  frictionless,
  presetScenario,
  underEachStudy,
  underOtherDemand,
  withStudySettings,
} from "../../scenario/variants.ts";
import { largestIndustries } from "../breakdowns/industries.ts";
import { averageWorker, careerEnds } from "../careers.ts";
import { digest } from "../compared/index.ts";
import { occupationParts } from "../jobs/rows.ts";
import { occupationOutlook, resultsByRating } from "../outlook.ts";
import { resultContext } from "../result.ts";
import { retrainingEffects } from "../retraining.ts";
import { buildRows } from "../rows.ts";
import type {
  Impact,
  ModelledProfile,
  OfHeadcounts,
  OfPaper,
  Omission,
  PartProfile,
  Profile,
} from "../schemas/profile.ts";
import type { Row } from "../schemas/scenario.ts";
import { type Selection, wants } from "../selection.ts";
import { occupationFacts, rankAiExposure, usualEducation, workerShares } from "./facts.ts";
import { occupationRecord } from "./history.ts";
import { occupationLimits } from "./limits.ts";
import { competition, destinations, observedMoves } from "./neighbours.ts";
import { nextOccupations } from "./next-jobs.ts";
import { writeSummary } from "./summary.ts";

const identify = ({ occupations }: Economy, index: number) => pick(occupations[index], "code", "slug", "title");

function headlineNumbers(scenario: Scenario, index: number) {
  const { employment, unemployment, longTerm } = digest("headlines", scenario);
  const { levels, imputed, exposure } = scenarioLevels(scenario);
  return {
    level: round(levels[index], 6),
    level_imputed: imputed[index],
    employment_change_pct: employment[index],
    unemployment_change_pct: unemployment[index],
    long_term_change_pct: longTerm[index],
    exposure: exposure ? round(exposure[index], 6) : null,
  };
}

function withNetworkEffects(row: Row, complete: ReturnType<typeof headlineNumbers>): Impact {
  return {
    ...row,
    complete_employment_change_pct: complete.employment_change_pct,
    complete_unemployment_change_pct: complete.unemployment_change_pct,
    complete_long_term_change_pct: complete.long_term_change_pct,
    network_effect: roundForOutput(row.unemployment_change_pct - complete.unemployment_change_pct),
    long_term_network_effect: roundForOutput(row.long_term_change_pct - complete.long_term_change_pct),
  };
}

function relativeSeries(
  year: number[],
  headcounts: Headcounts,
  baseline: Record<"employed" | "unemployment" | "longTerm", number>,
) {
  const rates = ratesOverTime(headcounts);
  const relative = (before: number, path: Float64Array) => [
    0,
    ...Array.from(path, (value) => roundForOutput(change(before, value))),
  ];
  return {
    year,
    employment_change_pct: relative(baseline.employed, headcounts.employed),
    unemployment_change_pct: relative(baseline.unemployment, rates.unemployment),
    long_term_change_pct: relative(baseline.longTerm, rates.longTerm),
  };
}

function describeCodeMatch(economy: Economy, { shares: [[, share], ...rest], ...code }: CodeMatch) {
  return { ...code, share, others: rest.map(([index, part]) => ({ ...identify(economy, index), share: part })) };
}

/** Caches a scenario's rows, which are the same for every occupation's profile. The build makes all 464 profiles. */
const rowsByScenario = new WeakMap<Scenario, Row[]>();

function followOccupation({ index, match }: Found, scenario: Scenario) {
  const { economy } = scenario;
  const measures = measure(scenario, { focus: index, careers: [index] });
  const { calm, shocked, impacts } = measures;
  const rows = remembered(rowsByScenario, scenario, () => buildRows(measures));
  const [before, during] = [flows(calm, index), flows(shocked, index)];
  const context = resultContext(withStudySettings(scenario), measures, {
    subject: rows[index].title,
    path: `/occupations/${rows[index].slug}/`,
  });
  const series = relativeSeries(measures.series.year, during.headcounts, {
    employed: mean(before.headcounts.employed, ...calm.window),
    unemployment: impacts.before.unemployment[index],
    longTerm: impacts.before.longTerm[index],
  });
  const result = {
    kind: measures.kind,
    impact: withNetworkEffects(rows[index], headlineNumbers(frictionless(scenario), index)),
    retraining: retrainingEffects(scenario, rows),
    ...(measures.kind === "headcount" && {
      careers: rows[index].earnings_change_pct === null ? undefined : careerEnds(measures)[0],
      average_worker: averageWorker(measures),
    }),
  } as OfPaper | OfHeadcounts;
  const profile = {
    ...identify(economy, index),
    resolved: match && describeCodeMatch(economy, match),
    summary: writeSummary(result, series, measures),
    series,
    moves: observedMoves(economy, index, rows),
    destinations: destinations(index, rows, during.hires),
    competition: competition(index, rows, before.applications, during.applications),
    limits: occupationLimits(index, rows[index], scenario),
    ...context,
    ...result,
  };
  return { profile, rows };
}

const compareScenarios = (scenario: Scenario, index: number) => ({
  shocks: underEachStudy(scenario).map((study) => ({
    shock: study.shock as ShockName,
    ...headlineNumbers(study, index),
    total_demand_change_pct: digest("headlines", study).overall.total_demand_change_pct,
  })),
  demand_range: underOtherDemand(scenario).map((other) => ({ demand: other.demand, ...headlineNumbers(other, index) })),
});

/** What the model says of one occupation in one scenario, in any economy. */
const reportModelledProfile = (found: Found, scenario: Scenario): ModelledProfile => ({
  ...followOccupation(found, scenario).profile,
  ...compareScenarios(scenario, found.index),
});

interface ProfileOptions {
  /** The reader's. It defaults to the occupation's usual one. */
  education?: Education;
  /** Parts to leave out. Each saves several runs. */
  omit?: readonly Omission[];
}

/** The modelled profile, plus the facts and outlook that only the US economies have. */
export function reportProfile(found: Found, scenario: Scenario, options?: ProfileOptions & { omit?: never }): Profile;
export function reportProfile(found: Found, scenario: Scenario, options: ProfileOptions): PartProfile;
export function reportProfile(found: Found, scenario: Scenario, options: ProfileOptions = {}): PartProfile {
  const [{ index }, { region }, economy] = [found, scenario, scenario.economy as UsEconomy];
  const { education = usualEducation(economy, index), omit = [] } = options;
  const { profile, rows } = followOccupation(found, scenario);
  const run = { scenario, changes: rows.map((row) => row.employment_change_pct) };
  return {
    ...profile,
    facts: occupationFacts(economy, index, region),
    ...occupationRecord(economy, index),
    ai_exposure: rankAiExposure(economy, index),
    workers: workerShares(economy, index),
    industries: largestIndustries(economy, economy.industries.staffing(index), economy.occupations[index].jobs),
    parts: occupationParts(run, index),
    education,
    ...nextOccupations(run, rows, index, education),
    paper: headlineNumbers(presetScenario("paper"), index),
    ...(!omit.includes("outlook") && {
      outlook: occupationOutlook(region, index),
      ai_ratings: resultsByRating(region, index),
    }),
    ...(!omit.includes("comparisons") && compareScenarios(scenario, index)),
  };
}

/** The fullest profile that the scenario's economy allows. */
export function reportAnyProfile(found: Found, scenario: Scenario, education?: Education): ModelledProfile {
  if (scenario.economy.facts) return reportProfile(found, scenario, { education });
  if (education === undefined) return reportModelledProfile(found, scenario);
  throw new InputError("education chooses next jobs, which only the bundled economies have. Leave it out.", {
    parameter: "education",
  });
}

/** The parts of a profile that take runs of their own, and that no chosen field needs. */
export const unwantedParts = (selection?: Selection): Omission[] => [
  ...(wants(selection, "outlook", "ai_ratings") ? [] : ["outlook" as const]),
  ...(wants(selection, "shocks", "demand_range") ? [] : ["comparisons" as const]),
];
