import { CODES, type CodeMatch, lookUp, outsideModel, readingsOf } from "../codes.ts";
import { CODE_SYSTEMS } from "../types.ts";
import type { Hit, Hits } from "./types.ts";

function hitsOf({ system, code, title, shares }: CodeMatch): Hit[] {
  const [family, year] = system.split("-");
  const matched = `${code} ${title} (${family === "soc" ? "SOC" : "Census"} ${year})`;
  return shares.map(([occupation]) => ({ occupation, matched }));
}

const withoutSystem = (query: string) => query.replace(/^(soc|census|o\*?net)\b[\s:]*/i, "");

/** The occupations of the codes that begin with what has been typed so far. */
export function completeCode(query: string): Hit[] {
  const start = withoutSystem(query)
    .replace(/\s/g, "")
    .replace(/\p{Pd}/gu, "-");
  if (!/^\d(\d-?\d{0,3})?$/.test(start)) return [];
  const begins = (code: string) => code.startsWith(start) || code.replace("-", "").startsWith(start);
  return CODE_SYSTEMS.flatMap((system) =>
    Object.keys(CODES[system])
      .filter(begins)
      .sort()
      .flatMap((code) => lookUp(system, code) ?? []),
  ).flatMap(hitsOf);
}

/** Every occupation that a code falls in, in any system, or undefined if the query is not a code. */
export function searchCode(query: string): Hits | undefined {
  const readings = readingsOf(withoutSystem(query));
  if (readings.length === 0) return undefined;
  const hits = readings.flatMap(hitsOf);
  return readings[0].shares.length > 0 ? { hits } : { hits, message: outsideModel(readings[0]) };
}
