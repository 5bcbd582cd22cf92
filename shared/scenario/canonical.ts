import type { Economy } from "../economy/economy.ts";
import { findRegion } from "../economy/find-region.ts";
import { ECONOMIES } from "../economy/us/index.ts";
import { InputError } from "../errors.ts";
import { checkApplicable, checkIndustry, checkShock, economyFields } from "./applicable.ts";
import { readRoutes, readSet, splitItems } from "./edits.ts";
import { changedEntries, toQuery, type Values } from "./fields.ts";
import { readIndustry } from "./industry.ts";
import { leavesNoWork } from "./levels.ts";
import { writeList } from "./lists.ts";
import { readLevels } from "./own-levels.ts";
import type { MarketParameters, Scenario, ScenarioParameters } from "./parameters.ts";
import { DEFAULTS, defaultsUnder, type MARKET_FIELDS, matchingPreset, SCENARIO_FIELDS } from "./parameters.ts";
import { perScenario } from "./per-scenario.ts";
import { DEFAULT_PRESET, type PresetName } from "./presets.ts";
import { type Input, readGiven } from "./query.ts";
import { versionedId } from "./version.ts";

export type Given = Partial<Values<typeof SCENARIO_FIELDS>>;

const DEFAULT_ARRANGEMENT = { arrange: DEFAULTS.arrange, seed: DEFAULTS.seed };

export function canonicalMarket(economy: Economy, market: Values<typeof MARKET_FIELDS>): MarketParameters {
  const { network, separation_rate, vacancy_rate, adjustment } = market;
  const stay = network === "complete" ? DEFAULTS.stay : market.stay;
  const region = findRegion(economy, market.region);
  return { economy, region, network, stay, separation_rate, vacancy_rate, adjustment };
}

function studySettings(values: typeof DEFAULTS, own: Scenario): Scenario["studySettings"] {
  const { intensity, replaced, elasticity, arrange, seed } = values;
  if (intensity === 0) return { ...DEFAULT_ARRANGEMENT, intensity, replaced: own.replaced, elasticity: own.elasticity };
  return { intensity, replaced, elasticity, arrange, seed: arrange === "shuffled" ? seed : DEFAULTS.seed };
}

/** The preset's scores, unless the economy has just one set of its own. */
function usualShock({ studies }: Economy, ofPreset: string): string {
  const scores = Object.keys(studies).filter((name) => name !== "none");
  return scores.length === 1 ? scores[0] : ofPreset;
}

/**
 * Puts a scenario in canonical form: lists are sorted, and parameters that have no effect are reset to their defaults.
 */
export function canonicalScenario(given: Given, chosen?: Economy): Scenario {
  if (given.shock !== undefined && given.levels !== undefined) {
    throw new InputError("levels and shock each name a set of scores. Give one or the other.", { parameter: "levels" });
  }
  const values = { ...defaultsUnder(given.preset), ...given };
  const economy = chosen ?? ECONOMIES[values.economy];
  checkApplicable(economy, given);
  const set = readSet(economy, given.set);
  const industry = readIndustry(economy, given.industry);
  const routes = readRoutes(economy, given.retrain);
  if (routes.length > 0 && values.network === "complete") {
    const message = "retrain needs network=empirical: on the complete network anyone can already take any job.";
    throw new InputError(message, { parameter: "retrain" });
  }

  const levels = given.levels === undefined ? null : readLevels(economy, given.levels);
  const listsAlone = set.length + splitItems("industry", given.industry ?? "").length > 0 && given.preset === undefined;
  const shock = levels ? null : (given.shock ?? (listsAlone ? "none" : usualShock(economy, values.shock)));
  checkShock(economy, shock);
  const scored = shock !== "none" && values.intensity > 0;
  const effectiveSet = set.filter(({ level }) => scored || level > 0);
  const removesWork = scored || effectiveSet.length > 0 || industry.length > 0;
  const arrange = scored ? values.arrange : DEFAULTS.arrange;
  const scenario: Scenario = {
    preset: given.preset ?? DEFAULT_PRESET,
    shock,
    levels,
    set: effectiveSet,
    intensity: shock === "none" ? DEFAULTS.intensity : values.intensity,
    years: values.years,
    after: values.after,
    replaced: removesWork ? values.replaced : DEFAULTS.replaced,
    demand: values.demand,
    retrain: routes.filter(({ share }) => share > 0),
    ...canonicalMarket(economy, values),
    baseline: values.baseline,
    window: values.window,
    average: values.average,
    arrange,
    seed: arrange === "shuffled" ? values.seed : DEFAULTS.seed,
    adoption: values.adoption,
    elasticity: removesWork ? values.elasticity : DEFAULTS.elasticity,
    industry,
  };
  checkIndustry(scenario);
  if (shock === "none") scenario.studySettings = studySettings(values, scenario);
  if (leavesNoWork(scenario)) {
    const message =
      "This scenario leaves no work at all: every occupation's level is 1. Lower at least one, or the intensity.";
    throw new InputError(message, { parameter: set.length > 0 ? "set" : levels ? "levels" : "shock" });
  }
  return scenario;
}

export const parseScenario = (input: Input = "", economy?: Economy): Scenario =>
  canonicalScenario(readGiven(economyFields(economy), input), economy);

/** A scenario's parameters in the flat form that results show. Parsing them gives the scenario back. */
export function flatParameters<S extends Scenario>(whole: S) {
  const { economy, preset: _preset, studySettings: _settings, ...scenario } = whole;
  return {
    ...scenario,
    region: scenario.region.code,
    levels: scenario.levels?.token ?? null,
    set: writeList("set", scenario.set),
    retrain: writeList("retrain", scenario.retrain),
    industry: writeList("industry", scenario.industry),
    ...Object.fromEntries(Object.keys(economy.refuses).flatMap((name) => (name in scenario ? [[name, null]] : []))),
    economy: economy.name,
  } as ScenarioParameters & Omit<S, keyof Scenario>;
}

/** How parameters differ from a preset's, leaving out any that is null. A user's own economy has no name in a query. */
function changesFrom(preset: PresetName, parameters: ScenarioParameters, economy: Economy) {
  const named = { ...parameters, ...(economy.own && { economy: null }) };
  return changedEntries(SCENARIO_FIELDS, named, defaultsUnder(preset));
}

/** The scenario's preset, then what it changes. `without` has a null for each parameter to leave out. */
export function writeQuery(scenario: Scenario, without = {}): string {
  const parameters = { ...flatParameters(scenario), ...scenario.studySettings, ...without };
  return toQuery([["preset", scenario.preset], ...changesFrom(scenario.preset, parameters, scenario.economy)]);
}

/** The query that gives the scenario back, starting from the preset that was chosen. */
export const scenarioQuery = perScenario((scenario) => writeQuery(scenario));

/**
 * A key that equal scenarios share, whichever preset they were written from: what they change in the AI preset that
 * they amount to, or else in the paper's. It is not a query.
 */
export const scenarioKey = perScenario((scenario) => {
  const parameters = flatParameters(scenario);
  const preset = matchingPreset(parameters) ?? "paper";
  const changes = changesFrom(preset, parameters, scenario.economy);
  return toQuery(preset === "paper" ? changes : [["preset", preset], ...changes]);
});

export const scenarioId = (scenario: Scenario) => versionedId(scenario.economy, scenarioKey(scenario));
