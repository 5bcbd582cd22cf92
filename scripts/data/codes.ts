import { greatest, groups, index, sum } from "d3-array";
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
  const compiled = CODE_SYSTEMS.map((system) => {
    const rows = codes.filter((row) => row.system === system);
    check(rows.length > 0, `codes.csv has no ${system} codes.`);
    return [system, Object.fromEntries(groups(rows, (row) => row.code).map(([code, parts]) => [code, entry(parts)]))];
  });
  return Object.fromEntries(compiled);
}

export type Part<Row> = Row & { share: number };

/** For each of `size` occupations, the rows whose code falls in it, each with the share that does. */
export function distribute<Row>(rows: Row[], code: keyof Row, system: Codes[CodeSystem], size: number) {
  const parts = Array.from({ length: size }, (): Part<Row>[] => []);
  for (const row of rows) {
    const entry = system[String(row[code])];
    check(entry, `${row[code]} is not in codes.csv.`);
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
export function totals<Row>(rows: Row[], code: keyof Row, count: keyof Row, system: Codes[CodeSystem], size: number) {
  return distribute(rows, code, system, size).map((parts) =>
    parts.length > 0 ? sum(parts, (part) => Number(part[count] ?? 0) * part.share) : undefined,
  );
}

/** The value of a column that the most jobs have. */
export function usualValue<Row, Column extends keyof Row>(rows: Row[], column: Column, jobs: (row: Row) => number) {
  const alike = groups(rows, (row) => row[column]);
  return greatest(alike, ([, same]) => sum(same, jobs))?.[0];
}

/** A table's rows by place, and then by SOC code. */
export function cellsBy<Row extends { soc_2018: string }, Place extends keyof Row>(rows: Row[], place: Place) {
  const soc = (row: Row) => row.soc_2018;
  return index(rows, (row) => row[place], soc);
}

/** For each occupation, its SOC 2018 codes with the jobs that each gives it, largest first. */
export const socPartsOf = ({ projections, occupations }: Tables, codes: Codes) =>
  distribute(projections, "soc_2018", codes["soc-2018"], occupations.length).map((parts) =>
    parts.map(({ soc_2018: soc, share, jobs }) => ({ soc, share, jobs: share * jobs })).sort((a, b) => b.jobs - a.jobs),
  );
