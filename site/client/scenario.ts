// Reads the scenario from URL parameters, and keeps the parameters consistent when one of them changes.

import { HEADCOUNT_RANKS } from "../../shared/charts/catalog.ts";
import { HEADCOUNT_REFUSES } from "../../shared/economy/markets/refusals.ts";
import { type DEFAULTS, defaultsUnder, matchingPreset, SCENARIO_FIELDS } from "../../shared/scenario/parameters.ts";
import { DEFAULT_PRESET, PRESET_NAMES, PRESET_PARAMETERS, type PresetName } from "../../shared/scenario/presets.ts";

/** A null removes a parameter. */
export type Changes = Record<string, string | null>;

export type ParameterName = keyof typeof SCENARIO_FIELDS;

const choice = (given: URLSearchParams, name: string) => given.get(name)?.trim().toLowerCase();
const namedPreset = (given: URLSearchParams) =>
  PRESET_NAMES.find((name) => name === choice(given, "preset")) ?? DEFAULT_PRESET;

/** The value of a scenario parameter that the URL omits. With uploaded scores, the default shock is empty. */
function defaultValue(given: URLSearchParams, name: string): string {
  if (name === "shock" && given.has("levels")) return "";
  return String(defaultsUnder(namedPreset(given))[name as keyof typeof DEFAULTS] ?? "");
}

/**
 * A parameter's effective value. For `preset`, this is the preset that the other parameters match, or empty if none
 * does. Uploaded scores stand in for a preset's own.
 */
export function currentValue(given: URLSearchParams, name: ParameterName): string {
  if (name === "preset") {
    const values = Object.fromEntries(PRESET_PARAMETERS.map((each) => [each, currentValue(given, each)]));
    values.shock ||= defaultsUnder(namedPreset(given)).shock;
    return matchingPreset(values as Parameters<typeof matchingPreset>[0]) ?? "";
  }
  return (
    (SCENARIO_FIELDS[name].kind === "choice" || name === "region" ? choice(given, name) : given.get(name)) ??
    defaultValue(given, name)
  );
}

/** The kind of result that the address will give, for what must be settled before any is asked for. */
export const expectedKind = (given: URLSearchParams) =>
  currentValue(given, "economy") === "us-2016" ? "paper" : "headcount";

const REFUSED = { paper: HEADCOUNT_RANKS.map((rank) => `rank=${rank}`), headcount: Object.keys(HEADCOUNT_REFUSES) };

/** Whether the address's economy accepts a parameter with this value. */
export const accepts = (given: URLSearchParams, name: string, value = "") =>
  !REFUSED[expectedKind(given)].some((refused) => refused === name || refused === `${name}=${value}`);

/** The parameters without those that their economy refuses. */
export const accepted = (given: URLSearchParams) =>
  new URLSearchParams([...given].filter(([name]) => accepts(given, name, choice(given, name))));

/** The preset that the parameters start from, and those that depart from it. The place is not an edit. */
export function findEdits(given: URLSearchParams): { preset: PresetName; names: ParameterName[] } {
  const preset = (currentValue(given, "preset") as PresetName) || namedPreset(given);
  const plain = new URLSearchParams({ preset });
  const names = (Object.keys(SCENARIO_FIELDS) as ParameterName[]).filter((name) => {
    const [value, usual] = [currentValue(given, name), currentValue(plain, name)];
    return name !== "preset" && name !== "region" && value !== "" && value !== usual;
  });
  return { preset, names };
}

export function changed(given: URLSearchParams, changes: Changes): URLSearchParams {
  const next = new URLSearchParams(given);
  if (changes.preset) {
    for (const name of PRESET_PARAMETERS) next.delete(name);
    next.set("preset", changes.preset);
  }
  if (changes.levels) next.delete("shock");
  if (changes.shock) next.delete("levels");
  for (const [name, value] of Object.entries(changes)) {
    if (!value || (name !== "preset" && value === defaultValue(next, name))) next.delete(name);
    else next.set(name, value);
  }
  return accepted(next);
}

export const isScenarioParameter = (name: string): name is ParameterName => Object.hasOwn(SCENARIO_FIELDS, name);
