// What is known of an occupation, whatever the scenario.

import { educationLevel } from "../../economy/education.ts";
import type { Region } from "../../economy/regions.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import { DIMENSIONS, type Dimension, workerGroups } from "../../economy/workers.ts";
import { change } from "../../model/measures.ts";
import { sum } from "../../model/vector.ts";
import { pick } from "../../pick.ts";
import { round, roundForOutput } from "../../round.ts";
import type { Profile } from "../schemas/profile.ts";

export const regionPay = (region: Region, index: number) => 100 * (region.workforce().pay?.[index] ?? 0) || null;

export const usualEducation = ({ facts }: UsEconomy, index: number) =>
  educationLevel(facts.occupations[index].education);

export function occupationFacts(economy: UsEconomy, index: number, region: Region): Profile["facts"] {
  const { group, jobs } = economy.occupations[index];
  const [own, entry] = [economy.facts.occupations[index], economy.facts.entry[index]];
  return {
    group,
    group_title: economy.facts.groups[group],
    jobs,
    projected_jobs: Math.round(own.projectedJobs),
    outlook_pct: roundForOutput(change(jobs, Math.round(own.projectedJobs))),
    pay: own.pay,
    pay_pooled: own.payPooled,
    education: own.education,
    job_titles: own.jobTitles,
    merges: own.merges,
    state_pay: regionPay(region, index),
    annual_openings: Math.round(entry.openings),
    leaving_pct: entry.leavingPct,
    ...pick(entry, "experience", "training", "guide"),
    pay_p25: own.payP25,
  };
}

export function rankAiExposure({ occupations, studies: { ai } }: UsEconomy, index: number): Profile["ai_exposure"] {
  const jobsWhere = (sign: number) =>
    sum(occupations.map(({ jobs }, i) => (Math.sign(ai.levels[i] - ai.levels[index]) === sign ? jobs : 0)));
  const [less, same, more] = [-1, 0, 1].map(jobsWhere);
  const share = (jobs: number) => roundForOutput((100 * jobs) / (less + same + more));
  return {
    level: round(ai.levels[index], 6),
    imputed: ai.imputed.includes(index),
    less_exposed_pct: share(less),
    more_exposed_pct: share(more),
  };
}

export const workerShares = ({ facts }: UsEconomy, index: number): Profile["workers"] =>
  (Object.keys(DIMENSIONS) as Dimension[]).flatMap((dimension) => {
    const { shares, imputed } = facts.workers[dimension];
    const about = { year: DIMENSIONS[dimension].year, imputed: imputed.includes(index) };
    return workerGroups(dimension).map((group, k) => ({ dimension, ...group, share_pct: shares[index][k], ...about }));
  });
