import { fromRows, type Sparse } from "./sparse.ts";

/**
 * How readily a job seeker from `i` applies to a vacancy in `j`. The matrix is dense, but is never stored so:
 *
 *     A[i][j] = sparse[i][j] + push[i] · between[group[i]][group[j]] · pull[j]
 *
 * Only the ratios within a row matter. Treat a network as immutable: the kernel keeps a packed copy of it. Networks that
 * share `sparse.column` must share `sparse.start` and `group` too.
 */
export interface Network {
  size: number;
  groups: number;
  group: Int32Array;
  sparse: Sparse;
  push: Float64Array;
  /** `groups` × `groups`, by rows. */
  between: Float64Array;
  pull: Float64Array;
}

/** The frictionless comparison: anyone can take any job. */
export function completeNetwork(size: number): Network {
  return {
    size,
    groups: 1,
    group: new Int32Array(size),
    sparse: fromRows(Array.from({ length: size }, () => [])),
    push: new Float64Array(size).fill(1),
    between: Float64Array.of(1),
    pull: new Float64Array(size).fill(1 / size),
  };
}

/** The part of `A[i][j]` that comes from the two occupations' groups. */
export function groupTerm({ groups, group, push, between, pull }: Network, i: number, j: number): number {
  return push[i] * between[group[i] * groups + group[j]] * pull[j];
}

/** A x */
export function times(network: Network, x: Float64Array): Float64Array {
  const { size, groups, group, push, between, pull } = network;
  const { start, column, weight } = network.sparse;
  const gathered = new Float64Array(groups);
  for (let j = 0; j < size; j++) gathered[group[j]] += pull[j] * x[j];
  const mixed = new Float64Array(groups);
  for (let g = 0; g < groups; g++) {
    for (let h = 0; h < groups; h++) mixed[g] += between[g * groups + h] * gathered[h];
  }
  const product = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    let total = push[i] * mixed[group[i]];
    for (let k = start[i], end = start[i + 1]; k < end; k++) total += weight[k] * x[column[k]];
    product[i] = total;
  }
  return product;
}

/** Aᵀ y */
export function transposedTimes(network: Network, y: Float64Array): Float64Array {
  const { size, groups, group, push, between, pull } = network;
  const { start, column, weight } = network.sparse;
  const gathered = new Float64Array(groups);
  for (let i = 0; i < size; i++) gathered[group[i]] += push[i] * y[i];
  const mixed = new Float64Array(groups);
  for (let g = 0; g < groups; g++) {
    for (let h = 0; h < groups; h++) mixed[h] += between[g * groups + h] * gathered[g];
  }
  const product = pull.map((share, j) => share * mixed[group[j]]);
  for (let i = 0; i < size; i++) {
    const each = y[i];
    for (let k = start[i], end = start[i + 1]; k < end; k++) product[column[k]] += weight[k] * each;
  }
  return product;
}

export function unit(size: number, index: number): Float64Array {
  const vector = new Float64Array(size);
  vector[index] = 1;
  return vector;
}

/** `A[i][j]` for every `j`. */
export const weightsFrom = (network: Network, i: number) => transposedTimes(network, unit(network.size, i));

/** `A[i][j]` for every `i`. */
export const weightsTo = (network: Network, j: number) => times(network, unit(network.size, j));
