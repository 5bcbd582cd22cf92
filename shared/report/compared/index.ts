import { LRUCache } from "lru-cache";
import prebuilt from "../../../generated/digests.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { type Digest, type DigestInput, type DigestName, digestKey, makeDigest } from "./digests.ts";

const newDigestCache = () => new LRUCache<string, object>({ maxSize: 100 });
/** Roughly in proportion to the memory that each takes. */
const SIZES = { headlines: 2, totals: 1, years: 10, careers: 10 };

/** A scenario's digest. The presets' national comparisons are prebuilt; others are run, and recent ones are cached. */
export function digest<Name extends DigestName>(name: Name, scenario: DigestInput<Name>) {
  const [key, recent] = [digestKey(name, scenario), scenario.economy.keep(newDigestCache)];
  const known = recent.get(key) ?? (key in prebuilt ? JSON.parse(prebuilt[key]) : makeDigest(name, scenario));
  recent.set(key, known, { size: SIZES[name] });
  return known as Digest<Name>;
}

export const isPrebuilt = (name: DigestName, scenario: Scenario) => digestKey(name, scenario) in prebuilt;
