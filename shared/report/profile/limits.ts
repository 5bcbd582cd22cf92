import { REGIONS } from "../../data/regions.ts";
import { FEWEST_WORKERS } from "../../data/states.ts";
import type { Occupation } from "../../data/types.ts";
import { count, decimal, list, uncapitalise } from "../../format.ts";
import { readSet } from "../lists.ts";
import type { Scenario } from "../parameters.ts";
import { RANKED_JOBS } from "../ranking.ts";
import type { Row } from "../schemas/scenario.ts";
import { FEWEST_LEAVERS } from "./neighbours.ts";

function scoreLimit({ code, freyOsborneGap }: Occupation, row: Row, { shock, arrange, set }: Scenario): string | false {
  if (row.level_imputed) {
    if (shock === null) return "Its score is filled in: the uploaded table leaves this occupation out.";
    return "Its score is imputed: the study gives none, so it is the average of a group of occupations.";
  }
  const ownScore = arrange === "given" && !readSet(set).some(({ codes }) => codes[0] === code);
  if (freyOsborneGap === undefined || !ownScore) return false;
  if (shock === "frey-osborne-paper")
    return "Its exposure is 0 only because the 2021 paper's table has no score for it.";
  return (
    shock === "frey-osborne" &&
    `Frey and Osborne rate it under another code, ${freyOsborneGap}; that match is model-labelled.`
  );
}

/** What weakens the result for this occupation in particular. */
export function limitsOf(occupation: Occupation, row: Row, scenario: Scenario): string[] {
  const { respondents, merges, jobs, employment } = occupation;
  const place = REGIONS[scenario.region];
  return [
    scoreLimit(occupation, row, scenario),
    respondents < FEWEST_LEAVERS &&
      `Few respondents: the survey saw ${count(respondents, "person", "people")} leave it, so the model mostly borrows the moves of its group.`,
    merges.length > 0 &&
      `It is a merged category, with one result for ${list(merges.map(uncapitalise))}. They may fare differently.`,
    jobs < RANKED_JOBS &&
      `It is small. Results for occupations with under ${decimal(RANKED_JOBS)} jobs swing widely, and rankings leave them out.`,
    Math.max(jobs / employment, employment / jobs) > 2 &&
      `The model sizes it from a household survey (${decimal(employment)} US workers), which differs widely from BLS's count of jobs (${decimal(jobs)}).`,
    row.region_estimated &&
      `Its employment in ${place} is partly or wholly estimated, because BLS does not publish it.`,
    row.region_too_small &&
      `It has under ${FEWEST_WORKERS} workers in ${place}, too few for the model's approximation. Do not rely on this result.`,
  ].filter((limit) => typeof limit === "string");
}
