import { beveridgeLoop } from "./cycle.ts";
import { enclosedRegion, type Loop, overlap, signedArea } from "./loops.ts";
import { type Market, PAPER_RATES, type State, stepsPerYear } from "./market.ts";
import { minimise, type Search, type Vertex } from "./nelder-mead.ts";
import { steadyState } from "./steady.ts";

export interface StayEvidence {
  /** x: the share of workers who are in the same occupation a year later. */
  keepOccupation?: number;
  /** u: the share of the labour force that is looking for work. */
  unemployment?: number;
  stepWeeks?: number;
}

/**
 * r, the weight that job seekers give to their own occupation. Only job seekers move, so a share u·(1 - r) of
 * workers changes occupation each step. r is chosen so that a share x has not moved after a year. The defaults are the
 * paper's, and give 0.55.
 */
export function stayWeight(evidence: StayEvidence = {}): number {
  const { keepOccupation = 0.81, unemployment = 0.06, stepWeeks = PAPER_RATES.stepWeeks } = evidence;
  const stay = 1 - (1 - keepOccupation ** (1 / stepsPerYear({ stepWeeks }))) / unemployment;
  if (stay >= 0 && stay <= 1) return stay;
  throw new RangeError(
    `No weight from 0 to 1 keeps ${keepOccupation} of workers in their occupation for a year, with unemployment ${unemployment} and steps of ${stepWeeks} weeks. Both shares are fractions, not percentages.`,
  );
}

/** The range of each searched parameter. `adjustment` and `stay` are derived from these. */
export const SEARCHED = {
  amplitude: [0.005, 0.2],
  separationRate: [0.005, 0.03],
  vacancyRate: [0.005, 0.03],
  stepWeeks: [3, 13],
} as const;

type Searched = Record<keyof typeof SEARCHED, number>;

export interface Candidate extends Searched {
  /** γ, for both separations and openings. */
  adjustment: number;
  /** r: the weight that job seekers give to their own occupation. */
  stay: number;
}

export const toCandidate = (searched: Searched): Candidate => ({
  ...searched,
  adjustment: 10 * searched.separationRate,
  stay: stayWeight({ stepWeeks: searched.stepWeeks }),
});

/** The inputs that stay fixed during a calibration. */
export interface Setting {
  /** The market for a value of r. Its rates are not used. */
  marketWith(stay: number): Market;
  /** The length of the business cycle, in years. */
  period: number;
}

function marketFor({ marketWith }: Setting, candidate: Candidate): Market {
  const { stay, separationRate, vacancyRate, adjustment, stepWeeks } = candidate;
  const adjustments = { separationAdjustment: adjustment, openingAdjustment: adjustment };
  return { ...marketWith(stay), separationRate, vacancyRate, stepWeeks, ...adjustments };
}

/** A candidate's Beveridge curve, from its own steady state unless another start is given. */
export function loopFor(setting: Setting, candidate: Candidate, start?: State): Loop {
  const market = marketFor(setting, candidate);
  return beveridgeLoop(market, start ?? steadyState(market), { ...candidate, period: setting.period });
}

// The search moves in logarithms, so that a stride is the same relative change in every parameter.
const NAMES = Object.keys(SEARCHED) as (keyof Searched)[];
const toSearchPoint = (searched: Searched) => NAMES.map((name) => Math.log(searched[name]));

function candidateAt(point: number[]): Candidate {
  const within = NAMES.map((name, k) => {
    const [low, high] = SEARCHED[name];
    return [name, Math.min(high, Math.max(low, Math.exp(point[k])))];
  });
  return toCandidate(Object.fromEntries(within));
}

const distance = (a: number[], b: number[]) => Math.hypot(...a.map((x, k) => x - b[k]));

/**
 * A loop's bounds and signed width (area over diagonal), in percentage points. Unlike overlap, these can guide the
 * search while two loops do not touch.
 */
function loopOutline(loop: Loop): number[] {
  const [[left, right], [bottom, top]] = [loop.unemployment, loop.vacancy].map((rates) => {
    const sorted = Float64Array.from(rates).sort();
    return [sorted[0], sorted[sorted.length - 1]];
  });
  const length = Math.hypot(right - left, top - bottom);
  return [left, right, bottom, top, length > 0 ? (4 * signedArea(loop)) / length : 0];
}

interface Stage extends Omit<Search, "start"> {
  /** The value to minimise, given a loop's overlap and its outline's distance from the observed outline. */
  misfit(overlap: number, outlineDistance: number): number;
}

const byOverlap: Stage["misfit"] = (overlap, outlineDistance) => (overlap > 0 ? -overlap : outlineDistance);

const MATCH_OUTLINE: Stage = { size: 0.3, evaluations: 90, misfit: (_, outlineDistance) => outlineDistance };
const COARSE_OVERLAP: Stage = { size: 0.15, evaluations: 70, misfit: byOverlap };
const FINE_OVERLAP: Stage = { size: 0.05, evaluations: 100, misfit: byOverlap };
const PLANNED_EVALUATIONS = MATCH_OUTLINE.evaluations + 2 * COARSE_OVERLAP.evaluations + FINE_OVERLAP.evaluations;

/**
 * Searches from `first` for the parameters whose loop overlaps `observed` most. The search is local and
 * deterministic. `onProgress` receives the fraction done and the best overlap so far.
 */
export function searchOverlap(
  setting: Setting,
  observed: Loop,
  first: Candidate,
  onProgress?: (fraction: number, bestOverlap: number) => void,
): { best: Candidate; evaluations: number } {
  const [region, observedOutline] = [enclosedRegion(observed), loopOutline(observed)];
  let bestOverlap = 0;
  let evaluations = 0;

  function run(stage: Stage, start: number[]): Vertex {
    // Reuse one steady state for the stage: it costs several loops, and barely affects the third cycle.
    const steady = steadyState(marketFor(setting, candidateAt(start)));
    function objective(point: number[]) {
      const candidate = candidateAt(point);
      const loop = loopFor(setting, candidate, steady);
      const score = overlap(enclosedRegion(loop), region);
      bestOverlap = Math.max(bestOverlap, score);
      evaluations++;
      onProgress?.(Math.min(1, evaluations / PLANNED_EVALUATIONS), bestOverlap);
      // Parameters are clamped to their ranges, so add a penalty that leads the search back inside them.
      const penalty = distance(point, toSearchPoint(candidate));
      return stage.misfit(score, distance(loopOutline(loop), observedOutline)) + penalty;
    }
    return minimise(objective, { ...stage, start });
  }

  // Overlap has several local maxima, so start from two points.
  const starts = [toSearchPoint(first), run(MATCH_OUTLINE, toSearchPoint(first)).point];
  const [leader] = starts.map((start) => run(COARSE_OVERLAP, start)).sort((a, b) => a.value - b.value);
  return { best: candidateAt(run(FINE_OVERLAP, leader.point).point), evaluations };
}
