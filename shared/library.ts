// The library's functions. Each checks what it is given, and returns a copy that shares nothing with any cache.

import { chooseFields, type ResultName } from "./api/choose-fields.ts";
import { AREA_FIELDS, READER_FIELDS, SEARCH_FIELDS, SELECTION_FIELDS } from "./api/fields.ts";
import { findOccupation } from "./economy/codes.ts";
import type { Economy, Search } from "./economy/economy.ts";
import { ownEconomy } from "./economy/own/index.ts";
import type { OwnEconomy } from "./economy/own/input.ts";
import { ECONOMIES, US_2016, US_2025 } from "./economy/us/index.ts";
import { findJob } from "./economy/us/jobs.ts";
import { searchOccupations as searchUs } from "./economy/us/search/index.ts";
import { InputError as InputErrorClass, isRecord, mistyped, quote } from "./errors.ts";
import { type StayEvidence, stayWeight as weightFor } from "./model/calibrate.ts";
import { checkForAreas, reportAreas } from "./report/breakdowns/areas.ts";
import { checkForIndustries, reportIndustries } from "./report/breakdowns/industries.ts";
import { checkForPeople, reportPeople } from "./report/breakdowns/people.ts";
import { checkForStates, reportStates } from "./report/breakdowns/states.ts";
import { reportStudies } from "./report/breakdowns/studies.ts";
import { listEconomies as listBundledEconomies } from "./report/economies.ts";
import { reportJob, reportJobs } from "./report/jobs/index.ts";
import { type Numbers, reportNumbers } from "./report/numbers.ts";
import { reportAnyProfile } from "./report/profile/index.ts";
import { listRegions } from "./report/regions.ts";
import { reportScenario } from "./report/result.ts";
import type {
  AreasResult,
  IndustriesResult,
  PeopleResult,
  StatesResult,
  StudiesResult,
} from "./report/schemas/breakdowns.ts";
import type { JobResult, JobsResult } from "./report/schemas/jobs.ts";
import type { ModelledProfile, Profile } from "./report/schemas/profile.ts";
import type { ScenarioResult } from "./report/schemas/scenario.ts";
import type { SweepResult } from "./report/schemas/sweep.ts";
import { type Selection, select } from "./report/selection.ts";
import { reportSweep, type SweepListeners } from "./report/sweep/index.ts";
import { type Calibration, type CalibrationOptions, calibrate as calibrationOf } from "./research/calibration/index.ts";
import { parseCycle, reportCycle } from "./research/cycle/index.ts";
import type { Beveridge } from "./research/cycle/schema.ts";
import { reportReplay } from "./research/replay/index.ts";
import type { Replay } from "./research/replay/schema.ts";
import { runSimulation, type Simulation, type SimulationListeners } from "./research/simulation/index.ts";
import { parseSimulation } from "./research/simulation/parameters.ts";
import { reportTracker } from "./research/tracker/index.ts";
import type { Tracker } from "./research/tracker/schema.ts";
import { canonicalScenario, parseScenario } from "./scenario/canonical.ts";
import { SCENARIO_FIELDS } from "./scenario/parameters.ts";
import { type Input, readGiven, suggestion, takeParameters } from "./scenario/query.ts";
import { parseSweep } from "./scenario/sweep/index.ts";
import { resultVersion } from "./scenario/version.ts";
import type { UserFile } from "./tables/decode.ts";
import { type EconomyFiles, economyFiles, readEconomyFiles } from "./tables/economy/index.ts";
import { readScoreTable } from "./tables/scores/index.ts";
import type { Upload } from "./tables/scores/schema.ts";
import { readSeries as readMonthlyRates } from "./tables/series/index.ts";

/**
 * Lists the bundled economies, with their sources and limits.
 *
 * @example
 * listEconomies().economies.map(({ name }) => name);
 */
export const listEconomies = () => listBundledEconomies(ECONOMIES);

/**
 * Reads monthly unemployment and vacancy rates, in percent, for `calibrate`. It takes one table with both rates, or
 * a list of tables with one each, and returns the months that have both, in order.
 *
 * @example
 * const series = readSeries("month,unemployment,vacancy\n2007-12,5.0,3.2\n2008-01,5.0,3.1\n");
 */
export const readSeries = readMonthlyRates;

/**
 * The versions of the model and of the default economy's data, as results give them.
 *
 * @example
 * const { model, data } = VERSION;
 */
export const VERSION = resultVersion(US_2025);

/**
 * The error thrown for bad input. Its message says what to change, and `parameter` names the input at fault.
 *
 * @example
 * try {
 *   runScenario("years=99");
 * } catch (error) {
 *   if (!(error instanceof InputError)) throw error;
 *   console.log(error.parameter, error.message);
 * }
 */
export const InputError = InputErrorClass;
export type InputError = InputErrorClass;

/** An object with no fields but these, of the types given. */
function checked<T extends object>(options: T, types: Record<keyof T, string>): T {
  if (!isRecord(options)) throw mistyped("options", "an object", options);
  const names = Object.keys(types);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      const help = suggestion(name, names) || ` The options are ${names.join(", ")}.`;
      throw new InputError(`Unknown option ${quote(name)}.${help}`, { parameter: name });
    }
    const type = types[name as keyof T];
    if (value !== undefined && type !== "any" && typeof value !== type) throw mistyped(name, `a ${type}`, value);
  }
  return options;
}

function requireText(parameter: string, value: unknown): string {
  if (typeof value === "string" || Number.isFinite(value)) return String(value);
  throw mistyped(parameter, "text or a numeric code", value);
}

const made = new WeakSet<object>();

function remembered(economy: Economy): Economy {
  made.add(economy);
  return economy;
}

/**
 * Checks and fits an economy of your own, to pass as the `economy` option.
 *
 * @example
 * const economy = createEconomy({
 *   occupations: [
 *     { code: "C1", title: "Clerks", jobs: 9000, unemployment_rate: 4, scores: { robots: 0.6 } },
 *     { code: "H1", title: "Nurses", jobs: 8000, unemployment_rate: 3, scores: { robots: 0.05 } },
 *     { code: "H2", title: "Care workers", jobs: 7000, unemployment_rate: 5, scores: { robots: 0.1 } },
 *   ],
 *   moves: [{ from: "C1", to: "H2", count: 25 }, { from: "H2", to: "H1", count: 30 }],
 * });
 * runScenario({ shock: "robots", years: 10 }, { economy }).totals;
 */
export const createEconomy = (economy: OwnEconomy): Economy => remembered(ownEconomy(economy));

/**
 * Makes an economy from the contents of occupations.csv, moves.csv and, if there is one, economy.json. Either table
 * may be a workbook. The economy's `reading` says what was read, summed and passed over.
 *
 * @example
 * const { occupations, moves, settings } = exportEconomy("us-2025");
 * const economy = readEconomy({ occupations, moves, settings });
 */
export const readEconomy = (files: EconomyFiles): Economy => remembered(readEconomyFiles(files));

/**
 * Writes a bundled economy, or your own, as the contents of the files that `readEconomy` reads.
 *
 * @example
 * const { occupations, moves, settings } = exportEconomy("us-2025");
 */
export const exportEconomy = (economy: string | Economy = US_2025.name) =>
  economyFiles(typeof economy === "string" ? parseScenario({ economy }).economy : requireOwnEconomy(economy));

export interface Options {
  /** One from `createEconomy` or `readEconomy`, in place of the bundled ones. */
  economy?: Economy;
}

function requireOwnEconomy(economy: Economy): Economy {
  if (made.has(economy)) return economy;
  throw mistyped(
    "economy",
    "what createEconomy or readEconomy returned. A bundled one is named among the parameters",
    economy,
  );
}

const optionalOwnEconomy = (economy?: Economy) => (economy === undefined ? undefined : requireOwnEconomy(economy));

function parseArguments(parameters: Input, options: Options) {
  const { economy } = checked(options, { economy: "any" });
  return parseScenario(parameters, optionalOwnEconomy(economy));
}

/** A copy of what `report` makes of the parameters, cut down to their `fields` if they have any. */
function chosen<Result>(name: ResultName, input: Input, report: (parameters: Input, selection?: Selection) => Result) {
  const [{ fields }, parameters] = takeParameters(SELECTION_FIELDS, input);
  const selection = fields === undefined ? undefined : chooseFields(name, fields);
  return structuredClone(select(report(parameters, selection), selection));
}

/**
 * Runs a scenario, given as a query string or an object, and reports on the nation and every occupation.
 *
 * @example
 * const { totals, occupations } = runScenario({ preset: "ai-steady", region: "oh" });
 */
export const runScenario = (parameters: Input = "", options: Options = {}): ScenarioResult =>
  chosen("scenario", parameters, (rest, selection) => reportScenario(parseArguments(rest, options), selection));

/**
 * Runs a scenario and returns only its numbers, which is quicker. For many scenarios, see `runSweep`.
 *
 * @example
 * [0.25, 0.5, 1].map((intensity) => measure({ preset: "ai-fast", intensity }).totals?.jobs_lost);
 */
export const measure = (parameters: Input = "", options: Options = {}): Numbers =>
  reportNumbers(parseArguments(parameters, options));

/**
 * Runs a scenario once with each study's scores.
 *
 * @example
 * runStudies("preset=ai-steady").studies.map(({ label, hours_lost_pct }) => [label, hours_lost_pct]);
 */
export const runStudies = (parameters: Input = "", options: Options = {}): StudiesResult =>
  chosen("studies", parameters, (rest) => reportStudies(parseArguments(rest, options)));

/**
 * Runs a scenario in every state. It needs the `us-2025` economy.
 *
 * @example
 * runStates("preset=ai-steady").states.map(({ name, jobs_lost_pct }) => [name, jobs_lost_pct]);
 */
export const runStates = (parameters: Input = ""): StatesResult =>
  chosen("states", parameters, (rest) => reportStates(checkForStates(parseScenario(rest))));

/**
 * Reports who holds the jobs that a scenario removes and adds. It needs the `us-2025` economy.
 *
 * @example
 * runPeople("preset=ai-steady").groups.filter(({ dimension }) => dimension === "education");
 */
export const runPeople = (parameters: Input = ""): PeopleResult =>
  chosen("people", parameters, (rest) => reportPeople(checkForPeople(parseScenario(rest))));

/**
 * Reports a national scenario by industry. It needs the `us-2025` economy.
 *
 * @example
 * runIndustries("preset=ai-steady").industries.map(({ title, jobs_change_pct }) => [title, jobs_change_pct]);
 */
export const runIndustries = (parameters: Input = ""): IndustriesResult =>
  chosen("industries", parameters, (rest) => reportIndustries(checkForIndustries(parseScenario(rest))));

/**
 * Runs a scenario and reports on one occupation, named by its slug or any code. The parameters may include the
 * reader's `education`, which the next jobs are chosen for.
 *
 * @example
 * const { summary, next_jobs } = runOccupation("cashiers", "preset=ai-steady&education=college");
 */
export function runOccupation(id: string | number, parameters?: Input): Profile;
/**
 * Does the same in an economy of your own, which has no facts such as pay.
 *
 * @example
 * const economy = readEconomy(exportEconomy("us-2025"));
 * const { impact } = runOccupation("4720", "preset=ai-steady", { economy });
 */
export function runOccupation(id: string | number, parameters: Input, options: Options): ModelledProfile;
export function runOccupation(id: string | number, parameters: Input = "", options: Options = {}) {
  return chosen("occupation", parameters, (rest) => {
    const [{ education }, ofScenario] = takeParameters(READER_FIELDS, rest);
    const scenario = parseArguments(ofScenario, options);
    const found = findOccupation(scenario.economy, requireText("occupation", id));
    return reportAnyProfile(found, scenario, education);
  });
}

/**
 * Reports on one of the BLS's detailed jobs, named by its slug or SOC code: its figures, its work and where it leads.
 * The parameters may include the reader's `education`.
 *
 * @example
 * const { activities, better } = runJob("interior-designers", "preset=ai-fast&region=oh");
 */
export const runJob = (id: string | number, parameters: Input = ""): JobResult =>
  chosen("job", parameters, (rest, selection) => {
    const [{ education }, ofScenario] = takeParameters(READER_FIELDS, rest);
    return reportJob(findJob(requireText("job", id)), parseScenario(ofScenario), education, selection);
  });

/**
 * Gives every job's change in a scenario, with its openings, pay, education and training.
 *
 * @example
 * runJobs({ region: "oh" }).jobs.filter(({ annual_openings }) => annual_openings > 5000);
 */
export const runJobs = (parameters: Input = ""): JobsResult =>
  chosen("jobs", parameters, (rest) => reportJobs(parseScenario(rest)));

/**
 * Finds the occupations that a job title or a code most likely means, best first.
 *
 * @example
 * searchOccupations("truck driver", 3).results[0].slug;
 */
export function searchOccupations(q: string | number, limit: number = SEARCH_FIELDS.limit.default): Search {
  const whole = Number.isInteger(limit) || limit === Number.POSITIVE_INFINITY;
  if (!whole || limit < 0) throw mistyped("limit", "a whole number of results", limit);
  return searchUs(requireText("q", q), limit);
}

/**
 * Reads a table of scores into a `levels` token, with a report of how it was read.
 *
 * @example
 * const { levels } = readLevelsTable("soc,score\n53-3032,0.9\n41-2011,0.6\n");
 * runScenario({ levels, years: 10 }).national;
 */
export const readLevelsTable = (file: UserFile, options: Input = ""): Upload =>
  readScoreTable(US_2016, file, options, searchUs);

/**
 * Runs a business cycle, and returns the model's Beveridge curve beside the observed one.
 *
 * @example
 * const { series, direction } = runCycle({ amplitude: 0.05 });
 */
export const runCycle = (parameters: Input = ""): Beveridge =>
  chosen("beveridge", parameters, (rest) => reportCycle(parseCycle(US_2016, rest)));

/**
 * Runs the model with whole workers, beside the deterministic path. It can take seconds.
 *
 * @example
 * const { deterministic, runs } = simulate({ shock: "llm", workers: 20_000, runs: 2, years: 4, after: 0 });
 */
export function simulate(parameters: Input = "", options: SimulationListeners & Options = {}): Simulation {
  const { onProgress, onRun, economy } = checked(options, {
    onProgress: "function",
    onRun: "function",
    economy: "any",
  });
  return runSimulation(parseSimulation(parameters, optionalOwnEconomy(economy)), {
    onProgress,
    onRun: onRun && ((soFar) => onRun(structuredClone(soFar))),
  });
}

/**
 * Fits the national model's Beveridge curve to an observed one. It takes seconds.
 *
 * @example
 * const { best, warnings } = calibrate({ from: "2000-12", to: "2007-12", period: 7 });
 */
export const calibrate = (options: CalibrationOptions = {}): Calibration =>
  calibrationOf(
    US_2016,
    checked(options, { series: "any", from: "any", to: "any", period: "any", onProgress: "function" }),
  );

/**
 * Returns the value of `stay` that evidence on changes of occupation implies.
 *
 * @example
 * const stay = stayWeight({ unemployment: 0.05 });
 */
export function stayWeight(evidence: StayEvidence = {}): number {
  try {
    return weightFor(checked(evidence, { keepOccupation: "number", unemployment: "number", stepWeeks: "number" }));
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message) : error;
  }
}

/**
 * Runs an AI preset in all 521 metropolitan and rural areas, or any scenario in one `state`'s.
 *
 * @example
 * runAreas({ preset: "ai-steady", state: "oh" }).areas.map(({ name, jobs_lost }) => [name, jobs_lost]);
 */
export function runAreas(parameters: Input = ""): AreasResult {
  return chosen("areas", parameters, (rest) => {
    const { state, ...given } = readGiven({ ...SCENARIO_FIELDS, ...AREA_FIELDS }, rest);
    return reportAreas(checkForAreas(canonicalScenario(given), state));
  });
}

/**
 * Finds places by town, ZIP code, county or state, best first. Without a query it lists them all.
 *
 * @example
 * searchRegions("Plano, TX").results[0].region; // "19100", the Dallas area
 */
export const searchRegions = (q: string | number = "") => listRegions(requireText("q", q));

/**
 * Gives what has been observed since 2012, in fifths of US jobs by exposure to AI.
 *
 * @example
 * runTracker().fifths[4].years.at(-1); // The most exposed fifth in 2025
 */
export const runTracker = (): Tracker => structuredClone(reportTracker());

/**
 * Gives the model's errors when it is replayed on past years, beside those of two simple rules.
 *
 * @example
 * runReplay().episodes.find(({ start }) => start === 2007).error;
 */
export const runReplay = (): Replay => structuredClone(reportReplay());

/**
 * Runs a scenario for every combination of one to three parameters' values, up to two million runs. `vary` is text such
 * as "intensity:0.1:1:10" (from, to, count), a list of such texts, or an object with an array for each parameter.
 *
 * @example
 * const { runs } = runSweep({ preset: "ai-fast", vary: { intensity: [0.25, 1], replaced: [0.9, 1] } });
 * runs.map(({ intensity, replaced, jobs_lost }) => [intensity, replaced, jobs_lost]);
 */
export function runSweep(parameters: Input, options: SweepListeners & Options = {}): SweepResult {
  const { onProgress, economy } = checked(options, { onProgress: "function", economy: "any" });
  const own = optionalOwnEconomy(economy);
  return chosen("sweep", parameters, (rest) => reportSweep(parseSweep(rest, { economy: own }), { onProgress }));
}
