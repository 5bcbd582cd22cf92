import { compileKernel } from "#kernel";
import { remembered } from "../../lazy.ts";
import { type CareerPlan, type Careers, countEnds } from "../careers.ts";
import type { DemandPath, Engine, Headcounts, Plan, Sums } from "../engine.ts";
import type { Fitted } from "../fit.ts";
import type { Market, Rate, State } from "../market.ts";
import type { Network } from "../network.ts";
import { tabulate } from "../vector.ts";
import * as layout from "./layout.ts";
import { packNetwork } from "./pack.ts";
import { align, type PackedNetwork, padded } from "./slices.ts";

type StoredPath = [address: number, stride: number, stored: number, steps: number];

interface Kernel {
  memory: WebAssembly.Memory;
  setNetwork(matrices: number, wide: boolean, batched: boolean, singleProduct: number, pairProduct: number): void;
  setVectors(address: number, bytesEach: number, cohorts: number): void;
  setRates(efficiency: number, separationSpeed: number, openingSpeed: number): void;
  run(
    steps: number,
    progress: number,
    first: number,
    end: number,
    focus: number,
    log: number,
    peaks: boolean,
    path: number,
  ): void;
  passBackward(...args: [...path: StoredPath, pay: number, working: number, seeking: number]): void;
  passForward(...args: [...path: StoredPath, working: number, seeking: number]): void;
  runBatch(steps: number, progress: number, first: number, end: number, log: number): void;
  runAlone(progress: number, first: number, end: number, queue: number, finding: number): void;
}

const PAGE = 65_536;
/** The passes over careers work on this many vectors: pay, and two each for workers and for seekers. */
const CAREER_VECTORS = 5;

// Every run shares one instance. That is safe because a run is synchronous, starts from cleared vectors, and
// returns copies.
let instance: Kernel | undefined;
let loaded: PackedNetwork | undefined;
const packings = new WeakMap<Network, Map<number, PackedNetwork>>();

function cachedPacking(network: Network, runs: number): PackedNetwork {
  const byRuns = remembered(packings, network, () => new Map());
  return remembered(byRuns, runs, () => packNetwork(network, runs));
}

/** The kernel with `packed` in place, cleared memory up to `bytes`, and `more` after that. */
function prepare(packed: PackedNetwork, bytes: number, more: number): Kernel {
  instance ??= new WebAssembly.Instance(compileKernel()).exports as unknown as Kernel;
  const missing = bytes + more - instance.memory.buffer.byteLength;
  if (missing > 0) instance.memory.grow(Math.ceil(missing / PAGE));
  const memory = new Uint8Array(instance.memory.buffer);
  memory.fill(0, 0, packed.address).fill(0, packed.address + packed.image.length, bytes);
  if (loaded !== packed) {
    memory.set(packed.image, packed.address);
    instance.setNetwork(packed.address, packed.wide, packed.runs > 1, packed.singleProduct, packed.pairProduct);
    loaded = packed;
  }
  return instance;
}

/** Gives each of a vector's `runs` the same values. */
function setAll(vector: Float64Array, values: Rate, runs: number) {
  if (typeof values === "number") vector.fill(values);
  else if (runs === 1) vector.set(values);
  else for (let i = 0; i < values.length; i++) for (let run = 0; run < runs; run++) vector[i * runs + run] = values[i];
}

/** WebAssembly's memory never shrinks, and following careers for a century leaves 12 MB of it. The next run starts afresh. */
export function releaseKernel() {
  [instance, loaded] = [undefined, undefined];
}

export const kernelMemoryBytes = () => instance?.memory.buffer.byteLength ?? 0;

/** The kernel with a market, its state and its demand in place, once for each of `runs`, and room for `spare` vectors. */
export function load(market: Market, start: State, demand: DemandPath, runs = 1, spare = 0) {
  const { size } = market.network;
  const steps = demand.progress.length;
  const packed = cachedPacking(market.network, runs);
  const stride = 8 * runs * padded(size);
  const vectorsAt = packed.address + packed.image.length;
  const progressAt = vectorsAt + (layout.SPELLS + start.spells.length) * stride;
  const logAt = progressAt + align(8 * steps);
  const spareAt = logAt + 8 * runs * layout.LOGGED * steps;
  const kernel = prepare(packed, spareAt, spare * stride);
  const { buffer } = kernel.memory;
  const vector = (index: number) => new Float64Array(buffer, vectorsAt + index * stride, runs * size);
  const set = (index: number, values: Rate) => setAll(vector(index), values, runs);

  set(layout.DEMAND_FROM, demand.from);
  set(layout.DEMAND_TO, demand.to);
  set(layout.EMPLOYED, start.employed);
  set(layout.UNEMPLOYED, start.unemployed);
  set(layout.VACANCIES, start.vacancies);
  set(layout.SEPARATION_RATE, market.separationRate);
  set(layout.VACANCY_RATE, market.vacancyRate);
  for (const [k, cohort] of start.spells.entries()) set(layout.SPELLS + k, cohort);
  new Float64Array(buffer, progressAt, steps).set(demand.progress);
  kernel.setVectors(vectorsAt, stride, start.spells.length);
  kernel.setRates(market.efficiency, market.separationAdjustment, market.openingAdjustment);

  const copy = (index: number, run = 0) => {
    const values = vector(index);
    return runs === 1 ? values.slice() : tabulate(size, (i) => values[i * runs + run]);
  };
  const sums = (run = 0): Sums => ({
    employed: copy(layout.SUM_EMPLOYED, run),
    unemployed: copy(layout.SUM_UNEMPLOYED, run),
    longTerm: copy(layout.SUM_LONG_TERM, run),
    unemploymentRate: copy(layout.SUM_UNEMPLOYMENT_RATE, run),
    longTermRate: copy(layout.SUM_LONG_TERM_RATE, run),
  });
  const log = new Float64Array(buffer, logAt, runs * layout.LOGGED * steps);
  /** The nation's, from 0, or the focus's, from 4. */
  const headcounts = (from: number, run = 0): Headcounts => {
    const logged = (k: number) => tabulate(steps, (t) => log[(t * layout.LOGGED + from + k) * runs + run]);
    return { employed: logged(0), unemployed: logged(1), vacancies: logged(2), longTerm: logged(3) };
  };
  return { kernel, buffer, progressAt, logAt, spareAt, stride, vector, copy, sums, headcounts };
}

/** Window sums when each occupation is shocked alone, with all others at rest. The long-term sums are not valid. */
export function sumsAlone(
  { market, steady, matching, own }: Fitted,
  { demand, window: [first, end] }: Pick<Plan, "demand" | "window">,
): Sums {
  const { kernel, progressAt, vector, sums } = load(market, steady, demand);
  vector(layout.OWN).set(own);
  vector(layout.ELSEWHERE).set(tabulate(own.length, (i) => 1 - own[i] * steady.vacancies[i]));
  kernel.runAlone(progressAt, first, end, matching.queue, matching.finding);
  return sums();
}

/** Makes both passes over the `stored` steps that a run has left in the spare vectors, after the first few. */
function followCareers(memory: ReturnType<typeof load>, stored: number, plan: CareerPlan): Careers {
  const { kernel, buffer, spareAt, stride } = memory;
  const { pay, origins, steps = stored } = plan;
  const path: StoredPath = [spareAt + CAREER_VECTORS * stride, stride, stored, steps];
  const [workingAt, seekingAt] = [spareAt + stride, spareAt + 3 * stride];
  const [working, seeking] = [workingAt, seekingAt].map((address) => new Float64Array(buffer, address, stride / 4));
  new Float64Array(buffer, spareAt, (CAREER_VECTORS * stride) / 8).fill(0).set(pay);
  kernel.passBackward(...path, spareAt, workingAt, seekingAt);
  const [paid, stepsOut] = [0, 1].map((lane) => tabulate(pay.length, (i) => working[2 * i + lane]));
  const ends = origins.map((origin) => {
    working.fill(0)[origin] = 1;
    seeking.fill(0);
    kernel.passForward(...path, workingAt, seekingAt);
    return countEnds(origin, pay, working.subarray(0, pay.length), seeking);
  });
  return { paid, stepsOut, ends };
}

/** Runs a plan in WebAssembly. */
export const kernelEngine: Engine = (market, start, { demand, window, focus, peaks = false, careers }) => {
  const steps = demand.progress.length;
  const memory = load(market, start, demand, 1, careers ? CAREER_VECTORS + layout.CHANCES * steps : 0);
  const { kernel, progressAt, logAt, spareAt, stride, copy, sums, headcounts } = memory;
  kernel.run(steps, progressAt, ...window, focus ?? -1, logAt, peaks, careers ? spareAt + CAREER_VECTORS * stride : 0);
  return {
    end: {
      employed: copy(layout.EMPLOYED),
      unemployed: copy(layout.UNEMPLOYED),
      vacancies: copy(layout.VACANCIES),
      spells: start.spells.map((_, k) => copy(layout.SPELLS + k)),
    },
    national: headcounts(0),
    sums: sums(),
    peak: copy(layout.PEAK),
    focus:
      focus === undefined
        ? undefined
        : { headcounts: headcounts(4), outward: copy(layout.OUTWARD), inward: copy(layout.INWARD) },
    careers: careers && followCareers(memory, steps, careers),
  };
};
