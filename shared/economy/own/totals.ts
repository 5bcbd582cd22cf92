// Finds the rows in a table of occupations that are totals of other rows.
import { group } from "d3-array";
import { sum } from "../../model/vector.ts";
import { isTotalLabel, soundsLikeTotal } from "./labels.ts";

export interface Listed {
  code: string;
  title: string;
  group?: string;
  jobs?: number;
  unemployment_rate?: number;
}

/** Published figures are rounded, so a total may miss the sum of its parts by this share. */
const ROUNDING = 0.01;
/** A total may exceed its parts by this share if small ones were withheld. */
const WITHHELD = 0.1;

const countJobs = (rows: Listed[]) => sum(rows.map(({ jobs = 0 }) => jobs));
const ratesVary = (rows: Listed[]) => new Set(rows.map((row) => row.unemployment_rate)).size > 1;

/** Whether a row has the jobs of its parts, and about their mean rate. */
function addsUp({ jobs, unemployment_rate: rate }: Listed, parts: Listed[], slack = ROUNDING): boolean {
  const total = countJobs(parts);
  if (!jobs || total > jobs * (1 + ROUNDING) || total < jobs * (1 - slack)) return false;
  const mean = sum(parts.map((part) => (part.jobs ?? 0) * (part.unemployment_rate ?? 0))) / total;
  return rate === undefined || Math.abs(rate - mean) <= 0.05 * mean;
}

/** The rows next to the one at `start`, in one direction, as far as it takes to reach its jobs. */
function neighbours(rows: Listed[], start: number, step: 1 | -1): Listed[] {
  const parts: Listed[] = [];
  let missing = (rows[start].jobs ?? 0) * (1 - ROUNDING);
  for (let i = start + step; rows[i] && missing > 0; i += step) {
    parts.push(rows[i]);
    missing -= rows[i].jobs ?? 0;
  }
  return parts;
}

/**
 * Judges each row by its name, its figures, and whether the moves mention it. `doubtful` rows could be totals or
 * occupations. Codes in `kept` are neither.
 */
export function findTotals<Row extends Listed>(rows: Row[], moved: ReadonlySet<string>, kept: ReadonlySet<string>) {
  const [totals, doubtful] = [new Set<Row>(), new Set<Row>()];
  const open = (row: Row) => !kept.has(row.code) && !totals.has(row);
  const remaining = () => rows.filter((row) => !totals.has(row));
  const hasMoves = ({ code }: Listed) => moved.has(code);
  const named = ({ code, title }: Listed) => soundsLikeTotal(title) || soundsLikeTotal(code);

  // Where every title ends in "total", as for both sexes together, the word says nothing.
  const namesTell = !rows.every(named);
  for (const row of rows.filter(open)) {
    if (isTotalLabel(row.title) || (namesTell && named(row) && !hasMoves(row))) totals.add(row);
    else if (namesTell && soundsLikeTotal(row.title)) doubtful.add(row);
  }

  // Parents in a classification, lowest level first: 21 or 2100 for 211 and 212.
  const stems = rows.map((row) => ({ row, stem: row.code.replace(/(?<=.)[-.0]+$/, "") }));
  const prefixed = stems.flatMap((each) =>
    [...each.stem].map((_, k) => ({ ...each, prefix: each.stem.slice(0, k + 1) })),
  );
  const families = group(prefixed, ({ prefix }) => prefix);
  const level = ({ row, stem }: (typeof stems)[number]) => `${stem.length} of ${row.code.length}`;
  const levelsWithMoves = new Set(stems.filter(({ row }) => hasMoves(row)).map(level));
  const onlyChildren = new Set<Row>();
  let hasParents = false;
  for (const { row, stem } of stems.toSorted((a, b) => b.stem.length - a.stem.length)) {
    if (!open(row)) continue;
    const parts = (families.get(stem) ?? [])
      .filter((other) => other.stem.length > stem.length || other.row.code.length > row.code.length)
      .map((other) => other.row)
      .filter((other) => !totals.has(other) && !onlyChildren.has(other));
    const [partsMove, levelMoves] = [parts.some(hasMoves), levelsWithMoves.has(level({ row, stem }))];
    if (parts.length === 1) {
      if (parts[0].jobs === row.jobs && addsUp(row, parts)) onlyChildren.add(row);
    } else if (addsUp(row, parts)) {
      hasParents = true;
      (!levelMoves || (hasMoves(row) && partsMove && ratesVary(parts)) ? totals : doubtful).add(row);
    } else if (partsMove && !hasMoves(row) && addsUp(row, parts, WITHHELD)) doubtful.add(row);
  }
  // A parent of one row only repeats it, which is no coincidence in a table that has other parents.
  if (hasParents) for (const row of onlyChildren) totals.add(row);

  // Subtotals of a group, or of the rows above or below. One may be chance; several that cover the table are not.
  const rest = remaining();
  const groups = group(rest, (row) => row.group);
  const isApart = (row: Row, parts: Listed[]) => !hasMoves(row) && parts.some(hasMoves);
  const subtotals = rest.flatMap((row, i) => {
    const others = (row.group && groups.get(row.group)?.filter((other) => other !== row)) || [];
    // A row with no moves and exactly the jobs of others is in doubt whatever its rate.
    const fits = (some: Listed[]) => addsUp(row, some) || (isApart(row, some) && row.jobs === countJobs(some));
    const parts = [others, neighbours(rest, i, -1), neighbours(rest, i, 1)].find(
      (some) => some.length > 1 && some.length < rest.length - 1 && fits(some),
    );
    return parts && open(row) ? [{ row, parts, ofGroup: parts === others }] : [];
  });
  const cover = subtotals.length > 1 && countJobs(subtotals.map(({ row }) => row)) > 0.3 * countJobs(rest);
  for (const { row, parts, ofGroup } of subtotals) {
    const apart = isApart(row, parts);
    if (named(row) || (apart && /^(total|all) (?!other)/i.test(row.title))) totals.add(row);
    else if (cover && apart && ratesVary(parts) && addsUp(row, parts)) totals.add(row);
    else if (cover && (apart || ratesVary(parts))) doubtful.add(row);
    else if (apart && (ofGroup || row.jobs === countJobs(parts))) doubtful.add(row);
  }

  // The total of everything.
  const [largest, ...others] = remaining().toSorted((a, b) => (b.jobs ?? 0) - (a.jobs ?? 0));
  if (others.length > 1 && open(largest)) {
    if (addsUp(largest, others) && (!hasMoves(largest) || named(largest))) totals.add(largest);
    else if (addsUp(largest, others, hasMoves(largest) ? ROUNDING : WITHHELD)) doubtful.add(largest);
  }
  return { totals, doubtful: [...doubtful].filter((row) => !totals.has(row)) };
}
