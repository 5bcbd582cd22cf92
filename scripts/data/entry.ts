// How an occupation is entered and left.
import { index, sum } from "d3-array";
import type { Codes, Entry } from "../../shared/economy/types.ts";
import { round } from "../../shared/round.ts";
import { socPartsOf, usualValue, weightedMean } from "./codes.ts";
import { check, type Tables } from "./tables.ts";

export function compileEntry(tables: Tables, codes: Codes): Entry[] {
  const openings = index(tables.openings, (row) => row.soc_2018);
  return socPartsOf(tables, codes).map((parts, i) => {
    const rows = parts.flatMap((part) => {
      const row = openings.get(part.soc);
      return row ? { ...part, ...row } : [];
    });
    check(rows.length > 0, `openings.csv has no row for occupation ${tables.occupations[i].code}.`);
    const jobs = (row: (typeof rows)[number]) => row.jobs;
    const rate = (column: "exit_rate_pct" | "transfer_rate_pct") => weightedMean(rows, (row) => row[column], jobs) ?? 0;
    const yearly = sum(rows, (row) => row.annual_openings * row.share);
    return {
      openings: round(yearly, 4),
      leavingPct: round(rate("exit_rate_pct") + rate("transfer_rate_pct"), 1),
      transferPct: round(rate("transfer_rate_pct"), 2),
      experience: usualValue(rows, "experience", jobs) ?? "None",
      training: usualValue(rows, "training", jobs) ?? "None",
      // That of its largest part, since a smaller one's could be about another job.
      guide: rows[0].handbook ?? `https://www.onetonline.org/link/summary/${rows[0].soc}.00`,
    };
  });
}
