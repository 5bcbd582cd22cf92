import { type Education, educationLevel } from "../../economy/education.ts";
import { isNation, type Region } from "../../economy/regions.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import { ACTIVITIES, ACTIVITY_LABELS, jobStaffing } from "../../economy/us/job-details.ts";
import { JOBS } from "../../economy/us/jobs.ts";
import { InputError } from "../../errors.ts";
import { round } from "../../round.ts";
import { measure } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { perScenario } from "../../scenario/per-scenario.ts";
import { AI_PRESETS } from "../../scenario/presets.ts";
import { presetScenario } from "../../scenario/variants.ts";
import { largestIndustries } from "../breakdowns/industries.ts";
import { digest } from "../compared/index.ts";
import { observedRecord } from "../profile/history.ts";
import { resultContext } from "../result.ts";
import type { JobResult, JobsResult } from "../schemas/jobs.ts";
import { type Selection, wants } from "../selection.ts";
import { jobLists } from "./lists.ts";
import { jobOutcome, jobRow } from "./rows.ts";

/** The build reports on hundreds of jobs in one scenario, and runs it once. */
const runForJobs = perScenario((scenario) => {
  if (scenario.economy.own)
    throw new InputError("Only the bundled economies have jobs within their occupations.", { parameter: "economy" });
  const measures = measure(scenario);
  return { scenario, measures, changes: measures.impacts.employmentChange };
});

function contextForJobs(scenario: Scenario, cited: Parameters<typeof resultContext>[2]) {
  const context = resultContext(scenario, runForJobs(scenario).measures, cited);
  context.notes.push("The model runs on occupations. A job's change is its occupation's, shared out by its own level.");
  if (!isNation(scenario.region))
    context.notes.push("A place's jobs and openings are estimated from its share of each occupation.");
  return context;
}

/** A job's change under each AI preset. Its path is its occupation's, and parts from it evenly as adoption does. */
function jobOutlook(region: Region, job: number): JobResult["outlook"] {
  const main = JOBS[job].shares.at(0)?.[0];
  if (main === undefined) return [];
  return AI_PRESETS.map((preset) => {
    const scenario = presetScenario(preset, region.code);
    const { fields, rows, year, paths } = digest("years", scenario);
    const column = fields.indexOf("employment_change_pct");
    const changes = rows.map((row): number => row[column]);
    const outcome = jobOutcome({ scenario, changes }, job);
    const gap = (outcome.employment_change_pct - changes[main]) / 100;
    const path = paths[main].jobs_change.map((count, k) =>
      round(outcome.jobs * (count / region.workforce().jobs[main] + (gap * k) / scenario.years), 0),
    );
    return { preset, ...outcome, series: { year, jobs_change: path } };
  });
}

/** `education` is the reader's, and defaults to the job's usual one. `outlook` is empty if `selection` leaves it out. */
export function reportJob(job: number, scenario: Scenario, education?: Education, selection?: Selection): JobResult {
  const run = runForJobs(scenario);
  const row = jobRow(run, job);
  const path = row.own_page
    ? `/jobs/${row.slug}/`
    : `/occupations/${row.occupation_slug ? `${row.occupation_slug}/` : ""}`;
  const level = education ?? educationLevel(row.education);
  return {
    ...row,
    ...observedRecord(JOBS[job].past, JOBS[job].jobs),
    outlook: wants(selection, "outlook") ? jobOutlook(scenario.region, job) : [],
    activities: ACTIVITIES[job].map(([label, share, human, gpt4, in_use]) => ({
      name: ACTIVITY_LABELS[label],
      share,
      human,
      gpt4,
      in_use,
    })),
    industries: largestIndustries(scenario.economy as UsEconomy, jobStaffing(job), row.us_jobs),
    reader_education: level,
    ...jobLists(run, job, level),
    ...contextForJobs(scenario, { subject: row.title, path }),
  };
}

export const reportJobs = (scenario: Scenario): JobsResult => ({
  ...contextForJobs(scenario, { subject: "", path: "/occupations/" }),
  jobs: JOBS.map((_, job) => jobRow(runForJobs(scenario), job)),
});
