import { findOccupation, getOccupation } from "../economy/codes.ts";
import type { Economy } from "../economy/economy.ts";
import { findRegion } from "../economy/regions.ts";
import { US_2016, US_2025 } from "../economy/us/index.ts";
import { InputError, quote } from "../errors.ts";
import { assumptionsRuns, reportAssumptions } from "../report/assumptions.ts";
import { checkForAreas, findState, reportAreas } from "../report/breakdowns/areas.ts";
import { checkForPeople, reportPeople } from "../report/breakdowns/people.ts";
import { checkForStates, reportStates } from "../report/breakdowns/states.ts";
import { outlookRuns, profileRuns, statesRuns } from "../report/cost.ts";
import { placeFields } from "../report/economies.ts";
import { occupationPast } from "../report/observed.ts";
import { nationalOutlook, occupationOutlook } from "../report/outlook.ts";
import { outlookFrom, regionQuery, timelineFrom } from "../report/outlook-words.ts";
import { occupationFacts } from "../report/profile/facts.ts";
import { occupationRecord } from "../report/profile/history.ts";
import { reportProfile } from "../report/profile/index.ts";
import { reportScenario } from "../report/result.ts";
import { CYCLE_FIELDS } from "../research/cycle/fields.ts";
import { cycleQuery, parseCycle, reportCycle } from "../research/cycle/index.ts";
import { steadyCurves } from "../research/cycle/steady-curves.ts";
import { measureEvidence } from "../research/evidence.ts";
import { reportReplay } from "../research/replay/index.ts";
import { reportTracker } from "../research/tracker/index.ts";
import { checkFitted } from "../scenario/applicable.ts";
import { canonicalScenario, type Given, parseScenario, scenarioQuery } from "../scenario/canonical.ts";
import { type Fields, fieldDefaults, type Values } from "../scenario/fields.ts";
import { type MarketParameters, SCENARIO_FIELDS, type Scenario } from "../scenario/parameters.ts";
import { type Input, readGiven, suggestion } from "../scenario/query.ts";
import { frictionless, withStudySettings } from "../scenario/variants.ts";
import { resultVersion } from "../scenario/version.ts";
import { type ChartAddress, chartQuery } from "./address.ts";
import {
  CHART_FIELDS,
  CHART_NAMES,
  CHARTS,
  type ChartOptions,
  DEFAULT_OPTIONS,
  FITTED_RANKS,
  IMAGE_FIELDS,
  type ImageOptions,
  isChartName,
  type Source,
} from "./catalog.ts";
import type { ChartData } from "./figure.ts";

interface Subject {
  economy: Economy;
  query: string;
  /** The markets whose steady states the chart needs. */
  markets: MarketParameters[];
  /** The scenarios that must be run, for the rate limit. Left out if there are only one or two. */
  runs?(): Scenario[];
  data(): ChartData[Source];
}

export interface ChartRequest extends ChartAddress, Subject {
  options: ChartOptions;
  image: ImageOptions;
}

type Parameters = Record<string, unknown>;

function pinned(query = ""): Scenario {
  try {
    return parseScenario(query);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`pin: ${error.message}`, { parameter: "pin", remedy: error.remedy })
      : error;
  }
}

function required(occupation: string | undefined): string {
  if (occupation) return occupation;
  const message = "This chart needs an occupation: add occupation= with a slug or code, such as cashiers.";
  throw new InputError(message, { parameter: "occupation" });
}

/** What is known of an occupation without running the model. */
function knownOccupation(id: string) {
  const { index } = findOccupation(US_2025, id);
  return {
    index,
    ...US_2025.occupations[index],
    ...occupationRecord(US_2025, index),
    facts: occupationFacts(US_2025, index, US_2025.nation),
    version: resultVersion(US_2025),
  };
}

function requestSubject(source: Source, given: Parameters, { occupation, pin, rank, state }: ChartOptions): Subject {
  if (source === "steady") return { economy: US_2016, query: "", markets: [], data: () => steadyCurves() };
  if (source === "evidence") return { economy: US_2025, query: "", markets: [], data: () => measureEvidence(US_2025) };
  if (source === "tracker") return { economy: US_2025, query: "", markets: [], data: reportTracker };
  if (source === "replay") return { economy: US_2025, query: "", markets: [], data: reportReplay };
  if (source === "past") {
    const known = knownOccupation(required(occupation));
    return { economy: US_2025, query: "", markets: [], data: () => occupationPast(known) };
  }
  if (source === "cycle") {
    const cycle = parseCycle(US_2016, given);
    return { economy: cycle.economy, query: cycleQuery(cycle), markets: [cycle], data: () => reportCycle(cycle) };
  }
  const scenario = canonicalScenario(given as Given);
  const { economy } = scenario;
  const query = scenarioQuery(scenario);
  if (source === "outlook" || source === "timeline") {
    // The outlook always shows all three AI presets, so only the scenario's region matters.
    const region = findRegion(US_2025, scenario.region.code);
    if (source === "timeline") required(occupation);
    const data = () => {
      if (!occupation) return nationalOutlook(region);
      const known = knownOccupation(occupation);
      const profile = { ...known, ...placeFields(US_2025, region), outlook: occupationOutlook(region, known.index) };
      return source === "timeline" ? timelineFrom(profile) : outlookFrom(profile);
    };
    return {
      economy: US_2025,
      query: regionQuery(region.code),
      markets: [],
      runs: () => outlookRuns(region),
      data,
    };
  }
  if (source === "assumptions") {
    // The grid fixes every other parameter.
    const region = findRegion(US_2025, scenario.region.code);
    return {
      economy: US_2025,
      query: regionQuery(region.code),
      markets: [],
      runs: () => assumptionsRuns(region),
      data: () => reportAssumptions(region),
    };
  }
  if (source === "states") {
    const nation = checkForStates(scenario);
    return {
      economy,
      query: scenarioQuery(nation),
      markets: [],
      runs: () => statesRuns(nation),
      data: () => reportStates(nation),
    };
  }
  if (source === "areas") {
    const request = checkForAreas(scenario, state);
    return { economy, query: request.query, markets: [], runs: () => request.runs, data: () => reportAreas(request) };
  }
  if (source === "people")
    return { economy: checkForPeople(scenario).economy, query, markets: [], data: () => reportPeople(scenario) };
  if (FITTED_RANKS.includes(rank)) checkFitted(economy, `rank=${rank}`);
  if (source === "scenario") return { economy, query, markets: [scenario], data: () => reportScenario(scenario) };
  if (source === "pair") {
    const other = pinned(pin);
    return {
      economy,
      query,
      markets: [scenario, other],
      data: () => ({ ...reportScenario(scenario), pinned: reportScenario(other) }),
    };
  }
  const found = findOccupation(economy, required(occupation));
  return {
    economy,
    query: scenarioQuery(withStudySettings(scenario)),
    markets: [scenario, frictionless(scenario)],
    runs: () => profileRuns(scenario),
    data: () => reportProfile(found, scenario),
  };
}

/** The parameters of the result that a chart is drawn from. */
export function sourceFields(source: Source): Fields {
  if (["steady", "evidence", "tracker", "replay", "past"].includes(source)) return {};
  return source === "cycle" ? { ...CYCLE_FIELDS, economy: SCENARIO_FIELDS.economy } : SCENARIO_FIELDS;
}

function readValues<F extends Fields>(fields: F, given: Parameters): Values<F> {
  return { ...fieldDefaults(fields), ...Object.fromEntries(Object.entries(given).filter(([name]) => name in fields)) };
}

/** Checks a chart's name and parameters and puts them in canonical form. Nothing is computed until `data` is called. */
export function parseChart(name: string, input: Input = ""): ChartRequest {
  if (!isChartName(name)) {
    const help = suggestion(name, CHART_NAMES) || ` The charts are ${CHART_NAMES.join(", ")}.`;
    throw new InputError(`There is no chart ${quote(name)}.${help}`, { kind: "not-found", parameter: "chart" });
  }
  const { source } = CHARTS[name];
  const dataFields: Fields = sourceFields(source);
  const given: Parameters = readGiven({ ...CHART_FIELDS, ...IMAGE_FIELDS, ...dataFields }, input);
  const asked = readValues(CHART_FIELDS, given);
  const canonical = ({ occupation, pin, state, ...choices }: ChartOptions) => ({
    ...choices,
    occupation: occupation ? getOccupation(US_2016, occupation).slug : undefined,
    pin: scenarioQuery(pinned(pin)),
    state: state === undefined ? undefined : findState(US_2025, state).code,
  });
  // Validate every option, then reset those that this chart does not use, since they are not in its cache key.
  const checked = canonical(asked);
  const options = {
    ...canonical(DEFAULT_OPTIONS),
    ...Object.fromEntries(CHARTS[name].uses.map((option) => [option, checked[option]])),
  };
  const subject = requestSubject(
    source,
    Object.fromEntries(Object.entries(given).filter(([key]) => key in dataFields)),
    { ...options, state: checked.state },
  );
  return {
    ...subject,
    name,
    query: chartQuery(name, subject.query, options),
    options,
    image: readValues(IMAGE_FIELDS, given),
  };
}
