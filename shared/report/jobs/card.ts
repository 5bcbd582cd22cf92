// How a suggested job or occupation compares with the reader's own.
import type { Economy } from "../../economy/economy.ts";
import { type Education, educationLevel, educationRank, trainingTime } from "../../economy/education.ts";
import type { Neighbour } from "../../economy/jobs.ts";
import { NATION, type Region } from "../../economy/regions.ts";
import { ACTIVITIES, ACTIVITY_LABELS } from "../../economy/us/job-details.ts";
import { JOBS } from "../../economy/us/jobs.ts";
import { magnitude } from "../../format.ts";
import { change } from "../../model/measures.ts";
import { roundForOutput } from "../../round.ts";
import { CLEAR_CHANGE, expectedChange, isGrowing } from "../growth.ts";
import type { JobCard } from "../schemas/jobs.ts";

export interface Reader {
  region: Region;
  education: Education;
  pay: number | null;
  localPay: number | null;
  /** The percent change that her own job is judged by. */
  change: number;
}

/** A deeper cut in pay than this, in percent, is a catch. */
export const LEAST_PAY_CHANGE = -10;
const MOST_ACTIVITIES = 3;

export const needsFiveYears = ({ experience }: { experience: string }) => experience.startsWith("5 years");

/** Uses local figures only if both jobs have one, since a mixture misleads. */
export function comparePay(reader: Reader, usPay: number | null, localPay: number | null) {
  const isLocal = reader.localPay !== null && localPay !== null;
  const [before, pay] = isLocal ? [reader.localPay, localPay] : [reader.pay, usPay];
  const known = before !== null && pay !== null;
  return {
    pay,
    pay_region: isLocal ? reader.region.code : NATION,
    pay_change: known ? pay - before : null,
    pay_change_pct: known ? roundForOutput(change(before, pay)) : null,
  };
}

type Figures = Pick<JobCard, "education" | "experience" | "training" | "employment_change_pct" | "net_change_pct">;

/** A destination's figures, with what they mean for the reader. */
export function compare<Own extends Figures>(reader: Reader, figures: Own, usPay: number | null, local: number | null) {
  const pay = comparePay(reader, usPay, local);
  const [payChange, jobs] = [pay.pay_change_pct, expectedChange(figures)];
  const moreEducation = educationRank(educationLevel(figures.education)) > educationRank(reader.education);
  const shrinksLess = jobs < -CLEAR_CHANGE && jobs > reader.change;
  const catches = [
    moreEducation && "needs more education",
    needsFiveYears(figures) && "needs five years' experience",
    payChange === null ? "pay cannot be compared" : payChange < LEAST_PAY_CHANGE && `pays ${magnitude(payChange)} less`,
    jobs < 0 && (shrinksLess ? "only shrinks less" : jobs > -1 ? "shrinks slightly" : `shrinks ${magnitude(jobs)}`),
  ].filter(Boolean);
  const leadsAway = reader.change <= -CLEAR_CHANGE && isGrowing(figures) && !moreEducation;
  const list: JobCard["list"] = catches.length === 0 ? "near" : leadsAway ? "away" : "close";
  return {
    ...figures,
    ...pay,
    list,
    catch: catches.join("; ") || null,
    training_time: trainingTime(figures),
    more_education: moreEducation,
    shrinks_less: shrinksLess,
  };
}

/** The work that two jobs share and the work that would be new, with the evidence that they are close. */
export function describeMove({ moves }: Economy, from: number, [to, , similarity, related]: Neighbour) {
  const done = new Map(ACTIVITIES[from].map(([label, share]) => [label, share]));
  const names = (activities: (typeof ACTIVITIES)[number]) =>
    activities.slice(0, MOST_ACTIVITIES).map(([label]) => ACTIVITY_LABELS[label]);
  const inBoth = ([label, share]: number[]) => share * (done.get(label) ?? 0);
  const leavers = JOBS[from].shares.length > 0 ? moves[JOBS[from].shares[0][0]] : undefined;
  return {
    shared_work: names(ACTIVITIES[to].filter(inBoth).sort((a, b) => inBoth(b) - inBoth(a))),
    // If her own work is not known, nothing can be called new.
    learn: done.size > 0 ? names(ACTIVITIES[to].filter(([label]) => !done.has(label))) : [],
    evidence: {
      similarity,
      related: related === 1,
      movers: leavers?.respondents[leavers.to.indexOf(JOBS[to].shares[0][0])] ?? 0,
      same_group: JOBS[from].soc.slice(0, 2) === JOBS[to].soc.slice(0, 2),
    },
  };
}
