// Pieces of work take turns, so that a machine whose speed drifts treats them all alike.
import { median } from "d3-array";

/** In milliseconds. */
export interface Cost {
  elapsed: number;
  cpu: number;
}

export type Job = [name: string, run: () => Promise<Cost>];

/** `cpuMs` reads the clock of whichever process does the work. */
export async function costOf(work: () => unknown, cpuMs: () => number): Promise<Cost> {
  const [start, cpu] = [performance.now(), cpuMs()];
  await work();
  return { elapsed: performance.now() - start, cpu: cpuMs() - cpu };
}

const shown = (costs: Cost[], kind: keyof Cost) => `${median(costs, (cost) => cost[kind])?.toFixed(1)} ms`.padStart(11);

/** The median of each round's own ratio. */
const ratio = (costs: Cost[], base: Cost[], kind: keyof Cost) =>
  `${median(costs, (cost, round) => cost[kind] / base[round][kind])?.toFixed(2)}×`.padStart(8);

/** Prints what each job costs, and its ratio to the first job. */
export async function inTurns(title: string, jobs: Job[], rounds: number, warmUp = 0) {
  console.log(`\n${title}`);
  const costs = jobs.map((): Cost[] => []);
  for (let round = -warmUp; round < rounds; round++) {
    const order = [...jobs.keys()];
    for (const k of round % 2 ? order.reverse() : order) {
      const cost = await jobs[k][1]();
      if (round >= 0) costs[k].push(cost);
    }
  }
  for (const [k, [name]] of jobs.entries()) {
    const column = (kind: keyof Cost) => shown(costs[k], kind) + ratio(costs[k], costs[0], kind);
    console.log(`  ${name.padEnd(44)} ${column("elapsed")}   CPU ${column("cpu")}`);
  }
}
