// Breaks down the jobs lost and gained by workers' sex, age, race, Hispanic origin, education and pay.

import type { Economy } from "../../economy/economy.ts";
import { isNation } from "../../economy/regions.ts";
import type { Shares } from "../../economy/types.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import { DIMENSIONS, type Dimension, workerGroups } from "../../economy/workers.ts";
import { InputError, quote } from "../../errors.ts";
import { dollars } from "../../format.ts";
import { sum } from "../../model/vector.ts";
import { round, roundForOutput } from "../../round.ts";
import { type HeadcountScenario, withHeadcounts } from "../../scenario/applicable.ts";
import { measureHeadcounts } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { FIFTHS, payBands } from "../pay-bands.ts";
import { resultContext } from "../result.ts";
import type { PeopleResult } from "../schemas/breakdowns.ts";
import { sumTotals } from "../totals.ts";
import { groupWarning, NATIONAL_SHARES, PEOPLE_CAVEAT } from "./people-caveats.ts";

interface Split extends Shares {
  dimension: string;
  year: string;
  groups: { group: string; label: string }[];
}

/**
 * Splits occupations into fifths by national pay. One with no published pay is spread over the fifths like the jobs of
 * its major group.
 */
function byPay({ occupations, facts }: UsEconomy): Split {
  const rows = occupations.map(({ group, jobs }, i) => ({ i, group, jobs, pay: facts.occupations[i].pay }));
  const bands = payBands(rows);
  const shares = rows.map(({ i, group, pay }) => {
    const jobs = bands.map((band) =>
      sum(band.map((row) => ((pay === null ? row.group === group : row.i === i) ? row.jobs : 0))),
    );
    return jobs.map((each) => (100 * each) / sum(jobs));
  });
  const groups = bands.map((band, k) => ({
    group: `fifth-${k + 1}`,
    label: `${FIFTHS[k]} (${dollars(band[0].pay)}–${dollars(band[band.length - 1].pay)})`,
  }));
  const imputed = rows.filter(({ pay }) => pay === null).map(({ i }) => i);
  return { dimension: "pay", year: "2025", groups, shares, imputed };
}

const workerSplits = (economy: Economy): Split[] => [
  ...(Object.keys(DIMENSIONS) as Dimension[]).map((dimension) => ({
    dimension,
    year: DIMENSIONS[dimension].year,
    groups: workerGroups(dimension),
    ...(economy as UsEconomy).facts.workers[dimension],
  })),
  byPay(economy as UsEconomy),
];

export function checkForPeople(given: Scenario): HeadcountScenario {
  const scenario = withHeadcounts(given, "Who holds the jobs");
  const { economy } = scenario;
  if (!economy.facts)
    throw new InputError(`${quote(economy.name)} has no figures on who holds its jobs.`, { parameter: "economy" });
  return scenario;
}

/** The scenario must have passed `checkForPeople`. */
export function reportPeople(scenario: HeadcountScenario): PeopleResult {
  const { economy, region } = scenario;
  const measures = measureHeadcounts(scenario);
  const jobs = region.workforce().jobs;
  const [lost, gained] = [-1, 1].map((sign) =>
    Array.from(measures.people.jobsChange, (change) => Math.max(0, sign * round(change, 0))),
  );
  const groups = economy.keep(workerSplits).flatMap(({ dimension, year, groups, shares, imputed }) => {
    // The shares were rounded, so they are scaled to add up.
    const shareOf = (counts: number[], k: number) =>
      roundForOutput((100 * sum(counts.map((count, i) => (count * shares[i][k]) / sum(shares[i])))) / sum(counts));
    return groups.map((group, k) => ({
      dimension,
      ...group,
      share_of_jobs_pct: shareOf(jobs, k),
      share_of_lost_pct: sum(lost) > 0 ? shareOf(lost, k) : null,
      share_of_gained_pct: sum(gained) > 0 ? shareOf(gained, k) : null,
      year,
      imputed_jobs_pct: roundForOutput((100 * sum(imputed.map((i) => jobs[i]))) / sum(jobs)),
    }));
  });
  const context = resultContext(scenario, measures, { subject: "Who holds the jobs", path: "/explore/" });
  const warning = [context.warning, !isNation(region) && NATIONAL_SHARES].filter(Boolean).join(" ") || null;
  const notes = [...context.notes, PEOPLE_CAVEAT, ...(isNation(region) ? [] : [NATIONAL_SHARES])];
  return { ...context, warning, notes, totals: sumTotals(measures), groups };
}

/** The rows of the CSV. */
export const peopleRecords = ({ place, groups }: PeopleResult) =>
  isNation(place) ? groups : groups.map((group) => ({ ...group, warning: groupWarning(group) }));

export const PEOPLE_CSV = { rows: "groups", records: peopleRecords, otherColumns: ["warning"] };
