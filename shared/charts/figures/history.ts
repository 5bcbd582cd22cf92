import { sum } from "d3-array";
import { about, count, decimal, percent, share, signedPercent } from "../../format.ts";
import { change } from "../../model/measures.ts";
import type { Evidence } from "../../research/evidence.ts";
import { round } from "../../round.ts";
import type { Figure } from "../figure.ts";
import { barRows } from "../kit/bars.ts";
import { tip } from "../kit/tips.ts";
import { buildTable, field, numeric } from "../table.ts";
import { colour } from "../theme.ts";

export function history({ bands }: Evidence): Figure {
  type Band = (typeof bands)[number];
  const growth = (band: Pick<Band, "jobs_2013" | "jobs_2025">) => round(change(band.jobs_2013, band.jobs_2025), 5);
  const all = growth({
    jobs_2013: sum(bands, (band) => band.jobs_2013),
    jobs_2025: sum(bands, (band) => band.jobs_2025),
  });
  const name = ({ from, to }: Band) => `${decimal(100 * from)}–${percent(100 * to)}`;
  const [safest, riskiest] = [bands[0], bands[bands.length - 1]];
  return {
    title: `Jobs rated most at risk in 2013 have changed by ${signedPercent(growth(riskiest))} since, and those rated safest by ${signedPercent(growth(safest))}`,
    subtitle: `Change in US employees, 2013 to 2025, by Frey and Osborne's probability of computerisation. All together: ${signedPercent(all)}.`,
    description: bands.map((band) => `${name(band)}: ${signedPercent(growth(band))}.`).join(" "),
    note: "They show a correlation, not a cause. The survey changed its codes and its method in between.",
    table: buildTable<Band>(bands, [
      numeric("level_from", "Probability from", (band: Band) => band.from, share),
      numeric("level_to", "To", (band: Band) => band.to, share),
      field("occupations", "Occupations"),
      field("jobs_2013", "2013"),
      field("jobs_2025", "2025"),
      numeric("change_pct", "Change", growth, signedPercent),
    ]),
    plot: barRows<Band>({
      sections: [{ items: bands.toReversed() }],
      columns: [{ heading: "", value: growth, format: signedPercent, colour: () => colour("better-2") }],
      label: (band) => `${name(band)} (${about(band.jobs_2013)} jobs in 2013)`,
      tip: (band) => tip(name(band), [count(band.occupations, "occupation"), `${about(band.jobs_2025)} jobs in 2025`]),
    }),
  };
}
