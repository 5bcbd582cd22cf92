import { createAccelerator } from "./anderson.ts";
import { type Network, times, transposedTimes } from "./network.ts";
import { tabulate, widestGap } from "./vector.ts";

const TOLERANCE = 1e-11;
const DEPTH = 12;
/** Acceleration can cycle without converging, so fall back to plain iteration after this many passes. */
const ACCELERATED_PASSES = 300;
const MOST_PASSES = 3000;
/** How far, in logarithms, acceleration may go beyond a plain pass. */
const LONGEST_LEAP = 2;

/** No scaling exists. `occupation` is the one that is furthest from balance. */
export class Unbalanced extends RangeError {
  constructor(readonly occupation: number) {
    super("The moves cannot be balanced.");
  }
}

export type Scaling = Record<"rows" | "columns", Float64Array>;

/** Sinkhorn's scaling: the factors with which each row and each column of `moves` sums to its occupation's `leavers`. */
export function balance(moves: Network, leavers: Float64Array): Scaling {
  const { size } = moves;
  const accelerate = createAccelerator(DEPTH);
  let x: Float64Array = new Float64Array(size);
  for (let pass = 1; ; pass++) {
    const columns = tabulate(size, (j) => Math.exp(x[j]));
    const sent = times(moves, columns);
    const rows = tabulate(size, (i) => leavers[i] / sent[i]);
    const received = transposedTimes(moves, rows);
    const image = tabulate(size, (j) => Math.log(leavers[j] / received[j]));
    const [worst, gap] = widestGap(x, image);
    if (gap < TOLERANCE) return { rows, columns };
    if (pass === MOST_PASSES || gap === Number.POSITIVE_INFINITY) throw new Unbalanced(worst);
    const proposal = pass <= ACCELERATED_PASSES ? accelerate(x, image) : image;
    x = widestGap(image, proposal)[1] < LONGEST_LEAP ? proposal : image;
  }
}
