import type { Economy } from "../../economy/economy.ts";
import { type Candidate, loopFor, SEARCHED, type Setting, searchOverlap } from "../../model/calibrate.ts";
import { type Direction, enclosedRegion, loopDirection, overlap } from "../../model/loops.ts";
import { PAPER_RATES } from "../../model/market.ts";
import { roundForOutput } from "../../round.ts";
import { buildMarket, defaultMarket } from "../../scenario/market.ts";
import { DEFAULTS } from "../../scenario/parameters.ts";
import { readQuery } from "../../scenario/query.ts";
import { resultVersion, type Version } from "../../scenario/version.ts";
import { WAVE_FIELDS } from "../cycle/fields.ts";
import { toLoop } from "../cycle/observed.ts";
import { type TargetOptions, targetMonths } from "./target.ts";

export interface CalibrationOptions extends TargetOptions {
  /** The length of the model's cycle, in years. It is not searched. */
  period?: number;
  /** Called after every loop tried, with the share of the search that is done. */
  onProgress?(fraction: number, bestOverlap: number): void;
}

/** A set of parameters, and how its loop compares with the observed one. Rates are per step of `step_weeks`. */
export interface Fit {
  amplitude: number;
  separation_rate: number;
  vacancy_rate: number;
  adjustment: number;
  step_weeks: number;
  stay: number;
  /** Intersection over union, from 0 to 1. */
  overlap: number;
  direction: Direction | null;
}

export interface Calibration {
  version: Version;
  period: number;
  /** The observed loop. `from` and `to` are null if the series has no months. */
  observed: { from: string | null; to: string | null; points: number; direction: Direction | null };
  best: Fit;
  /** The paper's values, scored on the same data. */
  paper: Fit;
  /** The number of loops tried. */
  evaluations: number;
  /** Reasons to distrust the best fit, if there are any. */
  warnings: string[];
}

const PAPER: Candidate = {
  amplitude: WAVE_FIELDS.amplitude.default,
  separationRate: DEFAULTS.separation_rate,
  vacancyRate: DEFAULTS.vacancy_rate,
  adjustment: DEFAULTS.adjustment,
  stepWeeks: PAPER_RATES.stepWeeks,
  stay: DEFAULTS.stay,
};

const PUBLIC_NAMES = {
  amplitude: "amplitude",
  separationRate: "separation_rate",
  vacancyRate: "vacancy_rate",
  stepWeeks: "step_weeks",
} as const;

/** Rounds to four significant figures before scoring, so that the reported overlap matches the reported values. */
function rounded(candidate: Candidate): Candidate {
  const entries = Object.entries(candidate).map(([name, value]) => [name, Number(value.toPrecision(4))]);
  return Object.fromEntries(entries);
}

function fitWarnings(best: Fit, observed: Direction | null): string[] {
  const rangeWarnings = Object.entries(PUBLIC_NAMES).flatMap(([searched, name]) => {
    const ends = SEARCHED[searched as keyof typeof SEARCHED];
    if (!ends.some((end) => Math.abs(best[name] / end - 1) < 0.005)) return [];
    return `${name} is at an end of the range searched, ${ends.join(" to ")}: a better fit may lie beyond it.`;
  });
  return [
    best.overlap === 0 && "No loop that was tried overlaps the observed one, so these values are not a fit.",
    best.direction &&
      observed &&
      best.direction !== observed &&
      `The calibrated loop runs ${best.direction} and the observed one ${observed}. Overlap takes no account of direction.`,
    ...rangeWarnings,
  ].filter((warning) => typeof warning === "string");
}

/** Fits the national model's Beveridge curve to an observed one. It is synchronous, and takes seconds. */
export function calibrate(economy: Economy, options: CalibrationOptions = {}): Calibration {
  const { period } = readQuery(WAVE_FIELDS, { period: options.period });
  const points = targetMonths(options);
  const target = toLoop(points);
  const region = enclosedRegion(target);
  const setting: Setting = { marketWith: (stay) => buildMarket({ ...defaultMarket(economy), stay }), period };

  function scoreCandidate(candidate: Candidate): Fit {
    const loop = loopFor(setting, candidate);
    return {
      amplitude: candidate.amplitude,
      separation_rate: candidate.separationRate,
      vacancy_rate: candidate.vacancyRate,
      adjustment: candidate.adjustment,
      step_weeks: candidate.stepWeeks,
      stay: candidate.stay,
      overlap: roundForOutput(overlap(enclosedRegion(loop), region)),
      direction: loopDirection(loop),
    };
  }

  const search = searchOverlap(setting, target, PAPER, options.onProgress);
  const [found, paper] = [rounded(search.best), PAPER].map(scoreCandidate);
  const best = found.overlap >= paper.overlap ? found : paper;
  const direction = loopDirection(target);
  return {
    version: resultVersion(economy),
    period,
    observed: { from: points[0].month ?? null, to: points.at(-1)?.month ?? null, points: points.length, direction },
    best,
    paper,
    evaluations: search.evaluations,
    warnings: fitWarnings(best, direction),
  };
}
