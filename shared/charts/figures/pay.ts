import { sum } from "d3-array";
import { decimal, dollars, share, signedPercent } from "../../format.ts";
import { FIFTHS, payBands } from "../../report/pay-bands.ts";
import type { Row, ScenarioResult } from "../../report/schemas/scenario.ts";
import { round } from "../../round.ts";
import type { Figure } from "../figure.ts";
import { barRows, describeChanges, JOBS_AND_UNEMPLOYMENT } from "../kit/bars.ts";
import { TONE_KEY } from "../kit/palette.ts";
import { tip } from "../kit/tips.ts";
import { buildTable, field, numeric, plain } from "../table.ts";

function summarisePayBands(occupations: Row[]) {
  return payBands(occupations).flatMap((rows, fifth) => {
    if (rows.length === 0) return [];
    const jobs = sum(rows, (row) => row.jobs);
    const mean = (value: (row: Row) => number) => round(sum(rows, (row) => row.jobs * value(row)) / jobs, 5);
    return {
      name: FIFTHS[fifth],
      from: rows[0].pay,
      to: rows[rows.length - 1].pay,
      jobs,
      level: mean((row) => row.level),
      employment_change_pct: mean((row) => row.employment_change_pct),
      unemployment_change_pct: mean((row) => row.unemployment_change_pct),
    };
  });
}

export function pay({ occupations }: ScenarioResult): Figure {
  const bands = summarisePayBands(occupations);
  type Band = (typeof bands)[number];
  return {
    title: "How low- and high-paid occupations fare in this scenario",
    subtitle: "Average percent change, weighted by jobs, in five bands of today's typical pay",
    description: bands.map((band) => `${band.name}: ${describeChanges(band)}.`).join(" "),
    key: TONE_KEY,
    note: "Occupations with no published pay are left out.",
    table: buildTable<Band>(bands, [
      { name: "band", label: "Band", value: (band) => band.name },
      numeric("pay_from", "From", (band: Band) => band.from, dollars),
      numeric("pay_to", "To", (band: Band) => band.to, dollars),
      plain("jobs"),
      field("level", "Work lost", share),
      field("employment_change_pct", "Jobs", signedPercent),
      field("unemployment_change_pct", "Unemployment", signedPercent),
    ]),
    plot: barRows<Band>({
      sections: [{ items: bands }],
      columns: JOBS_AND_UNEMPLOYMENT,
      label: (band) => `${band.name} (${dollars(band.from)}–${dollars(band.to)})`,
      tip: (band) => tip(band.name, [`${decimal(band.jobs)} jobs today`, `${share(band.level)} of work lost`]),
    }),
  };
}
