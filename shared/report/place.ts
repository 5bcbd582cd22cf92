// Everything that a state's or an area's page reports. It takes one run, and the tables of the presets.
import { bisectLeft, cumsum, median, sum } from "d3-array";
import { findRegion } from "../economy/find-region.ts";
import { isArea, isState, type Region } from "../economy/regions.ts";
import { lazy } from "../lazy.ts";
import { AI_PRESETS } from "../scenario/presets.ts";
import { presetScenario } from "../scenario/variants.ts";
import { checkForAreas, reportAreas } from "./breakdowns/areas.ts";
import { reportStates } from "./breakdowns/states.ts";
import { expectedChange, isGrowing } from "./growth.ts";
import { regionPay } from "./profile/facts.ts";
import { top } from "./ranking.ts";
import { reportScenario } from "./result.ts";
import type { StateRow } from "./schemas/breakdowns.ts";
import type { HeadcountRow } from "./schemas/scenario.ts";

const LISTED = { concentrated: 5, growing: 3 };
const EXPOSED = 0.45;
/** The share of local jobs that an occupation needs, since tiny ones would top a ranking by concentration. */
const NOTICEABLE = 0.001;
/** How many times the nation's share of jobs an occupation needs, for a place to have notably more of it. */
const CONCENTRATED = 1.2;

const areaTables = lazy(() => AI_PRESETS.map((preset) => reportAreas(checkForAreas(presetScenario(preset))).areas));
const stateTables = lazy(() => AI_PRESETS.map((preset) => reportStates(presetScenario(preset)).states));

/** The exposed occupations that are most common here, against the nation's mix. Only published counts qualify. */
function concentrated(rows: HeadcountRow[], jobs: number, nationJobs: number) {
  const candidates = rows
    .filter((row) => (row.exposure ?? 0) >= EXPOSED && row.jobs >= NOTICEABLE * jobs)
    .filter((row) => !row.region_estimated && !row.region_too_small)
    .map((row) => ({ ...row, times: row.jobs / jobs / ((row.us_jobs ?? row.jobs) / nationJobs) }))
    .filter(({ times }) => times >= CONCENTRATED);
  return top(candidates, (row) => row.times, LISTED.concentrated);
}

/** The occupations that add the most jobs on the BLS's trend and in the scenario, of those that pay the local median. */
function growing(rows: HeadcountRow[], region: Region) {
  const paid = rows.map((row, i) => ({ row, pay: regionPay(region, i) ?? 0 })).filter(({ pay }) => pay > 0);
  const half = sum(paid, ({ row }) => row.jobs) / 2;
  const jobsUpTo = cumsum(
    paid.sort((a, b) => a.pay - b.pay),
    ({ row }) => row.jobs,
  );
  const medianPay = paid[bisectLeft(jobsUpTo, half)].pay;
  const candidates = paid.filter(({ row, pay }) => pay >= medianPay && isGrowing(row) && !row.region_too_small);
  const listed = top(candidates, ({ row }) => row.jobs * expectedChange(row), LISTED.growing);
  return { medianPay, growing: listed.map(({ row, pay }) => ({ ...row, localPay: pay })) };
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
  return {
    region,
    /** Itself, or an area's main state. */
    state: findRegion(economy, region.states[0]),
    result,
    steady,
    paces,
    /** Among the `peers` places of its kind, from 0 for the highest share of jobs lost to 4 for the lowest. */
    fifth: Math.floor((5 * losingMore) / peers.length),
    peers: peers.length,
    medianLostPct: median(peers, (row) => row.jobs_lost_pct) ?? 0,
    concentrated: concentrated(rows, steady.jobs, sum(economy.nation.workforce().jobs)),
    ...growing(rows, region),
    /** A state's areas, or an area's states. */
    related: economy.regions.filter((other) =>
      isState(region) ? isArea(other) && other.states.includes(region.code) : region.states.includes(other.code),
    ),
  };
}

export type PlaceReport = ReturnType<typeof reportPlace>;
