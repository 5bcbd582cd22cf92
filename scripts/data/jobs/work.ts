// What each job's work is made of, and its pay in each place.

import { group } from "d3-array";
import type { Activity, Job } from "../../../shared/economy/jobs.ts";
import { pack } from "../../../shared/economy/us/packed.ts";
import { STATES } from "../../../shared/economy/us/states.ts";
import { cellsBy } from "../codes.ts";
import { check, type Tables } from "../tables.ts";
import LABELS from "./activity-labels.json";

/** Each job's activities, largest first, and the model-labelled names that they refer to. */
export function compileActivities(tables: Tables, jobs: Job[]) {
  const ids = Object.keys(LABELS);
  const bySoc = group(tables.activities, (row) => row.soc_2018);
  const activities = jobs.map(({ soc }) =>
    (bySoc.get(soc) ?? [])
      .toSorted((a, b) => b.share - a.share)
      .map(({ activity, share, human_beta, gpt4_beta, in_use }): Activity => {
        check(activity in LABELS, `activities.csv: ${activity} needs a label in activity-labels.json.`);
        return [ids.indexOf(activity), share, human_beta, gpt4_beta, in_use];
      }),
  );
  return { labels: Object.values(LABELS), activities };
}

/** By region, each job's median pay in hundreds of dollars, or 0 where the BLS does not publish it. */
export function compileLocalPay(tables: Tables, jobs: Job[]): Record<string, string> {
  const stateCodes = new Map<string, string>(Object.entries(STATES).map(([code, name]) => [name, code]));
  const states = tables["state-wages"].map((row) => ({ ...row, area: stateCodes.get(row.state) }));
  const cells = cellsBy([...states, ...tables["area-employment"]], "area");
  return Object.fromEntries(
    Array.from(cells, ([region, rows]) => [
      region,
      pack(jobs.map(({ soc }) => Math.round((rows.get(soc)?.median_annual_wage ?? 0) / 100))),
    ]),
  );
}
