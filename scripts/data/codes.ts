import { group, sum } from "d3-array";
import { CODE_SYSTEMS, type CodeEntry, type CodeSystem, type Codes } from "../../shared/economy/types.ts";
import { check, type Tables } from "./tables.ts";

export function compileCodes({ codes, occupations }: Tables): Codes {
  const indexOf = new Map(occupations.map(({ code }, index) => [code, index]));
  const entry = (rows: Tables["codes"]): CodeEntry => {
    const [{ system, code, title }] = rows;
    check(
      Math.abs(sum(rows, (row) => row.share) - 1) < 0.002,
      `codes.csv: the shares of ${system} ${code} do not sum to 1.`,
    );
    const shares = rows.flatMap(({ occupation, share }): [number, number][] => {
      if (!occupation) return [];
      const index = indexOf.get(occupation);
      check(
        index !== undefined && share !== undefined,
        `codes.csv: ${system} ${code} needs a known occupation and a share.`,
      );
      return [[index, share]];
    });
    return [title, ...shares.sort((a, b) => b[1] - a[1] || a[0] - b[0])];
  };
  const bySystem = group(
    codes,
    (row) => row.system,
    (row) => row.code,
  );
  const compiled = CODE_SYSTEMS.map((system) => {
    const rows = bySystem.get(system);
    check(rows, `codes.csv has no ${system} codes.`);
    return [system, Object.fromEntries([...rows].map(([code, parts]) => [code, entry(parts)]))];
  });
  return Object.fromEntries(compiled);
}

export type Part<Row> = Row & { share: number };

/** For each of `size` occupations, the rows whose code falls in it, each with the share that does. */
export function distribute<Row>(
  rows: Iterable<Row>,
  codeOf: (row: Row) => string,
  system: Codes[CodeSystem],
  size: number,
) {
  const parts = Array.from({ length: size }, (): Part<Row>[] => []);
  for (const row of rows) {
    const entry = system[codeOf(row)];
    check(entry, `${codeOf(row)} is not in codes.csv.`);
    const [, ...shares] = entry;
    for (const [index, share] of shares) parts[index].push({ ...row, share });
  }
  return parts;
}

export function weightedMean<Row>(rows: Row[], value: (row: Row) => number | undefined, weight: (row: Row) => number) {
  const known = rows.filter((row) => value(row) !== undefined);
  const total = sum(known, weight);
  return total > 0 ? sum(known, (row) => (value(row) ?? 0) * weight(row)) / total : undefined;
}

/** A count summed over each occupation's codes, by share. It is undefined for one that has none of them. */
export function totals<Row>(
  rows: Row[],
  codeOf: (row: Row) => string,
  count: (row: Row) => number,
  system: Codes[CodeSystem],
  size: number,
) {
  return distribute(rows, codeOf, system, size).map((parts) =>
    parts.length > 0 ? sum(parts, (part) => count(part) * part.share) : undefined,
  );
}

/** For each occupation, its SOC 2018 codes with the jobs that each gives it, largest first. */
export const socPartsOf = ({ projections, occupations }: Tables, codes: Codes) =>
  distribute(projections, (row) => row.soc_2018, codes["soc-2018"], occupations.length).map((parts) =>
    parts.map(({ soc_2018: soc, share, jobs }) => ({ soc, share, jobs: share * jobs })).sort((a, b) => b.jobs - a.jobs),
  );
