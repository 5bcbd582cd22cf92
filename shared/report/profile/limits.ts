import { COMPUTER_OPERATORS } from "../../economy/codes.ts";
import { FEWEST_WORKERS } from "../../economy/regions.ts";
import { count, decimal, list, uncapitalise } from "../../format.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { adriftLimit } from "../adrift.ts";
import { RANKED_JOBS } from "../ranking.ts";
import type { Row } from "../schemas/scenario.ts";
import { FEWEST_LEAVERS } from "./neighbours.ts";

function scoreLimit(freyOsborneGap: string | undefined, row: Row, { shock, arrange, set }: Scenario): string | false {
  if (row.level_imputed) {
    if (shock === null) return "Its score is filled in: the uploaded table leaves this occupation out.";
    return "Its score is imputed: the study gives none, so it is the average of a group of occupations.";
  }
  const ownScore = arrange === "given" && !set.some(({ code }) => code === row.code);
  if (freyOsborneGap === undefined || !ownScore) return false;
  if (shock === "frey-osborne-paper")
    return "Its exposure is 0 only because the 2021 paper's table has no score for it.";
  return (
    shock === "frey-osborne" &&
    `Frey and Osborne rate it under another code, ${freyOsborneGap}; an AI model made that match.`
  );
}

/** What weakens the result for this occupation in particular. */
export function occupationLimits(index: number, row: Row, scenario: Scenario): string[] {
  const { respondents, jobs, employment } = scenario.economy.occupations[index];
  const { merges = [], freyOsborneGap } = scenario.economy.facts?.occupations[index] ?? {};
  const place = scenario.region.phrase;
  return [
    scenario.economy.kind === "paper" && adriftLimit(row),
    scoreLimit(freyOsborneGap, row, scenario),
    respondents < FEWEST_LEAVERS &&
      `Few respondents: the survey saw ${count(respondents, "person", "people")} leave it, so the model mostly borrows the moves of its group.`,
    row.code === COMPUTER_OPERATORS &&
      scenario.economy.facts &&
      "The BLS no longer counts it apart, so its jobs, pay and outlook are those of “computer occupations, all other”.",
    merges.length > 0 &&
      `It is a merged category, with one result for ${list(merges.map(uncapitalise))}. They may fare differently.`,
    scenario.economy.facts &&
      jobs < RANKED_JOBS &&
      `It is small. Results for occupations with under ${decimal(RANKED_JOBS)} jobs are less sure, and rankings leave them out.`,
    Math.max(jobs / employment, employment / jobs) > 2 &&
      `The model sizes it from a household survey (${decimal(employment)} US workers), which differs widely from BLS's count of jobs (${decimal(jobs)}).`,
    row.region_estimated &&
      `Its employment in ${place} is partly or wholly estimated, because BLS does not publish it.`,
    row.region_too_small &&
      `It has under ${FEWEST_WORKERS} workers in ${place}, too few for the model's approximation. Do not rely on this result.`,
  ].filter((limit) => typeof limit === "string");
}
