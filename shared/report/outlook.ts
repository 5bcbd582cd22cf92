import type { Region } from "../economy/regions.ts";
import { AI_RATINGS } from "../economy/shocks.ts";
import { flows } from "../model/experiment.ts";
import { pick } from "../pick.ts";
import { round } from "../round.ts";
import type { HeadcountScenario } from "../scenario/applicable.ts";
import { scenarioQuery } from "../scenario/canonical.ts";
import { measureHeadcounts } from "../scenario/measure.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { AI_PRESETS } from "../scenario/presets.ts";
import { presetScenario, underEachStudy } from "../scenario/variants.ts";
import { resultVersion } from "../scenario/version.ts";
import { averageWorker, careerEnds } from "./careers.ts";
import { wholeYears, yearlyPath } from "./compared/digests.ts";
import { digest, isPrebuilt } from "./compared/index.ts";
import { placeFields } from "./economies.ts";
import { outlookWords } from "./outlook-words.ts";
import { buildRows } from "./rows.ts";
import type { Profile } from "./schemas/profile.ts";
import type { HeadcountRow } from "./schemas/scenario.ts";

function fromBuild(scenario: HeadcountScenario, index: number) {
  const years = digest("years", scenario);
  return {
    ...(Object.fromEntries(years.fields.map((field, k) => [field, years.rows[index][k]])) as HeadcountRow),
    series: { year: years.year, ...years.paths[index] },
    careers: digest("careers", scenario)[index],
    average_worker: pick(years.totals, "earnings_change_pct", "weeks_out_added"),
  };
}

/** Runs the model for one occupation's path, which takes half as long as recording every occupation's. */
function fromRun(scenario: HeadcountScenario, index: number) {
  const measures = measureHeadcounts(scenario, { focus: index, careers: [index] });
  const start = scenario.economy.market(scenario).steady;
  const { employed, unemployed } = flows(measures.shocked, index).headcounts;
  const { year, stops } = wholeYears(scenario);
  const path = yearlyPath(
    stops.map((t) =>
      t === 0 ? [start.employed[index], start.unemployed[index]] : [employed[t - 1], unemployed[t - 1]],
    ),
  );
  return {
    ...buildRows(measures)[index],
    series: { year, ...path },
    careers: careerEnds(measures)[0],
    average_worker: averageWorker(measures),
  };
}

/** An occupation's row, yearly path and careers under each AI preset. */
export const occupationOutlook = (region: Region, index: number): Profile["outlook"] =>
  AI_PRESETS.map((preset) => {
    const scenario = presetScenario(preset, region.code);
    return { preset, ...(isPrebuilt("years", scenario) ? fromBuild : fromRun)(scenario, index) };
  });

/** An occupation's change in jobs under `ai-fast`, with each of the ratings that the `ai` shock averages. */
export function resultsByRating(region: Region, index: number): Profile["ai_ratings"] {
  const studies = underEachStudy(presetScenario("ai-fast", region.code));
  return AI_RATINGS.map((shock) => {
    const scenario = studies.find((study) => study.shock === shock) as Scenario;
    const { levels, imputed } = scenario.economy.studies[shock];
    return {
      shock,
      level: round(levels[index], 6),
      exposure: round(levels[index], 6),
      level_imputed: imputed.includes(index),
      employment_change_pct: digest("headlines", scenario).employment[index],
    };
  });
}

export function nationalOutlook(scenario: Scenario) {
  const { economy, region } = scenario;
  const presets = AI_PRESETS.map((preset) => {
    const { totals, national, hours_lost_pct, ...years } = digest("years", presetScenario(preset, region.code));
    return { preset, totals, national, hours_lost_pct, series: pick(years, "year", "unemployment") };
  });
  return {
    ...outlookWords(placeFields(economy, region), resultVersion(economy), scenarioQuery(scenario)),
    presets,
  };
}

export type NationalOutlook = ReturnType<typeof nationalOutlook>;
