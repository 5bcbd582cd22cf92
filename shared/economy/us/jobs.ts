// This module loads every job's figures. Keep it out of what the Worker needs at its start.
import { InputError, quote } from "../../errors.ts";
import { standardCode } from "../codes.ts";
import type { Job } from "../jobs.ts";
import compiled from "./compiled/jobs.json";

export const JOBS = compiled as Job[];

const BY_NAME = new Map(
  JOBS.flatMap(({ soc, slug, combines = [] }, job) => [soc, slug, ...combines].map((name) => [name, job] as const)),
);

/** The job that has this slug, or that counts this SOC 2018 code. */
export const lookUpJob = (id: string) => BY_NAME.get(standardCode(id) ?? id.trim().toLowerCase());

export function findJob(id: string): number {
  const job = lookUpJob(id);
  if (job !== undefined) return job;
  const details = { kind: "not-found", parameter: "job", remedy: "search" } as const;
  throw new InputError(`No job has the slug or SOC 2018 code ${quote(id)}.`, details);
}

/** For each occupation, its jobs, with the number of each that falls in it. Largest first. */
export const PARTS: { job: number; size: number }[][] = [];
for (const [job, { jobs, shares }] of JOBS.entries())
  for (const [occupation, share] of shares)
    PARTS[occupation] = [...(PARTS[occupation] ?? []), { job, size: share * jobs }];
for (const parts of PARTS) parts.sort((a, b) => b.size - a.size);

export function nameJob(job: number) {
  const { soc, slug, title, ownPage } = JOBS[job];
  return { soc, slug, title, own_page: ownPage };
}
