// What a result with `industry` leads with: the work that is lost, and the occupations that hold it.
import { sum } from "d3-array";
import { about, share } from "../format.ts";
import { industryPhrase } from "./describe.ts";
import { top } from "./ranking.ts";
import type { Row, ScenarioResult } from "./schemas/scenario.ts";

const LISTED = 8;

/** Undefined without `industry`. */
export function lostWork({ edits: { industry }, parameters: { replaced }, occupations }: ScenarioResult) {
  if (industry.length === 0) return undefined;
  const jobs = sum(industry, (loss) => loss.work_lost);
  const comesBack = `Changes in jobs are net of the ${share(replaced)} of lost work that is assumed to come back as other work. `;
  return {
    sentence: `This scenario takes away ${industryPhrase(industry)}: the work of about ${about(jobs, 3)} jobs.`,
    holders: top<Row>(occupations, (row) => row.industry_work_lost ?? 0, LISTED),
    note: `${replaced > 0 ? comesBack : ""}Earnings are the average for all of an occupation's workers, in any industry. Suppliers are not counted.`,
  };
}
