// What a page is about: an occupation, or one of its jobs. Both have the figures below, so the same views draw both.
import { shortTitle, uncapitalise } from "../../../shared/format.ts";
import type { JobResult } from "../../../shared/report/schemas/jobs.ts";
import type { PartProfile } from "../../../shared/report/schemas/profile.ts";
import { html } from "../html.ts";
import { linkTo } from "../parts.ts";

/** `job` is given only on a job's own page. The model runs on occupations, so its `profile` is always there. */
export function subjectOf(profile: PartProfile, job?: JobResult) {
  const { facts, impact } = profile;
  const own = job ?? {
    ...profile,
    ...facts,
    ...impact,
    us_jobs: facts.jobs,
    // The BLS projects openings only for the nation, so a place gets the same share of them as of the jobs.
    annual_openings: (facts.annual_openings * impact.jobs) / facts.jobs,
  };
  return { ...own, employment_change_pct: own.employment_change_pct ?? 0, profile, job };
}

export type Subject = ReturnType<typeof subjectOf>;

/** Names the occupation that a job is counted in, within a sentence. */
export const poolLink = (profile: PartProfile) => html`“${linkTo(profile, uncapitalise(shortTitle(profile.title)))}”`;
