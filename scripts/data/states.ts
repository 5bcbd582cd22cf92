import { sum } from "d3-array";
import { CHATBOT_YEAR, LATEST_YEAR } from "../../shared/economy/past.ts";
import { NATION } from "../../shared/economy/regions.ts";
import type { Codes, GroupChange, StateEmployment } from "../../shared/economy/types.ts";
import { STATES as STATE_NAMES } from "../../shared/economy/us/states.ts";
import { apportion } from "../../shared/model/apportion.ts";
import { round } from "../../shared/round.ts";
import { cellsBy, distribute } from "./codes.ts";
import { check, type Tables } from "./tables.ts";

/** A cell is flagged when more than this share of it is estimated. */
export const FLAGGED_SHARE = 0.1;
const STATES = Object.entries(STATE_NAMES);

/** Whole workers in proportion to `weights`, at least one each, summing to `total`. */
function spread(weights: number[], total: number): number[] {
  const scale = total / sum(weights);
  const tiny = weights.map((weight) => weight * scale < 1.5);
  check(
    total - sum(tiny, Number) >= sum(tiny, (is) => Number(!is)),
    `occupations.csv: ${total} workers are too few to give every state one.`,
  );
  const others = weights.map((weight, s) => (tiny[s] ? 0 : weight));
  const rest = apportion(others, total - sum(tiny, Number));
  return rest.map((workers, s) => (tiny[s] ? 1 : workers));
}

export function compileStates(tables: Tables, codes: Codes): Record<string, StateEmployment> {
  const rows = tables["state-employment"];
  const stray = rows.find((row) => !STATES.some(([, name]) => name === row.state));
  check(!stray, `state-employment.csv: "${stray?.state}" is not a state.`);
  const cells = cellsBy(rows, "state");
  const groupShares = new Map(
    tables.groups.map(({ group }) => {
      const members = rows.filter((row) => row.soc_2018.startsWith(group));
      const totals = STATES.map(([, name]) => sum(members, (row) => (row.state === name ? row.employment : 0)));
      check(sum(totals) > 0, `state-employment.csv has no row in group ${group}.`);
      return [group, totals.map((total) => total / sum(totals))];
    }),
  );

  const bySoc = distribute(tables.wages, "soc_2018", codes["soc-2018"], tables.occupations.length);
  const columns = tables.occupations.map(({ group, employment }, i) => {
    const shares = groupShares.get(group) ?? [];
    const reported = STATES.map(() => 0);
    const estimated = STATES.map(() => 0);
    for (const soc of bySoc[i]) {
      const known = STATES.map(([, name]) => cells.get(name)?.get(soc.soc_2018)?.employment);
      const guesses = shares.map((share, s) => (known[s] === undefined ? share * soc.employment : 0));
      // The missing states cannot hold more than the published ones leave over.
      const fit = Math.min(1, Math.max(0, soc.employment - sum(known)) / (sum(guesses) || 1));
      known.forEach((workers, s) => {
        reported[s] += soc.share * (workers ?? 0);
        estimated[s] += soc.share * fit * guesses[s];
      });
    }
    const weights = bySoc[i].length > 0 ? reported.map((workers, s) => workers + estimated[s]) : shares;
    const flagged = reported.map((workers, s) => workers === 0 || estimated[s] > FLAGGED_SHARE * weights[s]);
    return { workers: spread(weights, employment), flagged };
  });

  const stateAt = (s: number) => ({
    employment: columns.map(({ workers }) => workers[s]),
    estimated: Array.from(columns.keys()).filter((i) => columns[i].flagged[s]),
  });
  return Object.fromEntries(STATES.map(([code], s) => [code, stateAt(s)]));
}

/** Observed unemployment in percent, by region. The nation's is that of the states together. */
export function compileObservedRates({ "state-unemployment": rows }: Tables): Record<string, number> {
  const rates = STATES.map(([code, name]) => {
    const row = rows.find(({ state }) => state === name);
    check(row, `state-unemployment.csv has no row for ${name}.`);
    return [code, row.unemployment_pct];
  });
  const nation = (100 * sum(rows, (row) => row.unemployed)) / sum(rows, (row) => row.labour_force);
  return { [NATION]: round(nation, 1), ...Object.fromEntries(rates) };
}

/** Each state's major groups that can be compared with `CHATBOT_YEAR`. The nation's change is that of all the group's codes. */
export function compileStateHistory(tables: Tables): Record<string, GroupChange[]> {
  const change = (before: number, now: number) => round(100 * (now / before - 1), 2);
  const national = (group: string, year: number) =>
    sum(tables["jobs-yearly"], (row) => (row.year === year && row.code.startsWith(group) ? row.employment : 0));
  const changes = (name: string) =>
    tables["state-history"]
      .filter(({ state }) => state === name)
      .map(({ group, before, now }) => ({
        group,
        change_pct: change(before, now),
        national_change_pct: change(national(group, CHATBOT_YEAR), national(group, LATEST_YEAR)),
      }));
  return Object.fromEntries(STATES.map(([code, name]) => [code, changes(name)]));
}
