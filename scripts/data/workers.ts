// Who holds each occupation's jobs.
import { sum } from "d3-array";
import type { Codes, Shares } from "../../shared/economy/types.ts";
import { type Dimension, type GroupOf, workerGroups } from "../../shared/economy/workers.ts";
import { round } from "../../shared/round.ts";
import { distribute, socPartsOf } from "./codes.ts";
import { AGE_COLUMNS, check, type Tables } from "./tables.ts";

/** The people behind a row of a table, and the relative sizes of the groups among them. Those are NaN if it is blank. */
interface Cell<D extends Dimension> {
  people: number;
  groups: Record<GroupOf<D>, number>;
}

const given = (value: number | undefined) => value ?? Number.NaN;
/** An occupation is flagged when more than this share of it is blank. */
const FLAGGED_SHARE = 0.1;

/** A blank cell takes the shares of its major group. */
function sharesOf<D extends Dimension>(dimension: D, cells: Cell<D>[][], { occupations }: Tables): Shares {
  const names = workerGroups(dimension).map(({ group }) => group as GroupOf<D>);
  const totalOf = ({ groups }: Cell<D>) => names.reduce((total, name) => total + groups[name], 0);
  const known = cells.map((rows) => rows.filter((cell) => totalOf(cell) > 0 && cell.people > 0));
  const counts = (rows: Cell<D>[]) =>
    names.map((name) => sum(rows, (cell) => (cell.people * cell.groups[name]) / totalOf(cell)));
  const imputed: number[] = [];
  const shares = occupations.map(({ group }, i) => {
    const usual = counts(known.filter((_, j) => occupations[j].group === group).flat());
    check(sum(usual) > 0, `No occupation in group ${group} has figures by ${dimension}.`);
    const own = counts(known[i]);
    const everyone = sum(cells[i], (cell) => cell.people);
    const covered = everyone > 0 ? sum(own) / everyone : 0;
    if (covered < 1 - FLAGGED_SHARE) imputed.push(i);
    return own.map((people, k) => round(100 * (people / (everyone || 1) + ((1 - covered) * usual[k]) / sum(usual)), 1));
  });
  return { shares, imputed };
}

export function compileWorkers(tables: Tables, codes: Codes): Record<Dimension, Shares> {
  const surveyed = distribute(tables.workers, "census_2018", codes["census-2018"], tables.occupations.length);
  type Row = (typeof surveyed)[number][number];
  const in2022 = <D extends Dimension>(dimension: D, groups: (row: Row) => Cell<D>["groups"]) => {
    const cell = (row: Row) => ({ people: row.share * (row.employed_2022 ?? 0), groups: groups(row) });
    const cells = surveyed.map((rows) => rows.map(cell));
    return sharesOf(dimension, cells, tables);
  };

  const ages = surveyed.map((rows) =>
    rows.map((row) => {
      const [teens, early, ...rest] = AGE_COLUMNS.map((column) => given(row[column]));
      const groups = {
        "16-24": teens + early,
        "25-34": rest[0],
        "35-44": rest[1],
        "45-54": rest[2],
        "55-64": rest[3],
        "65+": rest[4],
      };
      return { people: row.share * sum(Object.values(groups)), groups };
    }),
  );
  const attained = new Map(tables.attainment.map((row) => [row.soc_2018, row]));
  const degrees = socPartsOf(tables, codes).map((parts) =>
    parts.map(({ soc, jobs }) => {
      const row = attained.get(soc);
      const groups = {
        "no-diploma": given(row?.no_diploma_pct),
        "high-school": given(row?.high_school_pct),
        "some-college": given(row?.some_college_pct) + given(row?.associate_pct),
        bachelor: given(row?.bachelor_pct),
        graduate: given(row?.master_pct) + given(row?.doctoral_pct),
      };
      return { people: jobs, groups };
    }),
  );

  return {
    sex: in2022("sex", (row) => ({ women: given(row.women_pct), men: 100 - given(row.women_pct) })),
    age: sharesOf("age", ages, tables),
    race: in2022("race", (row) => {
      const [white, black, asian] = [row.white_pct, row.black_pct, row.asian_pct].map(given);
      return { white, black, asian, other: Math.max(0, 100 - white - black - asian) };
    }),
    hispanic: in2022("hispanic", (row) => ({
      hispanic: given(row.hispanic_pct),
      "not-hispanic": 100 - given(row.hispanic_pct),
    })),
    education: sharesOf("education", degrees, tables),
  };
}
