import { isNation } from "../../economy/regions.ts";
import { list, movement, NEGLIGIBLE, shortTitle, signedPercent, uncapitalise } from "../../format.ts";
import type { Measures } from "../../scenario/measure.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { industryPhrase, totalJobsClause } from "../describe.ts";
import { jobsMovement, rateMovement } from "../people.ts";
import type { OfHeadcounts, OfPaper, Profile } from "../schemas/profile.ts";

/** Describes the highest and lowest change in the rate, since an average can hide a swing. */
function describeSwing(path: number[], average: number): string {
  const [low, high] = [Math.min(...path), Math.max(...path)];
  const extremes = [
    high >= Math.max(average, 0) + NEGLIGIBLE && `${signedPercent(high)} at its highest`,
    low <= Math.min(average, 0) - NEGLIGIBLE && `${signedPercent(low)} at its lowest`,
  ].filter((extreme) => extreme !== false);
  return extremes.length > 0 ? ` (${list(extremes)})` : "";
}

/** The changes that make a scenario something other than what its study's name suggests. */
function departures({ shock, arrange, set, retrain, network, elasticity, industry }: Scenario): string {
  const phrases = [
    arrange === "shuffled" && "the scores shuffled among occupations",
    arrange === "sorted" && "the scores reassigned in order of occupation code",
    set.length > 0 && shock !== "none" && "some levels set by hand",
    industry.length > 0 && `the loss of ${industryPhrase(industry)}`,
    elasticity > 0 && "cheaper work wanted more",
    retrain.length > 0 && "retraining",
    network === "complete" && "anyone able to take any job",
  ].filter((phrase) => phrase !== false);
  return phrases.length > 0 ? `, with ${list(phrases)}` : "";
}

/** The answer in two sentences: jobs and unemployment together, then what they rest on. */
export function writeSummary(
  { kind, impact: row }: OfPaper | OfHeadcounts,
  series: Profile["series"],
  measures: Measures,
): string[] {
  const { scenario } = measures;
  const { economy, shock, set, industry, years, after, region } = scenario;
  const byHand = set.length + industry.length > 0;
  const name = shock === null || (byHand && shock === "none") ? "custom" : economy.studies[shock].phrase;
  const place = isNation(region) ? "" : ` in ${region.phrase}`;
  const jobs = movement(row.employment_change_pct, row.employment_change_low, row.employment_change_high);
  const unemployment = movement(row.unemployment_change_pct, row.unemployment_change_low, row.unemployment_change_high);
  const span = Number((years + after).toFixed(2));
  const subject = `In this ${name} scenario${departures(scenario)}, the number of jobs for ${uncapitalise(shortTitle(row.title))}${place}`;
  const during = scenario.window === "steep" ? "the steepest part of the change" : `the ${years} years of change`;
  return [
    kind === "headcount"
      ? `${subject} ${jobsMovement(row)} over ${span} years, and their unemployment rate ${rateMovement(row)}.`
      : `${subject} ${jobs} over ${span} years, and their unemployment rate ${unemployment} on average during ${during}${describeSwing(series.unemployment_change_pct, row.unemployment_change_pct)}.`,
    `That is not a forecast, and it assumes that ${totalJobsClause(measures, scenario)}.`,
  ];
}
