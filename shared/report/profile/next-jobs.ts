// The occupations that an occupation's largest job leads to, each with its own figures.
import type { Education } from "../../economy/education.ts";
import type { UsEconomy } from "../../economy/us/assemble.ts";
import { JOBS, nameJob, PARTS } from "../../economy/us/jobs.ts";
import { pick } from "../../pick.ts";
import { round } from "../../round.ts";
import { expectedChange } from "../growth.ts";
import { compare, describeMove } from "../jobs/card.ts";
import { type Ranked, rankNeighbours } from "../jobs/lists.ts";
import type { JobRun } from "../jobs/rows.ts";
import type { NextJob } from "../schemas/profile.ts";
import type { Row } from "../schemas/scenario.ts";
import { occupationFacts, regionPay } from "./facts.ts";

const occupationOf = ({ to }: Ranked) => JOBS[to].shares[0][0];

export function nextOccupations(run: JobRun, rows: Row[], index: number, education: Education) {
  const [{ region }, economy] = [run.scenario, run.scenario.economy as UsEconomy];
  const [{ job }] = PARTS[index];
  const { better, closest, others } = rankNeighbours(run, job, education);
  const { pay } = rows[index];
  const reader = { region, education, pay, localPay: regionPay(region, index), change: expectedChange(rows[index]) };

  function card(ranked: Ranked): NextJob {
    const to = occupationOf(ranked);
    const facts = occupationFacts(economy, to, region);
    const figures = {
      ...pick(rows[to], "level", "level_imputed", "employment_change_pct", "region_estimated"),
      net_change_pct: rows[to].net_change_pct ?? null,
      ...pick(facts, "education", "experience", "training", "guide", "annual_openings", "outlook_pct", "pay_p25"),
    };
    return {
      ...pick(rows[to], "code", "slug", "title"),
      job: nameJob(ranked.to),
      ai_exposure: round(economy.studies.ai.levels[to], 6),
      ...compare(reader, figures, facts.pay, facts.state_pay),
      ...describeMove(economy, job, ranked.neighbour),
    };
  }

  /** Keeps the first job of each other occupation. */
  const elsewhere = (list: Ranked[]) =>
    list.filter((each, k) => occupationOf(each) !== index && list.map(occupationOf).indexOf(occupationOf(each)) === k);
  // A professor's closest jobs are all in her own occupation.
  const near = elsewhere(closest).length > 0 ? elsewhere(closest) : elsewhere(others).slice(0, closest.length);
  return { next_jobs: near.map(card), new_starts: elsewhere(better).map(card) };
}
