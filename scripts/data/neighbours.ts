// The occupations that each one's workers could plausibly move to, best first. No scenario bears on this.
import { group, sum } from "d3-array";
import { COMPUTER_OPERATORS } from "../../shared/economy/codes.ts";
import type { Codes, Entry, Moves, Reachable } from "../../shared/economy/types.ts";
import type { Dataset } from "../../shared/economy/us/assemble.ts";
import { round } from "../../shared/round.ts";
import { socPartsOf } from "./codes.ts";
import { compileSkills } from "./skills.ts";
import type { Tables } from "./tables.ts";

type Job = Dataset["occupations"][number] & Entry;

const SIMILAR = 0.4;
const VERY_SIMILAR = 0.6;
const MOST_RELATED = 10;
const FEWEST_MOVERS = 2;
/** Where either occupation has no ratings, this many movers, and this many times chance, stand in for similarity. */
const WELL_TRODDEN = { movers: 4, lift: 1.5 };
const FEWEST_JOBS = 20_000;
/** O*NET relates detailed codes. That counts for an occupation only if the code is this much of it, or its largest. */
const TELLING_SHARE = 0.25;
const KEPT = 20;

const isCatchAll = (title: string) => /^(Miscellaneous|Other) |^[^,]+(, (?!and)[^,]+)?, all other/.test(title);

const STEPS = [
  /^No formal|^High school/,
  /^Some college|^Postsecondary|^Associate/,
  /^Bachelor/,
  /^Master/,
  /^Doctoral/,
];
const DOCTORAL = STEPS.length - 1;
const stepOf = ({ education }: Job) =>
  Math.max(
    0,
    STEPS.findIndex((step) => step.test(education)),
  );

const needsYears = ({ experience }: Job) => experience.startsWith("5 years");

function isOpen(from: Job, to: Job, related: boolean): boolean {
  if (isCatchAll(to.title) || to.code === COMPUTER_OPERATORS || to.jobs < FEWEST_JOBS) return false;
  if (stepOf(to) > stepOf(from) + 1) return false;
  if (stepOf(to) === DOCTORAL && (stepOf(from) < DOCTORAL || from.group !== to.group)) return false;
  return related || !needsYears(to);
}

function relationsOf(tables: Tables, codes: Codes): (i: number, j: number) => boolean {
  const closest = group(
    tables.related.filter(({ rank }) => rank <= MOST_RELATED),
    (row) => row.from,
  );
  const telling = socPartsOf(tables, codes).map((parts) =>
    parts
      .filter(({ jobs }, k) => k === 0 || jobs >= TELLING_SHARE * sum(parts, (part) => part.jobs))
      .map(({ soc }) => soc),
  );
  const related = telling.map((socs) => new Set(socs.flatMap((soc) => closest.get(soc) ?? []).map(({ to }) => to)));
  return (i, j) => telling[j].some((soc) => related[i].has(soc));
}

/** How many respondents moved, and how many times more that is than the destination's size alone would draw. */
function surveyOf(moves: Moves) {
  const leavers = moves.map(({ respondents }) => sum(respondents));
  const arrivals = moves.map(() => 0);
  for (const { to, respondents } of moves) for (const [k, j] of to.entries()) arrivals[j] += respondents[k];
  const all = sum(leavers);
  return (i: number, j: number) => {
    const movers = moves[i].respondents[moves[i].to.indexOf(j)] ?? 0;
    return { movers, lift: movers && (movers * all) / (leavers[i] * arrivals[j]) };
  };
}

/** Above 0 for a rise. One of over a half counts for less and less, since few can make such a leap. */
function payTerm(from: Job, to: Job): number {
  const rise = from.pay && to.pay ? Math.log(to.pay / from.pay) : 0;
  return Math.min(rise, 2 * Math.log(1.5) - rise);
}

export function compileReachable(tables: Tables, codes: Codes, jobs: Job[], moves: Moves): Reachable[][] {
  const skills = compileSkills(tables, codes);
  const isRelated = relationsOf(tables, codes);
  const survey = surveyOf(moves);

  function candidate(i: number, j: number) {
    const [from, to] = [jobs[i], jobs[j]];
    const [similarity, related, { movers, lift }] = [skills.similarity(i, j), isRelated(i, j), survey(i, j)];
    const rated = Number.isFinite(similarity);
    // A few people move to any large occupation. Without that test, receptionists are sent to clean.
    const moved = movers >= FEWEST_MOVERS && lift > 1;
    const signs = rated
      ? [similarity >= SIMILAR, related, moved, from.group === to.group && similarity >= VERY_SIMILAR]
      : [movers >= WELL_TRODDEN.movers && lift >= WELL_TRODDEN.lift, related, moved];
    if (i === j || sum(signs, Number) < 2 || !isOpen(from, to, related)) return [];

    const gap = skills.gap(i, j);
    const evidence = 0.25 * Number(related) + (moved ? 0.1 * Math.log2(1 + Math.min(movers, 15)) : 0);
    const [toLearn, unused] = rated ? [gap.size, skills.gap(j, i).size] : [0.5, 0.5];
    const barriers = 0.15 * Math.max(0, stepOf(to) - stepOf(from)) + 0.3 * Number(needsYears(to));
    const prospects = 0.05 * Math.log10(to.openings || 1) + 0.5 * payTerm(from, to);
    const score = (rated ? similarity : SIMILAR) + evidence + prospects - 0.4 * toLearn - 0.3 * unused - barriers;
    const reachable: Reachable = [j, rated ? round(similarity, 2) : null, Number(related), ...gap.learn];
    return { score, reachable };
  }

  return jobs.map((_, i) => {
    const ranked = jobs
      .flatMap((_, j) => candidate(i, j))
      .sort((a, b) => b.score - a.score)
      .map(({ reachable }) => reachable);
    // A list of promotions is no use to most of an occupation's workers, so it keeps only the best.
    const promotions = ranked.filter(([j]) => needsYears(jobs[j]) && !needsYears(jobs[i]));
    return ranked.filter((each) => promotions.indexOf(each) < 1).slice(0, KEPT);
  });
}
