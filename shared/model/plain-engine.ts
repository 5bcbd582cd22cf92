import { followCareers } from "./careers.ts";
import { demandAt, type Engine, emptyHeadcounts, record, type Sums } from "./engine.ts";
import { TINY } from "./kernel/layout.ts";
import type { State } from "./market.ts";
import { type Chances, step } from "./step.ts";
import { sum } from "./vector.ts";

function accumulate(sums: Sums, { employed, unemployed, spells }: State) {
  const longTerm = spells[spells.length - 1];
  for (let i = 0; i < employed.length; i++) {
    const workers = Math.max(employed[i] + unemployed[i], TINY);
    sums.employed[i] += employed[i];
    sums.unemployed[i] += unemployed[i];
    sums.longTerm[i] += longTerm[i];
    sums.unemploymentRate[i] += unemployed[i] / workers;
    sums.longTermRate[i] += longTerm[i] / workers;
  }
}

/** Runs a plan by calling `step`. */
export const plainEngine: Engine = (market, start, { demand, window: [first, end], focus, peaks, careers }) => {
  const steps = demand.progress.length;
  const zeros = () => new Float64Array(market.network.size);
  const national = emptyHeadcounts(steps);
  const sums = {
    employed: zeros(),
    unemployed: zeros(),
    longTerm: zeros(),
    unemploymentRate: zeros(),
    longTermRate: zeros(),
  };
  const followed = { headcounts: emptyHeadcounts(steps), outward: zeros(), inward: zeros() };

  const path: Chances[] = [];
  let peak = zeros();
  let state = start;
  for (let t = 0; t < steps; t++) {
    const { vacancies } = state;
    const taken = step(market, state, demandAt(demand, t));
    const measured = t >= first && t < end;
    state = taken.state;
    if (careers) path.push(taken);
    record(national, t, state, sum);
    const { employed, unemployed } = state;
    if (peaks)
      peak = peak.map((highest, i) => Math.max(highest, unemployed[i] / Math.max(employed[i] + unemployed[i], TINY)));
    if (measured) accumulate(sums, state);
    if (focus === undefined) continue;

    record(followed.headcounts, t, state, (values) => values[focus]);
    for (let i = 0; measured && i < vacancies.length; i++) {
      followed.outward[i] += taken.effort[focus] * taken.success[i];
      followed.inward[i] += taken.effort[i] * vacancies[focus];
    }
  }
  return {
    end: state,
    national,
    sums,
    peak,
    focus: focus === undefined ? undefined : followed,
    careers: careers && followCareers(market.network, path, careers),
  };
};
