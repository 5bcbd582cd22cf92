// The one migration of stored addresses. When they were written, a scenario that named no preset was the paper's.
// Each function gives the address that means the same today. The lists here are history: do not add to them.
import { toQuery, withQuery } from "../scenario/fields.ts";
import { splitList } from "../scenario/lists.ts";
import { API } from "./paths.ts";

const words = (text: string) => text.split(/\s+/);

const SCENARIO = words(`shock levels set intensity years after replaced demand retrain region network stay
  separation_rate vacancy_rate adjustment baseline window average arrange seed economy adoption elasticity`);
const SIMULATION = words("drive workers runs random_seed amplitude period");
const SCENARIO_CHARTS = words(`national scatter ranking squeezed exposure pay comparison network replication
  occupation shocks moves states people areas`);
/** These showed the AI presets whatever they were asked for, and heeded only the region. */
const PRESET_CHARTS = words("timeline outlook assumptions");
const SCENARIO_ROUTES =
  /^\/((scenario|scenario\/series|studies|states|people|areas|sweep)(\.csv)?|occupations\/[^/]+)\/?$/;

type Entries = [name: string, value: string][];

const plain = (text: string) => text.trim().toLowerCase();
const read = (query: string): Entries => [...new URLSearchParams(query)];
const valuesOf = (given: Entries, wanted: string) =>
  given.filter(([name]) => plain(name) === wanted).map(([, value]) => value);

/** Whether any of these parameters is given, or varied by a sweep. */
const names = (given: Entries, ...wanted: string[]) =>
  given.some(([name, value]) => wanted.includes(plain(plain(name) === "vary" ? value.split(":")[0] : name)));

function asPaper(given: Entries): Entries {
  if (names(given, "preset")) return given;
  const lists = (name: string) => valuesOf(given, name).flatMap(splitList).length > 0;
  // No stored address has `industry`, so one that does means what it does in today's API.
  const preset = lists("industry") ? "preset=ai-steady" : "preset=paper";
  // Alone, these lists are the whole shock. Beside a preset, they would be added to the preset's.
  const alone = (lists("set") || lists("industry")) && !names(given, "shock", "levels");
  return [...read(alone ? `${preset}&shock=none` : preset), ...given];
}

const asSteady = (given: Entries): Entries => (names(given, "preset") ? given : [["preset", "ai-steady"], ...given]);

function upgradePin([name, value]: Entries[number]): Entries[number] {
  const isOld = plain(name) === "pin" && !names(read(value), "preset");
  return [name, isOld ? toQuery(asPaper(read(value))) : value];
}

function upgradeChart(chart: string, given: Entries): Entries {
  const pinned: Entries = chart === "comparison" && !names(given, "pin") ? [...given, ["pin", ""]] : given;
  const upgraded = pinned.map(upgradePin);
  if (SCENARIO_CHARTS.includes(chart)) return asPaper(upgraded);
  if (!PRESET_CHARTS.includes(chart) || names(given, "preset")) return upgraded;
  return asSteady(upgraded.filter(([name]) => plain(name) === "region" || !SCENARIO.includes(plain(name))));
}

function upgradePage(path: string, given: Entries): Entries {
  // On a page, an empty pin is no pin.
  const upgraded = given.map((entry) => (entry[1] ? upgradePin(entry) : entry));
  if (valuesOf(given, "industry").some(Boolean)) return asPaper(upgraded);
  if (!names(given, ...SCENARIO, "pin", ...(path.startsWith("/simulate") ? SIMULATION : []))) return upgraded;
  // The pages of places and industries need headcounts, and so have never started from the paper's scenario.
  return /^\/(places|states|industries)\b/.test(path) && !names(given, "economy")
    ? asSteady(upgraded)
    : asPaper(upgraded);
}

function rewrite(address: string, path: string, upgrade: (given: Entries) => Entries): string {
  const { origin, search, hash } = new URL(address);
  const query = toQuery(upgrade(read(search)));
  return origin + withQuery(path, query === toQuery(read(search)) ? search.slice(1) : query) + hash;
}

/** Today's address for a page or an embed. */
export function upgradeSiteAddress(address: string): string {
  const { pathname } = new URL(address);
  const chart = /^\/embed\/([^/]+)/.exec(pathname)?.[1];
  return rewrite(address, pathname, (given) => (chart ? upgradeChart(chart, given) : upgradePage(pathname, given)));
}

/** Today's address for one under /api/v1. Any other comes back as it is. */
export function upgradeApiAddress(address: string): string {
  const route = /^\/api\/v1(\/.*)/.exec(new URL(address).pathname)?.[1];
  if (!route) return address;
  const chart = /^\/charts\/([^/.]+)/.exec(route)?.[1];
  return rewrite(address, API + route, (given) =>
    chart ? upgradeChart(chart, given) : SCENARIO_ROUTES.test(route) ? asPaper(given) : given,
  );
}
