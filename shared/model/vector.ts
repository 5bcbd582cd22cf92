export function sum(values: ArrayLike<number>, from = 0, to = values.length): number {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total;
}

export function mean(values: ArrayLike<number>, from = 0, to = values.length): number {
  return sum(values, from, to) / (to - from);
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** A vector of `length` values, each from its index. */
export function tabulate(length: number, value: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = value(i);
  return values;
}

/** The index and size of the largest difference. NaN counts as infinite. */
export function widestGap(a: Float64Array, b: Float64Array): [at: number, gap: number] {
  let [at, widest] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    const gap = Math.abs(a[i] - b[i]);
    if (!Number.isFinite(gap)) return [i, Number.POSITIVE_INFINITY];
    if (gap > widest) [at, widest] = [i, gap];
  }
  return [at, widest];
}

/** Pearson's correlation. Each pair counts alike, or by its weight. */
export function correlation(a: ArrayLike<number>, b: ArrayLike<number>, weights = tabulate(a.length, () => 1)): number {
  const [x, y] = [a, b].map((values) => {
    const centre = dot(weights, Float64Array.from(values)) / sum(weights);
    return weights.map((weight, i) => Math.sqrt(weight) * (values[i] - centre));
  });
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}
