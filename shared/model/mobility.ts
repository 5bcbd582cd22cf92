import type { Network } from "./network.ts";
import { type Sparse, transpose } from "./sparse.ts";
import { sum } from "./vector.ts";

/** A move from `j` to `i` is weaker evidence that workers can go from `i` to `j`. */
const REVERSE_WEIGHT = 0.5;
/** Each occupation's own moves are mixed with this many pseudo-counts that follow its group's pattern. */
export const PRIOR_MOVES = 200;

function groupPattern(moves: Sparse, group: Int32Array, groups: number) {
  const between = new Float64Array(groups * groups).fill(0.5);
  const arrivals = new Float64Array(group.length).fill(1);
  for (let i = 0; i < group.length; i++) {
    for (let k = moves.start[i]; k < moves.start[i + 1]; k++) {
      between[group[i] * groups + group[moves.column[k]]] += moves.weight[k];
      arrivals[moves.column[k]] += moves.weight[k];
    }
  }
  const leaving = Array.from({ length: groups }, (_, g) => sum(between, g * groups, (g + 1) * groups));
  const arriving = new Float64Array(groups);
  for (let j = 0; j < group.length; j++) arriving[group[j]] += arrivals[j];
  return {
    between: between.map((count, k) => count / leaving[Math.floor(k / groups)]),
    pull: arrivals.map((count, j) => count / arriving[group[j]]),
  };
}

/**
 * Where workers go when they change occupation: thin survey counts, shrunk toward the pattern of their groups.
 * `moves` has no diagonal, and `group` numbers the groups from 0. The result's diagonal is 0; see `withStay`.
 */
export function smoothMoves(moves: Sparse, group: Int32Array, prior = PRIOR_MOVES): Network {
  const size = group.length;
  const groups = Math.max(...group) + 1;
  const { between, pull } = groupPattern(moves, group, groups);
  const reversed = transpose(moves);
  const push = new Float64Array(size);
  const start = new Int32Array(size + 1);
  const column = new Int32Array(2 * moves.column.length + size);
  const weight = new Float64Array(column.length);
  const slotOf = new Int32Array(size).fill(-1);
  let end = 0;

  for (let i = 0; i < size; i++) {
    const add = (j: number, evidence: number) => {
      if (slotOf[j] < start[i]) {
        slotOf[j] = end;
        column[end++] = j;
      }
      weight[slotOf[j]] += evidence;
    };
    for (let k = moves.start[i]; k < moves.start[i + 1]; k++) add(moves.column[k], moves.weight[k]);
    for (let k = reversed.start[i]; k < reversed.start[i + 1]; k++) {
      add(reversed.column[k], REVERSE_WEIGHT * reversed.weight[k]);
    }
    const total = sum(weight, start[i], end) + prior;
    for (let k = start[i]; k < end; k++) weight[k] /= total;

    // The group term also reaches the occupation itself; a negative diagonal entry cancels that.
    const own = between[group[i] * groups + group[i]] * pull[i];
    push[i] = prior / total / (1 - own);
    add(i, -push[i] * own);
    start[i + 1] = end;
  }
  const sparse = { start, column: column.slice(0, end), weight: weight.slice(0, end) };
  return { size, groups, group, sparse, push, between, pull };
}

/** Gives weight `stay` to a job seeker's own occupation and the rest to the smoothed moves. */
export function withStay(mobility: Network, stay: number): Network {
  const { start, column } = mobility.sparse;
  const weight = mobility.sparse.weight.slice();
  for (let i = 0; i < mobility.size; i++) {
    for (let k = start[i]; k < start[i + 1]; k++) weight[k] = (1 - stay) * weight[k] + (column[k] === i ? stay : 0);
  }
  return { ...mobility, sparse: { start, column, weight }, push: mobility.push.map((push) => (1 - stay) * push) };
}
