// A job's figures in a scenario. Its change is its occupation's, shared out by its own level.
import { sum } from "d3-array";
import type { Job } from "../../economy/jobs.ts";
import { CHATBOT_YEAR, LATEST_YEAR, observedChange, TREND_YEARS } from "../../economy/past.ts";
import { isNation } from "../../economy/regions.ts";
import type { ShockName } from "../../economy/shocks.ts";
import { jobStaffing, localPay } from "../../economy/us/job-details.ts";
import { JOBS, nameJob, PARTS } from "../../economy/us/jobs.ts";
import { change } from "../../model/measures.ts";
import { keptShare } from "../../model/shock.ts";
import { pick } from "../../pick.ts";
import { round, roundForOutput } from "../../round.ts";
import { combineLevels, scenarioLevels, shareLost } from "../../scenario/levels.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { JobRow } from "../schemas/jobs.ts";
import type { Profile } from "../schemas/profile.ts";

/** A scenario, and the percent change in each occupation's jobs that it gives. */
export interface JobRun {
  scenario: Scenario;
  changes: ArrayLike<number>;
}

/**
 * A job's own score counts only where its occupation's level comes from the study, and was not set or rearranged. What
 * it loses with an industry follows from its own employees there.
 */
function jobLevel(scenario: Scenario, job: number, occupation: number): number {
  const { automated, lost, exposure } = scenarioLevels(scenario);
  const own = JOBS[job].scores[scenario.shock as ShockName];
  const fromStudy = automated[occupation] === scenario.intensity * (exposure?.[occupation] ?? Number.NaN);
  const level = own !== undefined && fromStudy ? scenario.intensity * own : automated[occupation];
  return lost ? combineLevels(level, shareLost(scenario, jobStaffing(job), JOBS[job].jobs)) : level;
}

/** The part of a job that falls in one occupation: its jobs in the region, its level and its change. */
function jobPart({ scenario, changes }: JobRun, job: number, occupation: number, share: number) {
  const kept = (each: number) => keptShare(jobLevel(scenario, each, occupation), scenario.elasticity);
  const parts = PARTS[occupation];
  const meanKept = sum(parts, (part) => part.size * kept(part.job)) / sum(parts, (part) => part.size);
  const local = scenario.region.workforce().jobs[occupation] / scenario.economy.occupations[occupation].jobs;
  return {
    jobs: share * JOBS[job].jobs * local,
    level: jobLevel(scenario, job, occupation),
    change: (100 + changes[occupation]) * (meanKept > 0 ? kept(job) / meanKept : 1) - 100,
  };
}

function describeChange({ economy, years, after }: Scenario, job: Job, jobs: number, changePct: number) {
  const [counted, span] = [economy.kind === "headcount", years + after];
  const trend = (job.projectedJobs / job.jobs) ** (span / TREND_YEARS);
  return {
    jobs_change: counted ? round((jobs * changePct) / 100, 0) : null,
    employment_change_pct: roundForOutput(changePct),
    net_change_pct: counted && span <= TREND_YEARS ? roundForOutput(trend * (100 + changePct) - 100) : null,
  };
}

/** The result of a job that is inside the model. */
export function jobOutcome(run: JobRun, index: number) {
  const [job, { economy, years, after }] = [JOBS[index], run.scenario];
  const parts = job.shares.map(([occupation, share]) => jobPart(run, index, occupation, share));
  const inModel = sum(parts, (part) => part.jobs);
  const [level, changePct] = (["level", "change"] as const).map(
    (name) => sum(parts, (part) => part.jobs * part[name]) / inModel,
  );
  const hasOpenings = economy.kind === "headcount" && job.openings > 0;
  return {
    jobs: Math.round(inModel / sum(job.shares, ([, share]) => share)),
    level: round(level, 6),
    ...describeChange(run.scenario, job, inModel, changePct),
    openings_change_pct: hasOpenings ? roundForOutput((changePct * job.jobs) / (years + after) / job.openings) : null,
  };
}

const NO_OUTCOME = {
  level: null,
  jobs_change: null,
  employment_change_pct: null,
  net_change_pct: null,
  openings_change_pct: null,
};

export function jobScore({ economy }: Scenario, { scores, shares }: Job, shock: ShockName) {
  const score = scores[shock] ?? economy.studies[shock].levels[shares.at(0)?.[0] ?? -1];
  return score === undefined ? null : round(score, 6);
}

/** How a job is entered, and its trend, for the whole country. */
export const jobEntry = (job: Job) => ({
  ...pick(job, "education", "experience", "training", "guide"),
  annual_openings: job.openings,
  outlook_pct: round(change(job.jobs, job.projectedJobs), 3),
  pay_p25: job.payP25,
});

function changeSinceChatbots({ past }: Job) {
  const observed = observedChange(past, CHATBOT_YEAR, LATEST_YEAR);
  return observed === null ? null : round(observed, 3);
}

export function jobRow(run: JobRun, index: number): JobRow {
  const [job, { scenario }] = [JOBS[index], run];
  const { economy, region, shock } = scenario;
  const main = job.shares.at(0)?.[0];
  const occupation = main === undefined ? undefined : economy.occupations[main];
  const shareOfAllJobs = () => sum(region.workforce().jobs) / sum(economy.nation.workforce().jobs);
  const { jobs, ...outcome } = occupation
    ? jobOutcome(run, index)
    : { jobs: Math.round(job.jobs * shareOfAllJobs()), ...NO_OUTCOME };
  const uploaded = scenario.levels?.levels[main ?? -1] ?? null;
  return {
    ...nameJob(index),
    official_title: economy.codes?.systems["soc-2018"][job.soc][0] ?? job.title,
    group: job.soc.slice(0, 2),
    occupation: occupation?.code ?? null,
    occupation_slug: occupation?.slug ?? null,
    occupation_title: occupation?.title ?? null,
    jobs,
    us_jobs: job.jobs,
    ...jobEntry(job),
    annual_openings: Math.round((job.openings * jobs) / job.jobs),
    estimated: !isNation(region),
    leaving_pct: job.leavingPct,
    pay: job.pay,
    local_pay: localPay(region, index),
    exposure: shock && shock !== "none" ? jobScore(scenario, job, shock as ShockName) : uploaded,
    ai_exposure: jobScore(scenario, job, "ai"),
    bls_exposure: job.blsExposure,
    change_since_2022_pct: changeSinceChatbots(job),
    ...outcome,
  };
}

/** The jobs that an occupation pools. Their changes add up to its own. */
export const occupationParts = (run: JobRun, occupation: number): Profile["parts"] =>
  PARTS[occupation].map(({ job: index, size }) => {
    const job = JOBS[index];
    const part = jobPart(run, index, occupation, size / job.jobs);
    return {
      ...nameJob(index),
      jobs: Math.round(size),
      pay: job.pay,
      exposure: job.llmExposure,
      ai_exposure: jobScore(run.scenario, job, "ai") ?? 0,
      outlook_pct: jobEntry(job).outlook_pct,
      change_since_2022_pct: changeSinceChatbots(job),
      ...describeChange(run.scenario, job, part.jobs, part.change),
    };
  });
