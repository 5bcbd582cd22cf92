import { groups, max, min, sum } from "d3-array";
import { type Codes, TITLE_KINDS, type TitleSet } from "../../shared/economy/types.ts";
import { distribute } from "./codes.ts";
import type { Tables } from "./tables.ts";

const SYSTEMS = ["soc-2010", "soc-2018"] as const;

/** For each system, occupation and SOC code, the share of the occupation's jobs that the code holds. */
function codeWeights({ projections, occupations }: Tables, codes: Codes) {
  const jobs = new Map(projections.map((row) => [row.soc_2018, row.jobs]));
  return SYSTEMS.map((system) => {
    const rows = Object.keys(codes[system]).map((code) => ({ code, jobs: jobs.get(code) }));
    return distribute(rows, "code", codes[system], occupations.length).map((parts) => {
      // A code that the projections lack is taken to be of average size for its occupation.
      const known = parts.filter((part) => part.jobs);
      const average = known.length > 0 ? sum(known, (part) => part.jobs) / known.length : 1;
      const size = (part: (typeof parts)[number]) => (part.jobs || average) * part.share;
      return new Map(parts.map((part) => [part.code, size(part) / sum(parts, size)]));
    });
  });
}

/**
 * The one SOC 2018 code among `candidates` that lists a title most strongly. Listings under SOC 2010 break a tie, or
 * stand in if there are no others.
 */
function detailedCode(rows: Tables["job-titles"], candidates: Map<string, number>): string | undefined {
  let best: string[] = [];
  for (const system of SYSTEMS.toReversed()) {
    const listed = rows.filter(
      (row) => row.system === system && (best.length > 0 ? best.includes(row.code) : candidates.has(row.code)),
    );
    const strongest = min(listed, (row) => TITLE_KINDS.indexOf(row.kind));
    const codes = listed.filter((row) => TITLE_KINDS.indexOf(row.kind) === strongest).map((row) => row.code);
    if (codes.length > 0) best = [...new Set(codes)];
  }
  return best.length === 1 ? best[0] : undefined;
}

/** Each occupation's everyday titles, once each, under their strongest kind. */
export function compileTitles(tables: Tables, codes: Codes): TitleSet[][] {
  const weights = codeWeights(tables, codes);
  const listings = SYSTEMS.map((system) => {
    const lookUp = { ...codes[`${system}-broad`], ...codes[system] };
    const rows = tables["job-titles"].filter((row) => row.system === system && row.code in lookUp);
    return distribute(rows, "code", lookUp, tables.occupations.length);
  });

  return tables.occupations.map((_, i) => {
    const titles = groups(
      listings.flatMap((bySystem) => bySystem[i]),
      (row) => row.title.toLowerCase(),
    ).map(([, rows]) => {
      const covered = max(SYSTEMS, (system, s) => {
        const shares = new Map(rows.filter((row) => row.system === system).map((row) => [row.code, row.share]));
        return sum(shares, ([code, share]) => weights[s][i].get(code) ?? share);
      });
      return {
        title: rows[0].title,
        kind: min(rows, (row) => TITLE_KINDS.indexOf(row.kind)) ?? 0,
        coverage: Math.min(100, Math.max(1, Math.round(100 * (covered ?? 0)))),
        soc: detailedCode(rows, weights[SYSTEMS.indexOf("soc-2018")][i]),
      };
    });
    return groups(titles, ({ kind, coverage, soc }) => `${kind} ${coverage} ${soc}`)
      .map(([, set]): TitleSet => {
        const [{ kind, coverage, soc }] = set;
        const names = set.map(({ title }) => title).sort();
        return soc ? [kind, coverage, names, soc] : [kind, coverage, names];
      })
      .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  });
}

/** A few titles to show, so that a reader can tell whether the occupation is theirs. */
export function exampleTitles(sets: TitleSet[], count: number): string[] {
  const common = TITLE_KINDS.indexOf("common");
  const everyday = sets.filter(([kind]) => kind >= common && TITLE_KINDS[kind] !== "short");
  return groups(everyday, ([kind, coverage]) => `${kind} ${coverage}`)
    .flatMap(([, alike]) =>
      alike
        .flatMap(([, , titles]) => titles)
        .sort()
        .sort((a, b) => a.length - b.length),
    )
    .slice(0, count)
    .sort();
}
