// Of 100 who hold an occupation's jobs today, how many still do at the end, and how many more are in lower-paid work.
import { isNation } from "../../economy/regions.ts";
import { count, decimal, shortTitle, signed, signedPercent } from "../../format.ts";
import { type CareerCases, formatTimeOut, moreLowerPaid } from "../../report/career-cases.ts";
import { rowCaution } from "../../report/flags.ts";
import { round } from "../../round.ts";
import type { Figure } from "../figure.ts";
import { barRows } from "../kit/bars.ts";
import { colourForGain } from "../kit/palette.ts";
import { tip } from "../kit/tips.ts";
import { buildTable, field, plain } from "../table.ts";

const UNCHANGED = { lower_paid_added: 0, weeks_out_added: 0, earnings_change_pct: 0, average_earnings_change_pct: 0 };

export function careers({ title, place, years, without, cases }: CareerCases): Figure {
  const { same: anyway } = cases[0].careers.without;
  const rows = [
    { scenario: "without", name: without, same: anyway, ...UNCHANGED },
    ...cases.map((each) => ({
      scenario: each.preset,
      name: each.name,
      same: each.careers.with.same,
      lower_paid_added: round(moreLowerPaid(each.careers), 3),
      weeks_out_added: each.weeks_out_added,
      earnings_change_pct: each.earnings_change_pct ?? 0,
      average_earnings_change_pct: each.average_worker.earnings_change_pct ?? 0,
    })),
  ];
  type Item = (typeof rows)[number];
  function findings(row: Item): string[] {
    const staying = `${decimal(row.same)} of 100 still in it`;
    if (row === rows[0]) return [staying];
    const timeOut = `time out of work: ${formatTimeOut(row.weeks_out_added)}`;
    return [staying, timeOut, `earnings: ${signedPercent(row.earnings_change_pct)}`];
  }
  return {
    title: `${shortTitle(title)}${isNation(place) ? "" : ` in ${place.phrase}`}, ${count(years, "year")} on`,
    subtitle: "Of 100 who work in it today",
    description: rows.map((row) => `${row.name}: ${findings(row).join("; ")}.`).join(" "),
    note: rowCaution(cases[0]),
    table: buildTable<Item>(rows, [
      plain("name", "Scenario"),
      plain("scenario"),
      field("same", "Still in it"),
      field("lower_paid_added", "More in lower-paid work", signed),
      field("weeks_out_added", "Time out of work", formatTimeOut),
      field("earnings_change_pct", "Earnings, at today's pay", signedPercent),
      field("average_earnings_change_pct", "The average worker's", signedPercent),
    ]),
    plot: barRows<Item>({
      sections: [{ items: rows }],
      labelWidth: 64,
      columns: [
        {
          heading: "Still in it",
          value: (row) => row.same,
          format: decimal,
          colour: (row) => colourForGain(row.same - anyway),
          span: 100,
        },
        {
          heading: "More on lower pay",
          value: (row) => row.lower_paid_added,
          format: (added) => (added === 0 ? "" : signed(added, 0)),
          colour: (row) => colourForGain(-row.lower_paid_added),
          span: 100,
        },
      ],
      label: (row) => row.name,
      tip: (row) => tip(row.name, findings(row)),
    }),
  };
}
