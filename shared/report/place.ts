// Everything that a state's or an area's page reports. It takes one run, and the tables of the presets.
import { median, sum } from "d3-array";
import { isArea, isState, type Region } from "../economy/regions.ts";
import { lazy } from "../lazy.ts";
import { AI_PRESETS } from "../scenario/presets.ts";
import { presetScenario } from "../scenario/variants.ts";
import { checkForAreas, reportAreas } from "./breakdowns/areas.ts";
import { reportStates } from "./breakdowns/states.ts";
import { regionPay } from "./profile/facts.ts";
import { top } from "./ranking.ts";
import { reportScenario } from "./result.ts";
import type { StateRow } from "./schemas/breakdowns.ts";
import type { HeadcountRow } from "./schemas/scenario.ts";

const LISTED = 3;
/** About a third of occupations are at least this exposed. */
const EXPOSED = 0.4;
/** How many times the nation's share of jobs an occupation needs, for a place to have notably more of it. */
const CONCENTRATED = 1.2;

const areaTables = lazy(() => AI_PRESETS.map((preset) => reportAreas(checkForAreas(presetScenario(preset))).areas));
const stateTables = lazy(() => AI_PRESETS.map((preset) => reportStates(presetScenario(preset)).states));

/** The exposed occupations with the most jobs beyond the nation's mix. Only published counts qualify. */
function concentrated(rows: HeadcountRow[], jobs: number, nationJobs: number) {
  const candidates = rows
    .filter((row) => (row.exposure ?? 0) >= EXPOSED && !row.region_estimated && !row.region_too_small)
    .map((row) => ({ ...row, times: row.jobs / jobs / ((row.us_jobs ?? row.jobs) / nationJobs) }))
    .filter(({ times }) => times >= CONCENTRATED);
  return top(candidates, (row) => row.jobs - row.jobs / row.times, LISTED);
}

export function reportPlace(region: Region) {
  const scenario = presetScenario(AI_PRESETS[0], region.code);
  const [{ economy }, result] = [scenario, reportScenario(scenario)];
  const tables = isState(region) ? stateTables() : areaTables();
  const paces = AI_PRESETS.map((preset, k) => ({
    preset,
    ...(tables[k].find((row) => row.region === region.code) as StateRow),
  }));
  const [steady] = paces;
  const peers = tables[0].filter(({ kind }) => kind === region.kind);
  const losingMore = peers.filter(({ jobs_lost_pct }) => jobs_lost_pct > steady.jobs_lost_pct).length;
  const rows = result.occupations;
  const withPay = (row: HeadcountRow) => ({ ...row, localPay: regionPay(region, economy.indexOf(row.code)) });
  return {
    region,
    result,
    steady,
    paces,
    /** Among the `peers` places of its kind, from 0 for the highest share of jobs lost to 4 for the lowest. */
    fifth: Math.floor((5 * losingMore) / peers.length),
    peers: peers.length,
    medianLostPct: median(peers, (row) => row.jobs_lost_pct) ?? 0,
    losing: top(rows, (row) => -row.jobs_change, LISTED),
    concentrated: concentrated(rows, steady.jobs, sum(economy.nation.workforce().jobs)),
    growing: top(rows, (row) => row.jobs_change, LISTED).map(withPay),
    /** A state's areas, or an area's states. */
    related: economy.regions.filter((other) =>
      isState(region) ? isArea(other) && other.states.includes(region.code) : region.states.includes(other.code),
    ),
  };
}

export type PlaceReport = ReturnType<typeof reportPlace>;
