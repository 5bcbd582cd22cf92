import intervals from "../data/compiled/intervals.json";
import { OCCUPATIONS } from "../data/dataset.ts";
import { employmentIn, FEWEST_WORKERS, jobsIn } from "../data/states.ts";
import type { Intervals } from "../data/types.ts";
import type { Impacts } from "../model/experiment.ts";
import { round } from "../round.ts";
import { scenarioQuery } from "./canonical.ts";
import { levelsOf } from "./levels.ts";
import { comparison, publish } from "./measure.ts";
import { DEFAULTS, type Scenario } from "./parameters.ts";
import type { Row } from "./schemas/scenario.ts";

const INTERVALS = intervals as unknown as Partial<Record<string, Intervals>>;

/** Intervals exist for each study's scores, with every other parameter at its default. */
export function intervalsOf(scenario: Scenario): Intervals | undefined {
  const atDefaults = scenarioQuery({ ...scenario, shock: DEFAULTS.shock }) === "";
  return atDefaults && scenario.shock ? INTERVALS[scenario.shock] : undefined;
}

function addIntervals(rows: Row[], { employmentChange, unemploymentChange, longTermChange }: Intervals) {
  rows.forEach((row, i) => {
    [row.employment_change_low, row.employment_change_high] = employmentChange[i];
    [row.unemployment_change_low, row.unemployment_change_high] = unemploymentChange[i];
    [row.long_term_change_low, row.long_term_change_high] = longTermChange[i];
  });
}

function addRegion(rows: Row[], { region }: Scenario) {
  const { employment, estimated } = employmentIn(region);
  const flagged = new Set(estimated);
  rows.forEach((row, i) => {
    row.jobs = jobsIn(region, i);
    row.us_jobs = OCCUPATIONS[i].jobs;
    row.region_estimated = flagged.has(i);
    row.region_too_small = employment[i] < FEWEST_WORKERS;
  });
}

function addRetraining(rows: Row[], impacts: Impacts, without: Impacts) {
  rows.forEach((row, i) => {
    row.retrain_employment_effect = publish(impacts.employmentChange[i] - without.employmentChange[i]);
    row.retrain_unemployment_effect = publish(impacts.unemploymentChange[i] - without.unemploymentChange[i]);
    row.retrain_long_term_effect = publish(impacts.longTermChange[i] - without.longTermChange[i]);
  });
}

/** A row for each occupation, in code order. */
export function rowsOf(scenario: Scenario, impacts: Impacts): Row[] {
  const { levels, imputed } = levelsOf(scenario);
  const { before, during } = impacts;
  const rows = OCCUPATIONS.map(({ code, slug, title, group, jobs, pay, respondents }, i): Row => {
    const demandChange = publish(impacts.demandChange[i]);
    const unemploymentChange = publish(impacts.unemploymentChange[i]);
    return {
      code,
      title,
      group,
      jobs,
      pay,
      respondents,
      level: round(levels[i], 6),
      level_imputed: imputed[i],
      demand_change_pct: demandChange,
      employment_change_pct: publish(impacts.employmentChange[i]),
      squeezed: demandChange > 0 && unemploymentChange > 0,
      unemployment_before: publish(before.unemployment[i]),
      unemployment_during: publish(during.unemployment[i]),
      unemployment_change_pct: unemploymentChange,
      long_term_before: publish(before.longTerm[i]),
      long_term_during: publish(during.longTerm[i]),
      long_term_change_pct: publish(impacts.longTermChange[i]),
      slug,
    };
  });
  const ranges = intervalsOf(scenario);
  if (ranges) addIntervals(rows, ranges);
  if (scenario.region !== "us") addRegion(rows, scenario);
  if (scenario.retrain) addRetraining(rows, impacts, comparison({ ...scenario, retrain: null }).impacts);
  return rows;
}
