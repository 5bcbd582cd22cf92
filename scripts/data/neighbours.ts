// The occupations that each one's workers could plausibly move to, best first. No scenario bears on this.
import { sum } from "d3-array";
import { isCatchAll, moverCounter, needsFiveYears } from "../../shared/economy/careers.ts";
import { educationLevel, educationRank } from "../../shared/economy/education.ts";
import { skillGap, skillSimilarity } from "../../shared/economy/skills.ts";
import type { Entry } from "../../shared/economy/types.ts";
import type { Dataset } from "../../shared/economy/us/dataset.ts";

type Job = Dataset["occupations"][number] & Entry;

const SIMILAR = 0.4;
const VERY_SIMILAR = 0.6;
const FEWEST_MOVERS = 2;
/** Where either occupation has no ratings, this many movers, and this many times chance, stand in for similarity. */
const WELL_TRODDEN = { movers: 4, lift: 1.5 };
const FEWEST_JOBS = 20_000;
/** The skill gap that is assumed where either occupation has no ratings. */
const UNKNOWN_GAP = 0.5;

const isDoctoral = ({ education }: Job) => educationLevel(education) === "doctoral";
const schooling = ({ education }: Job) => educationRank(educationLevel(education));

/** Engineering and health care, where a degree has to be in the subject. */
const PROFESSIONS = ["17", "29"];

const entersProfession = (from: Job, to: Job) =>
  PROFESSIONS.includes(to.group) && from.group !== to.group && schooling(to) >= educationRank("bachelor");

function isOpen(from: Job, to: Job, related: boolean): boolean {
  if (isCatchAll(to) || to.jobs < FEWEST_JOBS) return false;
  if (isDoctoral(to) && (!isDoctoral(from) || from.group !== to.group)) return false;
  return related || !needsFiveYears(to);
}

/** Above 0 for a rise in pay. Rises above 50% are discounted, since few can make such a leap. */
function payTerm(from: Job, to: Job): number {
  const rise = from.pay && to.pay ? Math.log(to.pay / from.pay) : 0;
  return Math.min(rise, 2 * Math.log(1.5) - rise);
}

export function compileReachable(
  data: Pick<Dataset, "occupations" | "entry" | "moves" | "skills" | "related">,
): Dataset["reachable"] {
  const { skills } = data;
  const jobs = data.occupations.map((occupation, i) => ({ ...occupation, ...data.entry[i] }));
  const countMovers = moverCounter(data.moves);

  function candidate(i: number, j: number) {
    const [from, to] = [jobs[i], jobs[j]];
    const [related, { movers, lift }] = [data.related[i].includes(j), countMovers([i], j)];
    // A few people move to any large occupation. Without the test against chance, receptionists are sent to clean.
    const moved = movers >= FEWEST_MOVERS && lift > 1;
    if (i === j || !(related || moved) || !isOpen(from, to, related)) return [];
    if (entersProfession(from, to) && !(related && moved)) return [];

    const similarity = skillSimilarity(skills, i, j);
    const signs =
      similarity === null
        ? [movers >= WELL_TRODDEN.movers && lift >= WELL_TRODDEN.lift, related, moved]
        : [similarity >= SIMILAR, related, moved, from.group === to.group && similarity >= VERY_SIMILAR];
    if (sum(signs, Number) < 2) return [];

    const evidence = 0.4 * Number(related) + (moved ? 0.1 * Math.log2(1 + Math.min(movers, 15)) : 0);
    const [toLearn, unused] = [skillGap(skills, i, j), skillGap(skills, j, i)].map((gap) => gap?.size ?? UNKNOWN_GAP);
    const barriers = 0.15 * Math.max(0, schooling(to) - schooling(from)) + 0.3 * Number(needsFiveYears(to));
    const prospects = 0.05 * Math.log10(to.openings || 1) + 0.5 * payTerm(from, to);
    return { j, score: (similarity ?? SIMILAR) + evidence + prospects - 0.4 * toLearn - 0.3 * unused - barriers };
  }

  return jobs.map((_, i) => {
    const ranked = jobs
      .flatMap((_, j) => candidate(i, j))
      .sort((a, b) => b.score - a.score)
      .map(({ j }) => j);
    // A list of promotions is no use to most of an occupation's workers, so it keeps only the best.
    const promotions = ranked.filter((j) => needsFiveYears(jobs[j]) && !needsFiveYears(jobs[i]));
    return ranked.filter((j) => promotions.indexOf(j) < 1);
  });
}
