import { extent } from "d3-array";
import { decimal, list } from "../../format.ts";
import { ORIGIN } from "../../origin.ts";
import { roundForOutput } from "../../round.ts";
import { scenarioStudy } from "../../scenario/levels.ts";
import { refuseVary } from "../../scenario/sweep/axes.ts";
import type { Sweep } from "../../scenario/sweep/index.ts";
import { measureSweep, type SweepMeasures } from "../../scenario/sweep/run.ts";
import { resultVersion } from "../../scenario/version.ts";
import { citation } from "../citation.ts";
import { economySummary, placeFields, sourceCredits, sourceLine } from "../economies.ts";
import { scenarioWarning } from "../notes.ts";
import type { SweepResult, SweepRun } from "../schemas/sweep.ts";
import { sumJobsMoved } from "../totals.ts";
import { type Coverage, sweepAssumption, sweepLabel, sweepNotes, sweepWarning } from "./words.ts";

/** A result with more rows would not fit in Node's heap. */
const MOST_KEPT = 2_000_000;

export interface SweepListeners {
  /** Called after every run, with the share of all runs that is done. */
  onProgress?(fraction: number): void;
}

function sweepRow({
  combination,
  scenario,
  national,
  series,
  jobsChange,
  occupation,
  totalDemandChangePct,
}: SweepMeasures): SweepRun {
  return {
    ...(combination as Record<string, string | number>),
    ...(jobsChange ? sumJobsMoved(jobsChange) : { jobs_lost: null, jobs_gained: null }),
    unemployment_peak: national.unemployment.peak,
    unemployment_end: national.unemployment.end,
    long_term_peak: national.long_term.peak,
    ...(occupation && {
      employment_change_pct: roundForOutput(occupation.employmentChange),
      unemployment_change_pct: roundForOutput(occupation.unemploymentChange),
      earnings_change_pct: occupation.earningsChange === undefined ? null : roundForOutput(occupation.earningsChange),
    }),
    total_demand_change_pct: totalDemandChangePct,
    warning: scenarioWarning(scenario, series),
    unemployment_before: national.unemployment.before,
  };
}

/** Gives the rows in order, each as soon as it is ready, and keeps none. Once they have all been read, `summary` is true of them. */
export function streamSweep(sweep: Sweep, { onProgress }: SweepListeners = {}) {
  const seen: Coverage = { studies: new Set(), regions: new Set(), warned: 0, demand: [] };

  function* runs() {
    const waiting = new Map<number, SweepRun>();
    let [done, next] = [0, 0];
    for (const measures of measureSweep(sweep)) {
      const [row, study] = [sweepRow(measures), scenarioStudy(measures.scenario)];
      if (study) seen.studies.add(study);
      if (row.warning) seen.warned++;
      seen.regions.add(measures.scenario.region);
      seen.demand = extent([...seen.demand, row.total_demand_change_pct]) as number[];
      onProgress?.(++done / sweep.size);
      for (waiting.set(measures.index, row); waiting.has(next); waiting.delete(next++))
        yield waiting.get(next) as SweepRun;
    }
  }
  return { runs: runs(), summary: () => summariseSweep(sweep, seen) };
}

export function reportSweep(sweep: Sweep, listeners?: SweepListeners): SweepResult {
  if (sweep.size > MOST_KEPT)
    throw refuseVary(
      `${decimal(sweep.size)} runs are too many to hold; the limit is ${decimal(MOST_KEPT)}. Split it up, or use jobflow sweep.`,
    );
  const { runs, summary } = streamSweep(sweep, listeners);
  const rows = [...runs];
  return { ...summary(), runs: rows };
}

function summariseSweep(sweep: Sweep, seen: Coverage): Omit<SweepResult, "runs"> {
  const { id, query, axes, economies, first } = sweep;
  const [label, assumption, warning] = [sweepLabel(sweep), sweepAssumption(seen), sweepWarning(sweep, seen)];
  const version = resultVersion(first.economy);
  const scores = list([...new Set(Array.from(seen.studies, ({ source }) => source))]) || undefined;
  const chosen = sweep.occupation === undefined ? undefined : first.economy.occupations[sweep.occupation];
  return {
    id,
    version,
    economy: economies.length === 1 ? economySummary(first.economy) : null,
    place: Array.from(seen.regions).every(({ code }) => code === first.region.code)
      ? placeFields(first.economy, first.region).place
      : null,
    query,
    label,
    assumption,
    warning,
    notes: sweepNotes(sweep, seen, assumption, warning),
    source: [...new Set(economies.map((economy) => sourceLine(economy, scores)))].join(". "),
    sources: [...new Set(economies.flatMap(sourceCredits))],
    citation: citation({
      title: `Sweep: ${label}`,
      version,
      url: first.economy.own ? undefined : `${ORIGIN}/api/v2/sweep?${query}`,
    }),
    vary: axes,
    occupation: chosen ? { code: chosen.code, slug: chosen.slug, title: chosen.title } : null,
  };
}
