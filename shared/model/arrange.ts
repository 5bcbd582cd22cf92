import { seededRandom } from "./random.ts";

export type Arrangement = "given" | "shuffled" | "sorted";

/** For each occupation, the one whose level it gets. */
export function deal(levels: Float64Array, arrangement: Arrangement, seed: number): number[] {
  const order = Array.from(levels.keys());
  if (arrangement === "sorted") order.sort((a, b) => levels[a] - levels[b]);
  if (arrangement === "shuffled") {
    // Spelled out, because a seed in a published link must give the same order for good.
    const random = seededRandom(seed);
    for (let i = order.length - 1; i > 0; i--) {
      const j = Math.floor(random() * (i + 1));
      [order[i], order[j]] = [order[j], order[i]];
    }
  }
  return order;
}
