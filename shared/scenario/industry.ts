// Reads `industry`, the work that a scenario takes away from whole industries, and checks it against an economy.
import { sum } from "d3-array";
import type { Economy } from "../economy/economy.ts";
import { findIndustry } from "../economy/industries.ts";
import { InputError, quote } from "../errors.ts";
import { readItems } from "./edits.ts";
import type { IndustryLoss } from "./lists.ts";

export function readIndustry({ name, industries: known }: Economy, given: unknown): IndustryLoss[] {
  const find = (text: string) => {
    if (known) return findIndustry(known, text);
    throw new InputError(`industry does not apply to ${quote(name)}, which has no industries. Use set.`, {
      parameter: "industry",
    });
  };
  const items = readItems("industry", given, { read: (text) => find(text).naics, name: (code) => find(code).title });
  const shares = new Map(items.map(({ codes: [code], value }) => [code, value]));
  // An industry's own share overrides its sector's, and so counts only where the two differ.
  const changes = Array.from(shares, ([code, share]) => ({ ...find(code), share })).filter(
    ({ naics, sector, share }) => share !== ((naics !== sector && shares.get(sector)) || 0),
  );
  return changes.map(({ naics, title, jobs, share }) => {
    const overridden = sum(changes, (part) => (part.sector === naics && part.naics !== naics ? part.jobs : 0));
    return { code: naics, title, share, work_lost: Math.round(share * (jobs - overridden)) };
  });
}
