// Employees and young workers over time, in fifths of today's jobs by exposure to AI.
import { group, sum } from "d3-array";
import type { Economy } from "../../shared/economy/economy.ts";
import { CHATBOT_YEAR, exposureFifths, PAST_YEARS } from "../../shared/economy/past.ts";
import type { Codes } from "../../shared/economy/types.ts";
import { roundForOutput } from "../../shared/round.ts";
import { totals } from "./codes.ts";
import type { YearlyCounts } from "./past.ts";
import type { Tables } from "./tables.ts";

const OFFICE_GROUP = "43";

/** An index of the occupations' employees. Each year's growth counts only those that are comparable in that year. */
function chainedIndex(counts: YearlyCounts[]): number[] {
  let level = 1;
  const levels = PAST_YEARS.map((_, k) => {
    const joined = counts.filter(({ comparable }) => comparable[k]);
    if (joined.length > 0)
      level *= sum(joined, (each) => each.employees[k]) / sum(joined, (each) => each.employees[k - 1]);
    return level;
  });
  return levels.map((each) => roundForOutput((100 * each) / levels[PAST_YEARS.indexOf(CHATBOT_YEAR)]));
}

export function compileTracker(tables: Tables, codes: Codes, today: Economy, counts: YearlyCounts[]) {
  const fifths = exposureFifths(today);
  const ages = group(tables["workers-yearly"], (row) => row.year);

  function youngShare(members: number[], year: number) {
    const rows = ages.get(year);
    if (!rows) return null;
    const system = codes[rows[0].system];
    const known = rows.filter(({ code }) => code in system);
    const [young, all] = (["age_20_24", "employed"] as const).map((column) => {
      const workers = totals(known, "code", column, system, fifths.length);
      return sum(members, (i) => workers[i]);
    });
    return roundForOutput((100 * young) / all);
  }

  function yearsWhere(keep: (occupation: number) => boolean) {
    const members = [...fifths.keys()].filter(keep);
    const index = chainedIndex(members.map((i) => counts[i]));
    return PAST_YEARS.map((year, k) => ({ year, jobs_index: index[k], young_pct: youngShare(members, year) }));
  }

  const isOffice = (i: number) => today.occupations[i].group === OFFICE_GROUP;
  return {
    fifths: [1, 2, 3, 4, 5].map((fifth) => ({ fifth, years: yearsWhere((i) => fifths[i] === fifth) })),
    most_exposed: {
      office: yearsWhere((i) => fifths[i] === 5 && isOffice(i)),
      other: yearsWhere((i) => fifths[i] === 5 && !isOffice(i)),
    },
  };
}
