import { extent } from "d3-array";
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { US_2016 } from "../../shared/economy/us/index.ts";
import { weightsFrom } from "../../shared/model/network.ts";
import { top } from "../../shared/report/ranking.ts";
import { round } from "../../shared/round.ts";
import { buildMarket, defaultMarket } from "../../shared/scenario/market.ts";

const LINKS_EACH = 2;

/**
 * `ties` are where each occupation's workers most readily go, and `sources` the occupations with a tie to it, both
 * strongest first. Discounting a destination's popularity keeps a few hubs from taking all the ties.
 */
function strongestTies(): { ties: number[][]; sources: number[][] } {
  const { network } = buildMarket(defaultMarket(US_2016));
  const indices = Array.from(US_2016.occupations.keys());
  const weights = indices.map((i) => weightsFrom(network, i));
  const popularity = indices.map((j) => weights.reduce((total, row, i) => total + (i === j ? 0 : row[j]), 0));
  const strength = (i: number, j: number) => (i === j ? 0 : weights[i][j] / Math.sqrt(popularity[j]));
  const ties = indices.map((i) => top(indices, (j) => strength(i, j), LINKS_EACH));
  const sources = indices.map((j) =>
    indices.filter((i) => ties[i].includes(j)).sort((a, b) => strength(b, j) - strength(a, j)),
  );
  return { ties, sources };
}

/** Lays out the mobility map in the unit square. d3-force is seeded, so every build gives the same one. */
export function generate() {
  const { ties, sources } = strongestTies();
  const pairs = ties.flatMap((ends, i) => ends.map((j) => [Math.min(i, j), Math.max(i, j)]));
  const links = [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];
  const nodes = US_2016.occupations.map(({ jobs }) => ({
    x: Number.NaN,
    y: Number.NaN,
    radius: 4 + Math.sqrt(jobs) / 130,
  }));
  forceSimulation(nodes)
    .force("link", forceLink(links.map(([source, target]) => ({ source, target }))).distance(24))
    .force("charge", forceManyBody().strength(-45))
    .force(
      "collide",
      forceCollide<(typeof nodes)[number]>((node) => node.radius),
    )
    .force("x", forceX().strength(0.09))
    .force("y", forceY().strength(0.09))
    .stop()
    .tick(300);
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const [low = 0, high = 1] = extent(nodes, (node) => node[axis]);
    return nodes.map((node) => round((node[axis] - low) / (high - low), 3));
  });
  return { x, y, links, ties, sources };
}
