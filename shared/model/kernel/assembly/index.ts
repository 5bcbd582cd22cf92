// The step of ../../step.ts, two occupations at a time. A step makes two passes over the network:
//
//   Aᵀ·effort                       gives the applicants per vacancy
//   A·(next vacancies, success)     gives the next step's reach and this step's hires, one in each lane
//
// A batch is stepped as one long market, with each occupation once for each run. Only its products and its log differ.
import {
  BATCH,
  CHANCES,
  DEMAND_FROM,
  DEMAND_TO,
  ELSEWHERE,
  EMPLOYED,
  FINDING,
  INPUT,
  INVERSE_REACH,
  INWARD,
  LOGGED,
  LOSING,
  OUTWARD,
  OWN,
  PEAK,
  PER_REACH,
  SEPARATED,
  SEPARATION_RATE,
  SPELLS,
  SUCCESS,
  SUM_EMPLOYED,
  SUM_LONG_TERM,
  SUM_LONG_TERM_RATE,
  SUM_UNEMPLOYED,
  SUM_UNEMPLOYMENT_RATE,
  TINY,
  UNEMPLOYED,
  VACANCIES,
  VACANCY_RATE,
} from "../layout";
import { oneMinusExp } from "./exponential";
import { multiply, multiplyTransposed, pairProduct, singleProduct } from "./network";

export { passBackward, passForward } from "./careers";
export { setNetwork } from "./network";

let vectors: usize = 0;
/** Bytes in one vector. */
let stride: usize = 0;
let cohorts: i32 = 0;

let efficiency: f64 = 0;
let separationAdjustment: f64 = 0;
let openingAdjustment: f64 = 0;

export function setVectors(vectorsAt: usize, bytesEach: usize, cohortCount: i32): void {
  vectors = vectorsAt;
  stride = bytesEach;
  cohorts = cohortCount;
}

export function setRates(hiring: f64, separationSpeed: f64, openingSpeed: f64): void {
  efficiency = hiring;
  separationAdjustment = separationSpeed;
  openingAdjustment = openingSpeed;
}

function at(vector: i32): usize {
  return vectors + <usize>vector * stride;
}

function addTo(address: usize, amount: v128): void {
  v128.store(address, f64x2.add(v128.load(address), amount));
}

/** Stores the two occupations at byte `i` as inputs to `multiply`. */
function storePairs(i: usize, vacancies: v128, success: v128): void {
  v128.store(i << 1, v128.shuffle<f64>(vacancies, success, 0, 2), INPUT);
  v128.store(i << 1, v128.shuffle<f64>(vacancies, success, 1, 3), INPUT + 16);
}

/** Computes each occupation's effort (unemployed / reach) from the last product, as input to `multiplyTransposed`. */
function spreadEffort(): void {
  const unemployed = at(UNEMPLOYED);
  const inverseReach = at(INVERSE_REACH);
  for (let i: usize = 0; i < stride; i += 16) {
    const pairs = pairProduct + (i << 1);
    const reach = v128.shuffle<f64>(v128.load(pairs), v128.load(pairs, 16), 0, 2);
    const inverse = f64x2.div(f64x2.splat(1), f64x2.pmax(reach, f64x2.splat(TINY)));
    v128.store(inverseReach + i, inverse);
    v128.store(i, f64x2.mul(v128.load(unemployed + i), inverse), INPUT);
  }
}

/** Separations or openings among `e` workers: those that happen anyway, and those that employers choose. */
function turnover(rate: v128, e: v128, chosen: v128): v128 {
  const possible = f64x2.pmin(e, f64x2.pmax(chosen, f64x2.splat(0)));
  return f64x2.add(f64x2.mul(rate, e), f64x2.mul(f64x2.sub(f64x2.splat(1), rate), possible));
}

/**
 * The employers' side for two occupations: separations, openings and hires. Returns the hires. `first` is their address in
 * the first vector, and `apart` the stride: as arguments, they stay in registers.
 */
function employ(first: usize, apart: usize, along: v128, applicants: v128): v128 {
  const e = v128.load(first + <usize>EMPLOYED * apart);
  const v = v128.load(first + <usize>VACANCIES * apart);
  const before = v128.load(first + <usize>DEMAND_FROM * apart);
  const demand = f64x2.add(before, f64x2.mul(f64x2.sub(v128.load(first + <usize>DEMAND_TO * apart), before), along));
  const gap = f64x2.sub(f64x2.add(e, v), demand);
  const shed = f64x2.mul(f64x2.splat(separationAdjustment), gap);
  const added = f64x2.mul(f64x2.splat(-openingAdjustment), gap);
  const separated = f64x2.pmin(e, inline.always(turnover(v128.load(first + <usize>SEPARATION_RATE * apart), e, shed)));
  const opened = inline.always(turnover(v128.load(first + <usize>VACANCY_RATE * apart), e, added));
  const hired = f64x2.mul(f64x2.mul(f64x2.splat(efficiency), v), inline.always(oneMinusExp(applicants)));
  v128.store(first + <usize>SEPARATED * apart, separated);
  v128.store(first + <usize>EMPLOYED * apart, f64x2.add(f64x2.sub(e, separated), hired));
  v128.store(first + <usize>VACANCIES * apart, f64x2.add(f64x2.sub(v, hired), opened));
  return hired;
}

function hire(progress: f64): void {
  const along = f64x2.splat(progress);
  const first = vectors;
  const apart = stride;
  for (let i: usize = 0; i < apart; i += 16) {
    const applicants = f64x2.pmax(v128.load(singleProduct + i), f64x2.splat(TINY));
    const hired = inline.always(employ(first + i, apart, along, applicants));
    inline.always(storePairs(i, v128.load(first + i + <usize>VACANCIES * apart), f64x2.div(hired, applicants)));
  }
}

/** The job seekers' side: some find work, and the rest move up a cohort. */
function search(): void {
  const unemployed = at(UNEMPLOYED);
  const separations = at(SEPARATED);
  const inverseReach = at(INVERSE_REACH);
  const firstCohort = at(SPELLS);
  const lastCohort = at(SPELLS + cohorts - 1);
  const one = f64x2.splat(1);
  for (let i: usize = 0; i < stride; i += 16) {
    const pairs = pairProduct + (i << 1);
    const found = v128.shuffle<f64>(v128.load(pairs), v128.load(pairs, 16), 1, 3);
    const remaining = f64x2.sub(one, f64x2.pmin(f64x2.mul(found, v128.load(inverseReach + i)), one));
    let entering = v128.load(separations + i);
    v128.store(unemployed + i, f64x2.add(f64x2.mul(v128.load(unemployed + i), remaining), entering));
    for (let cohort = firstCohort; cohort < lastCohort; cohort += stride) {
      const leaving = f64x2.mul(v128.load(cohort + i), remaining);
      v128.store(cohort + i, entering);
      entering = leaving;
    }
    v128.store(lastCohort + i, f64x2.add(f64x2.mul(v128.load(lastCohort + i), remaining), entering));
  }
}

function keepPeaks(): void {
  for (let i: usize = 0; i < stride; i += 16) {
    const u = v128.load(at(UNEMPLOYED) + i);
    const workers = f64x2.pmax(f64x2.add(v128.load(at(EMPLOYED) + i), u), f64x2.splat(TINY));
    v128.store(at(PEAK) + i, f64x2.pmax(v128.load(at(PEAK) + i), f64x2.div(u, workers)));
  }
}

function accumulate(): void {
  const employed = at(EMPLOYED);
  const unemployed = at(UNEMPLOYED);
  const lastCohort = at(SPELLS + cohorts - 1);
  for (let i: usize = 0; i < stride; i += 16) {
    const e = v128.load(employed + i);
    const u = v128.load(unemployed + i);
    const longTerm = v128.load(lastCohort + i);
    const perWorker = f64x2.div(f64x2.splat(1), f64x2.pmax(f64x2.add(e, u), f64x2.splat(TINY)));
    addTo(at(SUM_EMPLOYED) + i, e);
    addTo(at(SUM_UNEMPLOYED) + i, u);
    addTo(at(SUM_LONG_TERM) + i, longTerm);
    addTo(at(SUM_UNEMPLOYMENT_RATE) + i, f64x2.mul(u, perWorker));
    addTo(at(SUM_LONG_TERM_RATE) + i, f64x2.mul(longTerm, perWorker));
  }
}

/** Call between `hire` and `search`, while the inputs hold this step's success and the unemployed are unchanged. */
function followFlows(focus: usize, vacanciesBefore: f64): void {
  const effort = f64x2.splat(load<f64>(at(UNEMPLOYED) + focus) * load<f64>(at(INVERSE_REACH) + focus));
  for (let i: usize = 0; i < stride; i += 16) {
    const success = v128.shuffle<f64>(v128.load(i << 1, INPUT), v128.load(i << 1, INPUT + 16), 1, 3);
    const efforts = f64x2.mul(v128.load(at(UNEMPLOYED) + i), v128.load(at(INVERSE_REACH) + i));
    addTo(at(OUTWARD) + i, f64x2.mul(effort, success));
    addTo(at(INWARD) + i, f64x2.mul(efforts, f64x2.splat(vacanciesBefore)));
  }
}

/** Stores a step's chances at `step`, where LOSING holds those employed before it. Call before `search`. */
function keepChances(step: usize): void {
  for (let i: usize = 0; i < stride; i += 16) {
    const pairs = pairProduct + (i << 1);
    const found = v128.shuffle<f64>(v128.load(pairs), v128.load(pairs, 16), 1, 3);
    const success = v128.shuffle<f64>(v128.load(i << 1, INPUT), v128.load(i << 1, INPUT + 16), 1, 3);
    const inverseReach = v128.load(at(INVERSE_REACH) + i);
    const employed = f64x2.pmax(v128.load(step + <usize>LOSING * stride + i), f64x2.splat(TINY));
    v128.store(step + <usize>LOSING * stride + i, f64x2.div(v128.load(at(SEPARATED) + i), employed));
    v128.store(step + <usize>FINDING * stride + i, f64x2.pmin(f64x2.mul(found, inverseReach), f64x2.splat(1)));
    v128.store(step + <usize>PER_REACH * stride + i, inverseReach);
    v128.store(step + <usize>SUCCESS * stride + i, success);
  }
}

/** Logs a vector's total at `entry`, and the focus occupation's value four numbers later. */
function logVector(entry: usize, vector: usize, focus: usize): void {
  let total = f64x2.splat(0);
  for (let i: usize = 0; i < stride; i += 16) total = f64x2.add(total, v128.load(vector + i));
  store<f64>(entry, f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1));
  store<f64>(entry, load<f64>(vector + focus), 32);
}

/** Logs a vector's total in each run of a batch. Even and odd occupations are summed apart, to round as `logVector` does. */
function logBatchVector(entry: usize, vector: usize): void {
  const place: usize = 8 * BATCH;
  const end = vector + stride;
  for (let twoRuns: usize = 0; twoRuns < place; twoRuns += 16) {
    let even = f64x2.splat(0);
    let odd = even;
    for (let address = vector + twoRuns; address < end; address += 2 * place) {
      even = f64x2.add(even, v128.load(address));
      odd = f64x2.add(odd, v128.load(address + place));
    }
    v128.store(entry + twoRuns, f64x2.add(even, odd));
  }
}

/** The first step's reach, which every later step gets from the one before it. */
function firstReach(): void {
  for (let i: usize = 0; i < stride; i += 16) storePairs(i, v128.load(at(VACANCIES) + i), f64x2.splat(0));
  multiply();
}

/**
 * Takes `steps` steps, summing over those from `first` up to `end`. A negative `focus` follows no occupation. Each step's
 * chances are stored from `path` on, unless that is 0.
 */
export function run(
  steps: i32,
  progress: usize,
  first: i32,
  end: i32,
  focus: i32,
  log: usize,
  peaks: bool,
  path: usize,
): void {
  const focusAt = (<usize>max(focus, 0)) << 3;
  firstReach();
  for (let t = 0; t < steps; t++) {
    const measured = t >= first && t < end;
    const vacanciesBefore = load<f64>(at(VACANCIES) + focusAt);
    const step = path + <usize>(t * CHANCES) * stride;
    if (path) memory.copy(step + <usize>LOSING * stride, at(EMPLOYED), stride);
    spreadEffort();
    multiplyTransposed();
    hire(load<f64>(progress + ((<usize>t) << 3)));
    if (measured && focus >= 0) followFlows(focusAt, vacanciesBefore);
    multiply();
    if (path) keepChances(step);
    search();
    if (measured) accumulate();
    if (peaks) keepPeaks();

    const entry = log + <usize>(t * LOGGED * 8);
    logVector(entry, at(EMPLOYED), focusAt);
    logVector(entry + 8, at(UNEMPLOYED), focusAt);
    logVector(entry + 16, at(VACANCIES), focusAt);
    logVector(entry + 24, at(SPELLS + cohorts - 1), focusAt);
  }
}

/** Does the same for a batch, without a focus or peaks. The log holds each of its numbers once for each run. */
export function runBatch(steps: i32, progress: usize, first: i32, end: i32, log: usize): void {
  const place: usize = 8 * BATCH;
  firstReach();
  for (let t = 0; t < steps; t++) {
    spreadEffort();
    multiplyTransposed();
    hire(load<f64>(progress + ((<usize>t) << 3)));
    multiply();
    search();
    if (t >= first && t < end) accumulate();

    const entry = log + <usize>(t * LOGGED) * place;
    logBatchVector(entry, at(EMPLOYED));
    logBatchVector(entry + place, at(UNEMPLOYED));
    logBatchVector(entry + 2 * place, at(VACANCIES));
    logBatchVector(entry + 3 * place, at(SPELLS + cohorts - 1));
  }
}

/**
 * Takes `end` steps in which each occupation moves while all the others stay at rest, with their `queue` and their chance
 * of `finding` work. Only the network's diagonal is needed. Spells are not followed.
 */
export function runAlone(progress: usize, first: i32, end: i32, queue: f64, finding: f64): void {
  const one = f64x2.splat(1);
  const tiny = f64x2.splat(TINY);
  for (let t = 0; t < end; t++) {
    const along = f64x2.splat(load<f64>(progress + ((<usize>t) << 3)));
    for (let i: usize = 0; i < stride; i += 16) {
      const own = v128.load(at(OWN) + i);
      const elsewhere = v128.load(at(ELSEWHERE) + i);
      const u = v128.load(at(UNEMPLOYED) + i);
      const reach = f64x2.add(f64x2.mul(own, v128.load(at(VACANCIES) + i)), elsewhere);
      const inverseReach = f64x2.div(one, f64x2.pmax(reach, tiny));
      const outsiders = f64x2.mul(elsewhere, f64x2.splat(queue));
      const applicants = f64x2.pmax(f64x2.add(f64x2.mul(f64x2.mul(own, u), inverseReach), outsiders), tiny);
      const success = f64x2.div(inline.always(employ(vectors + i, stride, along, applicants)), applicants);
      const found = f64x2.add(f64x2.mul(own, success), f64x2.mul(elsewhere, f64x2.splat(finding)));
      const remaining = f64x2.sub(one, f64x2.pmin(f64x2.mul(found, inverseReach), one));
      v128.store(at(UNEMPLOYED) + i, f64x2.add(f64x2.mul(u, remaining), v128.load(at(SEPARATED) + i)));
    }
    if (t >= first) accumulate();
  }
}
