import { LRUCache } from "lru-cache";
import prebuilt from "../../../generated/digests.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { type Digest, type DigestInput, type DigestName, digestKey, makeDigest } from "./digests.ts";

const newDigestCache = () => new LRUCache<string, object>({ max: 48 });

/** A scenario's digest. The presets' national comparisons are prebuilt; others are run, and recent ones are cached. */
export function digest<Name extends DigestName>(name: Name, scenario: DigestInput<Name>) {
  const [key, recent] = [digestKey(name, scenario), scenario.economy.keep(newDigestCache)];
  const known = recent.get(key) ?? (key in prebuilt ? JSON.parse(prebuilt[key]) : makeDigest(name, scenario));
  recent.set(key, known);
  return known as Digest<Name>;
}

export const isPrebuilt = (name: DigestName, scenario: Scenario) => digestKey(name, scenario) in prebuilt;
