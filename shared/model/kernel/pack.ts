// Laying a network out costs more than a short run on it. Networks that differ only in their numbers, as those of the
// states do, share one layout.

import { remembered } from "../../lazy.ts";
import type { Network } from "../network.ts";
import { layOut, type PackedNetwork } from "./slices.ts";

const networkWeights = ({ sparse, push, between, pull }: Network) => [sparse.weight, push, between, pull];

/** Lays out a network with each weight replaced by its index, to record where each weight goes. Index 0 is padding. */
function packingTemplate(network: Network, runs: number) {
  let places = 1;
  const [weight, push, between, pull] = networkWeights(network).map(({ length }) => {
    const numbered = new Float64Array(length);
    for (let k = 0; k < length; k++) numbered[k] = places++;
    return numbered;
  });
  const { weights, ...packed } = layOut(
    { ...network, sparse: { ...network.sparse, weight }, push, between, pull },
    runs,
  );
  return { packed, places, blocks: weights.map((block) => ({ at: block.byteOffset, sources: new Int32Array(block) })) };
}

/** For each pattern of links, a template by the number of runs. */
const templates = new WeakMap<Int32Array, Map<number, ReturnType<typeof packingTemplate>>>();

function gather(target: Float64Array, values: Float64Array, sources: Int32Array) {
  for (let k = 0; k < sources.length; k++) target[k] = values[sources[k]];
}

export function packNetwork(network: Network, runs = 1): PackedNetwork {
  const byRuns = remembered(templates, network.sparse.column, () => new Map());
  const template = remembered(byRuns, runs, () => packingTemplate(network, runs));
  const values = new Float64Array(template.places);
  let place = 1;
  for (const part of networkWeights(network)) {
    values.set(part, place);
    place += part.length;
  }
  const image = template.packed.image.slice();
  for (const { at, sources } of template.blocks)
    gather(new Float64Array(image.buffer, at, sources.length), values, sources);
  return { ...template.packed, image };
}
