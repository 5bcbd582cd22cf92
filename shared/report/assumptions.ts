// How far the headline figures depend on the two assumptions that matter most.
import { isNation, type Region } from "../economy/regions.ts";
import type { HeadcountScenario } from "../scenario/applicable.ts";
import { flatParameters, scenarioQuery } from "../scenario/canonical.ts";
import { gridScenarios } from "../scenario/grid.ts";
import { matchingPreset, type Scenario } from "../scenario/parameters.ts";
import { resultVersion } from "../scenario/version.ts";
import { citation, citedUrl } from "./citation.ts";
import { digest, isPrebuilt } from "./compared/index.ts";
import { placeFields } from "./economies.ts";
import { outlookWords } from "./outlook-words.ts";

/** In percent. US unemployment peaked here in the Great Recession, the worst episode that the model was tested on. */
const HIGHEST_TESTED = 10;

function gridCell(scenario: HeadcountScenario) {
  const { totals, unemployment } = digest("totals", scenario);
  return {
    intensity: scenario.intensity,
    replaced: scenario.replaced,
    preset: matchingPreset(flatParameters(scenario)) ?? null,
    query: scenarioQuery(scenario),
    jobs_lost: totals.jobs_lost,
    jobs_gained: totals.jobs_gained,
    unemployment,
    untested: unemployment.peak > HIGHEST_TESTED,
  };
}

export function reportAssumptions(scenario: Scenario) {
  const { economy, region } = scenario;
  const version = resultVersion(economy);
  const words = outlookWords(placeFields(economy, region), version, scenarioQuery(scenario));
  const label = `Ten years of AI under 16 pairs of assumptions${isNation(region) ? "" : `, ${region.name} only`}, on ${economy.label}`;
  return {
    ...words,
    label,
    assumption: "Assumes that each cell's pace and share replaced hold for all ten years.",
    citation: citation({ title: `Scenarios: ${label}`, version, url: citedUrl("/explore/", words.query) }),
    highest_tested: HIGHEST_TESTED,
    cells: gridScenarios(region.code).map(gridCell),
  };
}

/** The runs that the build has not done, for the rate limit. */
export const assumptionsRuns = (region: Region) =>
  gridScenarios(region.code).filter((scenario) => !isPrebuilt("totals", scenario));

export type Assumptions = ReturnType<typeof reportAssumptions>;
export type GridCell = ReturnType<typeof gridCell>;
