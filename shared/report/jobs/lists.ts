// Where a job leads in a scenario: those with better prospects, and the closest others.
import { type Education, educationLevel, educationRank } from "../../economy/education.ts";
import type { Neighbour } from "../../economy/jobs.ts";
import { FEWEST_WORKERS } from "../../economy/regions.ts";
import { localPay, NEIGHBOURS } from "../../economy/us/job-details.ts";
import { JOBS, nameJob } from "../../economy/us/jobs.ts";
import { CLEAR_CHANGE, expectedChange } from "../growth.ts";
import type { JobCard } from "../schemas/jobs.ts";
import { compare, comparePay, describeMove, LEAST_PAY_CHANGE, needsFiveYears, type Reader } from "./card.ts";
import { type JobRun, jobEntry, jobOutcome, jobScore } from "./rows.ts";

const [BETTER, CLOSEST] = [4, 5];
/** This many of the better prospects must hold their size, if so many do. */
const HOLDING = 2;
/** Jobs that are a stretch only fill the better prospects up to this length. */
const FILLED_TO = 3;
/** A job that shrinks is a better prospect if it fares this many points better than the reader's. */
const CLEAR_LEAD = 5;

/** The neighbours in each list, for a reader who holds `job`. `others` has all that are not in `better`, closest first. */
export function rankNeighbours(run: JobRun, job: number, education: Education) {
  const { region, economy } = run.scenario;
  const own = JOBS[job];
  const trendOnly = economy.kind === "headcount" ? jobEntry(own).outlook_pct : 0;
  const ownChange = own.shares.length > 0 ? expectedChange(jobOutcome(run, job)) : trendOnly;
  const reader: Reader = { region, education, pay: own.pay, localPay: localPay(region, job), change: ownChange };
  const mostEducation = Math.max(
    educationRank(education),
    Math.min(educationRank(education) + 1, educationRank("bachelor")),
  );

  const all = NEIGHBOURS[job].map((neighbour: Neighbour) => {
    const [to, closeness, , , stretch] = neighbour;
    const outcome = jobOutcome(run, to);
    const [change, needed] = [expectedChange(outcome), educationRank(educationLevel(JOBS[to].education))];
    const holds = change >= -CLEAR_CHANGE;
    const payChange = comparePay(reader, JOBS[to].pay, localPay(region, to)).pay_change_pct ?? 0;
    const isBetter =
      (change > 0 || change - reader.change >= (holds ? CLEAR_CHANGE : CLEAR_LEAD)) &&
      payChange >= LEAST_PAY_CHANGE &&
      needed <= mostEducation &&
      !needsFiveYears(JOBS[to]) &&
      outcome.jobs >= FEWEST_WORKERS;
    const score = closeness + 0.02 * Math.min(change, 10) - 0.4 * Number(needed > educationRank(education));
    return { to, neighbour, outcome, holds, stretch, isBetter, score };
  });

  const ranked = all.filter(({ isBetter }) => isBetter).sort((a, b) => b.score - a.score);
  const alike = ranked.filter(({ stretch }) => !stretch);
  const chosen = [...new Set([...alike.filter(({ holds }) => holds).slice(0, HOLDING), ...alike])].slice(0, BETTER);
  const fillers = ranked.filter(({ stretch }) => stretch).slice(0, Math.max(0, FILLED_TO - chosen.length));
  const better = [...alike.filter((each) => chosen.includes(each)), ...fillers];
  const others = all.filter((each) => !better.includes(each));
  return { reader, better, closest: others.slice(0, CLOSEST), others };
}

export type Ranked = ReturnType<typeof rankNeighbours>["better"][number];

export function jobLists(run: JobRun, job: number, education: Education) {
  const { scenario } = run;
  const { reader, better, closest } = rankNeighbours(run, job, education);
  const card = ({ to, neighbour, outcome: { level, employment_change_pct, net_change_pct } }: Ranked): JobCard => {
    const { code, slug } = scenario.economy.occupations[JOBS[to].shares[0][0]];
    const figures = { level, employment_change_pct, net_change_pct, ...jobEntry(JOBS[to]) };
    return {
      ...nameJob(to),
      occupation: code,
      occupation_slug: slug,
      ai_exposure: jobScore(scenario, JOBS[to], "ai") ?? 0,
      ...compare(reader, figures, JOBS[to].pay, localPay(scenario.region, to)),
      ...describeMove(scenario.economy, job, neighbour),
    };
  };
  return { better: better.map(card), closest: closest.map(card) };
}
