// How close each job is to each other. No scenario bears on this. docs/next-jobs.md gives the formula.
import { deviation, group, mean, min, rollup, sum } from "d3-array";
import { educationLevel, educationRank } from "../../../shared/economy/education.ts";
import type { Activity, Job, Neighbour } from "../../../shared/economy/jobs.ts";
import type { Moves } from "../../../shared/economy/types.ts";
import { dot, tabulate } from "../../../shared/model/vector.ts";
import { round } from "../../../shared/round.ts";
import type { Tables } from "../tables.ts";

/** From a logit of the surveyed moves between occupations. */
const LOGIT = { skills: 1.3, activities: 0.8, related: 0.9, sameGroup: 0.2, educationApart: -0.2, size: 0.83 };
/** Size counts for less in a suggestion than in the logit, or everyone would be sent to the largest jobs. */
const SIZE_WEIGHT = 0.2;
const NEIGHBOURS = 40;
/** Past this many of the closest, a job is a stretch if its likeness in skills and in work sum to under `ALIKE`. */
const [SURE, ALIKE] = [15, 0.45];
const FEWEST_JOBS = 10_000;

const schooling = ({ education }: Job) => educationRank(educationLevel(education));
const sharesDigits = (a: Job, b: Job, digits: number) => a.soc.slice(0, digits) === b.soc.slice(0, digits);

/** Whether the `place`th closest job can be entered from this one. Or else lawyers are sent to be physicians. */
function isOpen(from: Job, to: Job, place: number): boolean {
  const sameGroup = sharesDigits(from, to, 2);
  const inProfession = !sameGroup && /^(17|29)/.test(to.soc) && schooling(to) >= educationRank("bachelor");
  // Detectives and the supervisors of police and firefighters are promoted from within, and the clergy are ordained.
  const ownLadder =
    inProfession || educationLevel(to.education) === "doctoral" || /^(33-1|33-3021|21-2011)/.test(to.soc);
  return ownLadder ? place < 5 : place < SURE || sameGroup || to.experience === "None";
}

/** For each job, the best rank that O*NET gives each other among its related ones. */
function relatedRanks({ related }: Tables, jobs: Job[]) {
  const indexOf = new Map(jobs.flatMap(({ soc, combines = [] }, i) => [soc, ...combines].map((code) => [code, i])));
  const ranks = rollup(
    related,
    (rows) => min(rows, (row) => row.rank),
    (row) => indexOf.get(row.from),
    (row) => indexOf.get(row.to),
  );
  return (from: number, to: number) => ranks.get(from)?.get(to) ?? Number.POSITIVE_INFINITY;
}

/** Each job's importance ratings, standardised over jobs, if O*NET has them. */
function skillVectors({ skills }: Tables, jobs: Job[]) {
  const subjects = Array.from(group(skills, (row) => `${row.kind} ${row.name}`).values(), (rows) => {
    const [centre = 0, spread] = [mean(rows, (row) => row.importance), deviation(rows, (row) => row.importance)];
    return new Map(rows.map((row) => [row.soc_2018, (row.importance - centre) / (spread || 1)]));
  });
  return jobs.map(({ soc, combines = [soc] }) =>
    combines.some((code) => subjects[0].has(code))
      ? Float64Array.from(subjects, (scores) => mean(combines, (code) => scores.get(code)) ?? 0)
      : undefined,
  );
}

/** Returns the log of the surveyed moves between two occupations over those that the logit expects. */
function surpriseOfMoves(jobs: Job[], fit: Float64Array[], moves: Moves) {
  const members = moves.map((_, a) =>
    jobs.flatMap((job, i) => job.shares.filter(([each]) => each === a).map(([, share]) => [i, share * job.jobs])),
  );
  const sizes = members.map((own) => sum(own, ([, size]) => size));
  const expected = members.map((origins, a) => {
    const odds = members.map((destinations, b) => {
      const total = sum(origins, ([i, weight]) => weight * sum(destinations, ([j, size]) => size * fit[i][j]));
      return a === b ? 0 : Math.exp(total / (sizes[a] * sizes[b])) * sizes[b] ** LOGIT.size;
    });
    const scale = sum(moves[a].respondents) / sum(odds);
    return odds.map((each) => each * scale);
  });
  const seen = (a: number, b: number) => moves[a].respondents[moves[a].to.indexOf(b)] ?? 0;
  return (a: number, b: number) =>
    Math.log((seen(a, b) + seen(b, a) / 2 + 2) / (expected[a][b] + expected[b][a] / 2 + 2));
}

/** Those of each job's closest others that are open to it, closest first. */
export function compileNeighbours(tables: Tables, jobs: Job[], activities: Activity[][], moves: Moves): Neighbour[][] {
  const rank = relatedRanks(tables, jobs);

  /** Scales to length 1. A job with no ratings takes the mean of its five most related, or else of its SOC family. */
  const complete = (vectors: (Float64Array | undefined)[]) =>
    jobs.map((job, i) => {
      const family = [5, 4, 2, 0].map((digits) => (j: number) => sharesDigits(job, jobs[j], digits));
      const circles = [(j: number) => j === i, (j: number) => rank(i, j) <= 5, ...family];
      const circle = circles.find((holds) => vectors.some((vector, j) => vector && holds(j)));
      const donors = vectors.flatMap((vector, j) => (vector && circle?.(j) ? [vector] : []));
      const total = tabulate(donors[0].length, (k) => sum(donors, (donor) => donor[k]));
      const length = Math.sqrt(dot(total, total)) || 1;
      return total.map((value) => value / length);
    });

  const rated = skillVectors(tables, jobs);
  const skills = complete(rated);
  const labels = 1 + Math.max(...activities.flat().map(([label]) => label));
  const work = complete(
    activities.map((own) =>
      own.length > 0 ? tabulate(labels, (k) => Math.sqrt(own.find(([label]) => label === k)?.[1] ?? 0)) : undefined,
    ),
  );
  const relatedness = (i: number, j: number) => Math.max(0, 1 - (rank(i, j) - 1) / 30);
  const fit = jobs.map((from, i) =>
    Float64Array.from(
      jobs,
      (to, j) =>
        LOGIT.skills * dot(skills[i], skills[j]) +
        LOGIT.activities * dot(work[i], work[j]) +
        LOGIT.related * Math.max(relatedness(i, j), 0.7 * relatedness(j, i)) +
        LOGIT.sameGroup * Number(sharesDigits(from, to, 2)) +
        LOGIT.educationApart * Math.abs(schooling(from) - schooling(to)),
    ),
  );
  const surprise = surpriseOfMoves(jobs, fit, moves);

  return jobs.map((from, i) =>
    jobs
      .flatMap((to, j) => {
        if (i === j || to.catchAll || to.jobs < FEWEST_JOBS || to.pay === null || to.shares.length === 0) return [];
        const moved = from.shares.length > 0 ? surprise(from.shares[0][0], to.shares[0][0]) : 0;
        return { j, closeness: fit[i][j] + moved + SIZE_WEIGHT * Math.log(to.jobs) };
      })
      .sort((a, b) => b.closeness - a.closeness)
      .slice(0, NEIGHBOURS)
      .flatMap(({ j, closeness }, place): Neighbour[] => {
        const similarity = dot(skills[i], skills[j]);
        const stretch = place >= SURE && similarity + dot(work[i], work[j]) < ALIKE;
        const known = rated[i] && rated[j] ? round(similarity, 2) : null;
        const signs = [Number(rank(i, j) <= 10), Number(stretch)] as const;
        return isOpen(from, jobs[j], place) ? [[j, round(closeness, 2), known, ...signs]] : [];
      }),
  );
}
