import type { Region } from "../../economy/regions.ts";
import { list } from "../../format.ts";
import { ORIGIN } from "../../origin.ts";
import { roundForOutput } from "../../round.ts";
import { scenarioStudy } from "../../scenario/levels.ts";
import { countCombinations } from "../../scenario/sweep/axes.ts";
import type { Sweep } from "../../scenario/sweep/index.ts";
import { measureSweep, type SweepMeasures } from "../../scenario/sweep/run.ts";
import { resultVersion } from "../../scenario/version.ts";
import { citation } from "../citation.ts";
import { economySummary, placeFields, sourceCredits, sourceLine } from "../economies.ts";
import { type Study, scenarioWarning } from "../notes.ts";
import type { SweepResult, SweepRun } from "../schemas/sweep.ts";
import { sumJobsMoved } from "../totals.ts";
import { sweepAssumption, sweepLabel, sweepNotes, sweepWarning } from "./words.ts";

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
  };
}

/** Runs the sweep, and puts its rows in the order of its combinations. */
function collectRuns(sweep: Sweep, { onProgress }: SweepListeners) {
  const places = sweep.axes.map(({ values }) => new Map<unknown, number>(values.map((value, k) => [value, k])));
  const runs = new Array<SweepRun>(countCombinations(sweep.axes));
  const [studies, regions] = [new Map<string, Study>(), new Map<string, Region>()];
  let done = 0;
  for (const measures of measureSweep(sweep)) {
    const { combination, scenario } = measures;
    const index = sweep.axes.reduce(
      (before, { parameter, values }, k) => before * values.length + (places[k].get(combination[parameter]) as number),
      0,
    );
    runs[index] = sweepRow(measures);
    const study = scenarioStudy(scenario);
    if (study) studies.set(study.label, study);
    regions.set(scenario.region.code, scenario.region);
    done++;
    onProgress?.(done / runs.length);
  }
  return { runs, studies: [...studies.values()], regions: [...regions.values()] };
}

export function reportSweep(sweep: Sweep, listeners: SweepListeners = {}): SweepResult {
  const { id, query, axes, economies, first } = sweep;
  const { runs, studies, regions } = collectRuns(sweep, listeners);
  const [label, assumption, warning] = [sweepLabel(sweep, runs), sweepAssumption(runs), sweepWarning(runs)];
  const version = resultVersion(first.economy);
  const scores = studies.length > 0 ? list([...new Set(studies.map(({ source }) => source))]) : undefined;
  const chosen = sweep.occupation === undefined ? undefined : first.economy.occupations[sweep.occupation];
  return {
    id,
    version,
    economy: economies.length === 1 ? economySummary(first.economy) : null,
    place: regions.length === 1 ? placeFields(first.economy, first.region).place : null,
    query,
    label,
    assumption,
    warning,
    notes: sweepNotes(sweep, { studies, regions }, assumption, warning),
    source: [...new Set(economies.map((economy) => sourceLine(economy, scores)))].join(". "),
    sources: [...new Set(economies.flatMap(sourceCredits))],
    citation: citation({
      title: `Sweep: ${label}`,
      version,
      url: first.economy.own ? undefined : `${ORIGIN}/api/v2/sweep?${query}`,
    }),
    vary: axes,
    occupation: chosen ? { code: chosen.code, slug: chosen.slug, title: chosen.title } : null,
    runs,
  };
}
