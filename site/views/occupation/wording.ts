// Sentences that must be true of every occupation in every scenario, whether its numbers rise or fall.

import { END_YEAR } from "../../../shared/economy/past.ts";
import { SHOCKS } from "../../../shared/economy/shocks.ts";
import {
  changeDirection,
  closely,
  count,
  movement,
  percent,
  share,
  signed,
  signedPercent,
  spansZero,
} from "../../../shared/format.ts";
import { keptShare } from "../../../shared/model/shock.ts";
import { formatPoints } from "../../../shared/report/local-rates.ts";
import { isLocalRow, rateAlone } from "../../../shared/report/people.ts";
import type { JobResult } from "../../../shared/report/schemas/jobs.ts";
import type { PartProfile, Profile } from "../../../shared/report/schemas/profile.ts";
import type { HeadcountRow } from "../../../shared/report/schemas/scenario.ts";
import { isVisiblySqueezed, SQUEEZED } from "../../../shared/report/squeezed.ts";

function levelSourceSentence({ code, impact, edits, parameters: { shock, intensity, arrange } }: PartProfile): string {
  if (impact.industry_work_lost)
    return `The work of about ${count(Number(impact.industry_work_lost.toPrecision(2)), "job")} goes with the industries chosen.`;
  if (edits.set.some((item) => item.code === code)) return "That level was set by hand.";
  if (shock === "none") return "";
  const scaled = intensity === 1 ? "" : `, scaled to ${share(intensity)}`;
  if (arrange !== "given")
    return `The scores were reassigned among the occupations for this scenario${scaled}, so it need not be this occupation's own.`;
  if (impact.level_imputed) return `The source has no score for it, so the level is filled in${scaled}.`;
  if (shock === null) return `It comes from the uploaded scores${scaled}.`;
  return `It comes from ${SHOCKS[shock].source}, whose exposure score of ${share(impact.exposure ?? 0)} is ${SHOCKS[shock].measure}${scaled}. Reading that as work automated is the scenario's assumption.`;
}

function cheaperWorkSentence({ impact: { level }, parameters: { elasticity } }: PartProfile): string {
  if (level === 0 || elasticity === 0) return "";
  return `Its work gets cheaper, and more of it is wanted: with both effects, the need for its workers ${movement(100 * (keptShare(level, elasticity) - 1))}. `;
}

function replacedWorkSentence({ hours_lost_pct: lost, parameters: { replaced, elasticity } }: PartProfile): string {
  if (lost === 0 || replaced === 0) return "";
  const part = replaced === 1 ? "all" : share(replaced);
  if (elasticity > 0)
    return `The scenario then cancels ${part} of any change in the economy's total work, by scaling every occupation alike. `;
  return `The scenario then hands ${part} of the economy's lost work back, to each occupation in proportion to the work that it has left. `;
}

export function exposureSentences(profile: PartProfile): string[] {
  const { level, demand_change_pct: demand } = profile.impact;
  const { industry } = profile.parameters;
  const own =
    level === 0
      ? `None of its work is ${industry ? "lost" : "automated"} in this scenario`
      : `This scenario ${industry ? "takes away" : "automates"} ${share(level)} of its working hours`;
  return [
    `${own}, against ${share(profile.hours_lost_pct / 100)} across all jobs.${level > 0 ? " That is a share of the work, not the chance that you lose your job." : ""} ${levelSourceSentence(profile)}`,
    `${cheaperWorkSentence(profile)}${replacedWorkSentence(profile)}In the end, employers' demand for this occupation ${movement(demand)}.`,
  ];
}

/** A difference in the rate of less than this, in points, would not show once rounded. */
const MIN_VISIBLE_DIFFERENCE = 0.1;

export function spilloverSentence(row: HeadcountRow): string | undefined {
  const [together, alone] = [row.unemployment_during, rateAlone(row)];
  if (Math.abs(together - alone) < MIN_VISIBLE_DIFFERENCE) return undefined;
  if (isLocalRow(row))
    return `In this scenario other occupations move its unemployment by ${formatPoints(together - alone)} on average.`;
  return `In this scenario other occupations ${together > alone ? "raise" : "lower"} its unemployment: it averages ${percent(together, 1)}, against ${percent(alone, 1)} if they stood still.`;
}

export function networkSentences({ impact, parameters }: PartProfile): string[] {
  if (parameters.network === "complete")
    return ["This scenario already lets anyone take any job, so there is no network effect."];
  const { network_effect: effect, complete_unemployment_change_pct: free, unemployment_change_pct: real } = impact;
  const moves = parameters.retrain
    ? "With the moves that people really make, and the retraining,"
    : "With the moves that people really make,";
  const meaning = {
    same: "it matters little to this occupation that workers cannot take just any job",
    up: "the cost to this occupation of workers not being able to take just any job",
    down: "the benefit to this occupation of workers not being able to take just any job",
  }[changeDirection(effect)];
  return [
    `In a world where anyone can take any job, its average unemployment rate ${movement(free)}. ${moves} it ${movement(real)}. The difference, ${signed(effect, 1)} points, is the network effect: ${meaning}.`,
    "The network effect largely follows an occupation's own exposure. It is not a measure of harm done by others.",
  ];
}

export function squeezeSentence({ impact, economy }: PartProfile): string | undefined {
  if (!isVisiblySqueezed(impact)) return undefined;
  const unclear = spansZero(impact.unemployment_change_low, impact.unemployment_change_high);
  return `It is squeezed: ${SQUEEZED}${unclear ? ", though by less than the survey's sampling error" : ""}. ${economy.why_squeezed}`;
}

/** Whether the studies agree on the direction of the occupation's jobs, judged on every study in the chart. */
export function studiesSentence({ shocks }: Pick<Profile, "shocks">): string {
  const changes = shocks.map((study) => study.employment_change_pct);
  const [falls, rises] = ["down", "up"].map(
    (way) => changes.filter((change) => changeDirection(change) === way).length,
  );
  const range = `from ${signedPercent(Math.min(...changes))} to ${signedPercent(Math.max(...changes))}`;
  if (falls > 0 && rises > 0)
    return `The studies point different ways: its jobs fall under ${falls} of the ${changes.length} and rise under ${rises}, ${range}.`;
  if (falls + rises === 0) return `Its jobs stay about the same under all ${changes.length} studies.`;
  const moving =
    falls + rises === changes.length ? `all ${changes.length}` : `${falls + rises} of the ${changes.length}`;
  const rest = falls + rises === changes.length ? "" : ", and stay about the same under the rest";
  return `Its jobs ${falls > 0 ? "fall" : "rise"} under ${moving} studies${rest}. The change runs ${range}.`;
}

/** For search engines and social previews. */
export const jobDescription = ({ title, jobs, outlook_pct, net_change_pct: net }: JobResult) =>
  `${title} hold ${closely(jobs)} US jobs. By ${END_YEAR} the official projection changes that by ${signedPercent(outlook_pct)}, or by ${signedPercent(net ?? 0)} in a scenario of steady AI, which is not a forecast. See which parts of the work are exposed, and where it can lead.`;
