// Fits the model to one past year, tells it where the jobs went, and checks where it puts unemployment.
import { rollups, sum } from "d3-array";
import type { HeadcountEconomy } from "../../economy/economy.ts";
import { mobilityNetwork } from "../../economy/network.ts";
import type { ObservedYear } from "../../economy/types.ts";
import { balance } from "../../model/balance.ts";
import { countUnemployed, fitMarket, type Observation } from "../../model/fit.ts";
import { kernelEngine } from "../../model/kernel/engine.ts";
import { calmDemand } from "../../model/market.ts";
import { findRoot } from "../../model/root.ts";
import { adoptionProgress } from "../../model/shock.ts";
import { roundForOutput } from "../../round.ts";
import { DEFAULTS } from "../../scenario/parameters.ts";
import type { Episode } from "./schema.ts";

type Group = ObservedYear["groups"][number];

/** In this year stock clerks moved from one major group to another, so a span across it treats the two as one. */
const RECODED = { year: 2020, groups: ["43", "53"] };

const total = (groups: Group[], count: "employed" | "unemployed" | "longTerm") => sum(groups, (each) => each[count]);
const rate = ({ employed, unemployed }: Pick<Group, "employed" | "unemployed">) =>
  (100 * unemployed) / (employed + unemployed);

/** Both years' groups, and the position among them of each occupation's group. */
function alignGroups({ occupations }: HeadcountEconomy, first: ObservedYear, last: ObservedYear) {
  const merges = first.year < RECODED.year && last.year >= RECODED.year;
  const nameAs = (group: string) => (merges && RECODED.groups.includes(group) ? RECODED.groups.join("+") : group);
  const [before, after] = [first, last].map(({ groups }) =>
    rollups(
      groups,
      (same) => ({
        employed: total(same, "employed"),
        unemployed: total(same, "unemployed"),
        longTerm: total(same, "longTerm"),
      }),
      ({ group }) => nameAs(group),
    ).map(([group, counts]) => ({ group, ...counts })),
  );
  const position = occupations.map(({ group: major }) => {
    const span = first.groups.find(({ group }) => major >= group.slice(0, 2) && major <= group.slice(-2));
    return before.findIndex(({ group }) => group === nameAs(span?.group ?? ""));
  });
  const sumByGroup = (values: ArrayLike<number>) =>
    before.map((_, g) => sum(position, (own, i) => (own === g ? values[i] : 0)));
  return { before, after, position, sumByGroup };
}

type Aligned = ReturnType<typeof alignGroups>;

/** Today's occupations, with jobs and unemployment scaled within each group to those of the first year. */
function scaleToYear(
  economy: HeadcountEconomy,
  { before, position, sumByGroup }: Aligned,
  year: ObservedYear,
): Observation {
  const today = economy.observation();
  const scaled = (values: Float64Array, count: "employed" | "unemployed") => {
    const totals = sumByGroup(values);
    return values.map((value, i) => (value * before[position[i]][count]) / totals[position[i]]);
  };
  const jobs = scaled(today.jobs, "employed");
  const unemployed = scaled(countUnemployed({ ...today, jobs }), "unemployed");
  return {
    jobs,
    unemployment: unemployed.map((people, i) => people / (people + jobs[i])),
    longTermShare: total(before, "longTerm") / total(before, "unemployed"),
    vacancyRate: year.vacancyRate / 100,
  };
}

export function replayEpisode(economy: HeadcountEconomy, first: ObservedYear, last: ObservedYear): Episode {
  const aligned = alignGroups(economy, first, last);
  const { before, after, position, sumByGroup } = aligned;
  const observation = scaleToYear(economy, aligned, first);
  const shareGrowth = after.map(
    ({ employed }, g) => employed / total(after, "employed") / (before[g].employed / total(before, "employed")),
  );
  const nationalRate = rate({ employed: total(after, "employed"), unemployed: total(after, "unemployed") });

  /** Runs the span, with the one factor on total demand that makes national unemployment end as it did. */
  function run(moves?: Parameters<typeof fitMarket>[1]["moves"]) {
    const { market, steady } = fitMarket(observation, {
      jobs: observation.jobs,
      adjustment: DEFAULTS.adjustment,
      moves,
    });
    const from = calmDemand(market);
    const progress = adoptionProgress(market, { years: last.year - first.year, after: 0, adoption: "linear" });
    const endAt = (demand: number) => {
      const to = from.map((wanted, i) => wanted * demand * shareGrowth[position[i]]);
      return kernelEngine(market, steady, { demand: { from, to, progress }, window: [0, 0] }).end;
    };
    const miss = (demand: number) => {
      const { employed, unemployed } = endAt(demand);
      return rate({ employed: sum(employed), unemployed: sum(unemployed) }) - nationalRate;
    };
    const demand = findRoot(miss, 0.7, 1.2, 1e-9);
    const end = endAt(demand);
    const [employed, unemployed] = [end.employed, end.unemployed].map(sumByGroup);
    return { demand, end, rates: employed.map((people, g) => rate({ employed: people, unemployed: unemployed[g] })) };
  }

  const network = economy.keep(mobilityNetwork);
  const { demand, end, rates } = run({
    network,
    scaling: balance(network, countUnemployed(observation)),
    stay: DEFAULTS.stay,
  });
  const labourForce = after.map(({ employed, unemployed }) => employed + unemployed);
  const mean = (values: number[]) => sum(values, (value, g) => value * labourForce[g]) / sum(labourForce);
  const error = (guesses: number[]) =>
    roundForOutput(mean(guesses.map((guess, g) => Math.abs(guess - rate(after[g])))));
  const scaledToNation = (guesses: number[]) => guesses.map((guess) => (guess * nationalRate) / mean(guesses));
  return {
    start: first.year,
    end: last.year,
    demand: roundForOutput(demand),
    error: error(rates),
    error_complete: error(run().rates),
    error_proportional: error(scaledToNation(before.map(rate))),
    error_informed: error(scaledToNation(before.map((group, g) => rate(group) * (2 - shareGrowth[g])))),
    long_term_share_pct: roundForOutput((100 * sum(end.spells[end.spells.length - 1])) / sum(end.unemployed)),
    long_term_share_observed_pct: roundForOutput((100 * total(after, "longTerm")) / total(after, "unemployed")),
    vacancy_rate: roundForOutput((100 * sum(end.vacancies)) / (sum(end.employed) + sum(end.vacancies))),
    vacancy_rate_observed: roundForOutput(last.vacancyRate),
    groups: before.map((each, g) => ({
      group: each.group,
      before: roundForOutput(rate(each)),
      observed: roundForOutput(rate(after[g])),
      modelled: roundForOutput(rates[g]),
    })),
  };
}
