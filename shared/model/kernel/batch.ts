import type { DemandPath, Headcounts, Sums, Window } from "../engine.ts";
import type { Market, State } from "../market.ts";
import { kernelEngine, load } from "./engine.ts";
import { BATCH, DEMAND_TO, EMPLOYED } from "./layout.ts";

/** The parts of a `Trace` that a batch gives. */
export interface BatchTrace {
  end: Pick<State, "employed">;
  national: Headcounts;
  /** Only if a window was given. */
  sums?: Sums;
}

/**
 * Runs up to `BATCH` paths of demand that differ only in `to`, with one pass over the network for all of them. The
 * numbers are exactly those of `kernelEngine`.
 */
export function runBatch(market: Market, start: State, paths: DemandPath[], window?: Window): BatchTrace[] {
  const [first, end] = window ?? [0, 0];
  // A batch takes as long however few of its runs are used.
  if (paths.length === 1) {
    const trace = kernelEngine(market, start, { demand: paths[0], window: [first, end] });
    return [{ ...trace, sums: window && trace.sums }];
  }
  const steps = paths[0].progress.length;
  const { kernel, progressAt, logAt, vector, copy, sums, headcounts } = load(market, start, paths[0], BATCH);
  const targets = vector(DEMAND_TO);
  for (const [run, { to }] of paths.entries()) for (let i = 0; i < to.length; i++) targets[i * BATCH + run] = to[i];
  kernel.runBatch(steps, progressAt, first, end, logAt);
  return paths.map((_, run) => ({
    end: { employed: copy(EMPLOYED, run) },
    national: headcounts(0, run),
    sums: window && sums(run),
  }));
}
