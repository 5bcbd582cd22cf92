import { runJob, runOccupation } from "../../shared/index.ts";
import { occupationView } from "../../site/views/occupation/index.ts";

/** The slots of an occupation's page. */
export function occupationSlots(id, query) {
  const profile = runOccupation(id, query);
  return occupationView(profile, runJob(profile.parts[0].soc, query));
}

/** The slots of a job's page. */
export function jobSlots(id, query) {
  const job = runJob(id, query);
  return occupationView(runOccupation(job.occupation, query), job, { ofJob: true });
}
