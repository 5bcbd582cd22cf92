import { getOccupation } from "../economy/codes.ts";
import { findJob, JOBS, PARTS } from "../economy/us/jobs.ts";
import { InputError, quote } from "../errors.ts";
import { findState } from "../report/breakdowns/areas.ts";
import { CYCLE_FIELDS } from "../research/cycle/fields.ts";
import { canonicalScenario, type Given, parseScenario, scenarioQuery } from "../scenario/canonical.ts";
import { fieldDefaults } from "../scenario/fields.ts";
import { matchingPreset, SCENARIO_FIELDS, type Scenario } from "../scenario/parameters.ts";
import { AI_PRESETS, DEFAULT_PRESET, PRESETS } from "../scenario/presets.ts";
import { type Input, readGiven, suggestion, takeParameters } from "../scenario/query.ts";
import { presetScenario } from "../scenario/variants.ts";
import { chartQuery } from "./address.ts";
import {
  CHART_FIELDS,
  CHART_NAMES,
  CHARTS,
  type ChartName,
  type ChartOptions,
  DEFAULT_OPTIONS,
  type Descriptor,
  IMAGE_FIELDS,
  isChartName,
} from "./catalog.ts";
import type { DataOf } from "./index.ts";
import { SOURCES, type Subject } from "./sources.ts";

/** The parameters of a chart's result, by what the chart `takes`. */
export const FIELDS_TAKEN = {
  scenario: SCENARIO_FIELDS,
  preset: SCENARIO_FIELDS,
  cycle: { ...CYCLE_FIELDS, economy: SCENARIO_FIELDS.economy },
  nothing: {},
};

/** A chart that takes no scenario still needs an economy: today's for observations, and the paper's for research. */
function chartScenario({ takes, observed }: Descriptor, given: Given): Scenario {
  if (takes === "scenario") return canonicalScenario(given);
  if (takes !== "preset") return presetScenario(observed ? DEFAULT_PRESET : "paper");
  // The reader's pace changes only where the chart's links lead.
  const pace = matchingPreset({ ...PRESETS[given.preset ?? DEFAULT_PRESET].values, ...given }) ?? given.preset;
  return presetScenario(AI_PRESETS.find((preset) => preset === pace) ?? DEFAULT_PRESET, given.region);
}

function canonicalPin(query = ""): string {
  try {
    return scenarioQuery(parseScenario(query));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`pin: ${error.message}`, { parameter: "pin", remedy: error.remedy })
      : error;
  }
}

/** A job that is all of its occupation is drawn as that occupation. */
function canonicalSubject({ economy }: Scenario, { occupation, job }: ChartOptions) {
  if (!job) return { occupation: occupation ? getOccupation(economy, occupation).slug : undefined, job: undefined };
  if (occupation) throw new InputError("Give a job or an occupation, not both.", { parameter: "job" });
  const { slug, title, ownPage, shares } = JOBS[findJob(job)];
  if (ownPage) return { occupation: undefined, job: slug };
  const main = shares.at(0)?.[0];
  if (main !== undefined && PARTS[main].length === 1)
    return { occupation: economy.occupations[main].slug, job: undefined };
  const why = main === undefined ? "lie outside the model" : `are part of occupation=${economy.occupations[main].slug}`;
  throw new InputError(`${title} have no chart of their own: they ${why}.`, { kind: "not-found", parameter: "job" });
}

const canonicalOptions = (scenario: Scenario, options: ChartOptions) => ({
  ...options,
  ...canonicalSubject(scenario, options),
  pin: canonicalPin(options.pin),
  state: options.state === undefined ? undefined : findState(scenario.economy, options.state).code,
});

/** Checks a chart's name and parameters and puts them in canonical form. Nothing is computed until `data` is called. */
export function parseChart(name: string, input: Input = "") {
  if (!isChartName(name)) {
    const help = suggestion(name, CHART_NAMES) || ` The charts are ${CHART_NAMES.join(", ")}.`;
    throw new InputError(`There is no chart ${quote(name)}.${help}`, { kind: "not-found", parameter: "chart" });
  }
  const { source, takes, uses = [] } = CHARTS[name];
  const all = readGiven({ ...CHART_FIELDS, ...IMAGE_FIELDS, ...FIELDS_TAKEN[takes] }, input);
  const [asked] = takeParameters(CHART_FIELDS, all);
  const [image] = takeParameters(IMAGE_FIELDS, all);
  const [given] = takeParameters(FIELDS_TAKEN[takes], all);
  const scenario = chartScenario(CHARTS[name], given);
  // Validate every option, then reset those that this chart does not use, since they are not in its cache key.
  const checked = canonicalOptions(scenario, { ...DEFAULT_OPTIONS, ...asked });
  const options = {
    ...canonicalOptions(scenario, DEFAULT_OPTIONS),
    ...Object.fromEntries(uses.map((option) => [option, checked[option]])),
  };
  const subject: Subject<DataOf<ChartName>> = SOURCES[source](scenario, { ...options, state: checked.state }, given);
  const { query = takes === "nothing" ? "" : scenarioQuery(scenario) } = subject;
  return {
    ...subject,
    name,
    query: chartQuery(name, query, options),
    place: scenario.region.slug,
    economy: scenario.economy,
    options,
    image: { ...fieldDefaults(IMAGE_FIELDS), ...image },
  };
}

export type ChartRequest = ReturnType<typeof parseChart>;
