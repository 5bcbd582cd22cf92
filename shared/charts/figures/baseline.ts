import * as Plot from "@observablehq/plot";
import { decimal } from "../../format.ts";
import { MODEL_CREDIT } from "../../report/citation.ts";
import type { Evidence } from "../../research/evidence.ts";
import type { Figure } from "../figure.ts";
import { isNarrow, paddedDomain, plotFrame } from "../kit/frame.ts";
import { tip } from "../kit/tips.ts";
import { buildTable, field, plain, rate } from "../table.ts";
import { colour } from "../theme.ts";

const ECONOMIES = [
  { name: "us_2016", label: "The paper's economy (2016)", colour: colour("worse-2") },
  { name: "us_2025", label: "Today's economy (2025)", colour: colour("better-2") },
] as const;

export function baseline({ rates, correlation, fewest_jobs }: Evidence): Figure {
  type Rates = (typeof rates)[number];
  const title = `In the paper's economy, modelled and observed unemployment have a correlation of only ${decimal(correlation.us_2016, 2)}`;
  return {
    title,
    subtitle: `Rates before any shock, for the ${rates.length} occupations with at least ${decimal(fewest_jobs)} jobs`,
    description: `${title}. In today's economy they are equal.`,
    key: ECONOMIES.map((economy) => ({ ...economy, shape: "dot" })),
    note: "Today's economy lies on the diagonal by construction, so that is no test of it.",
    source: `Jobflow, after ${MODEL_CREDIT}; BLS (CPS)`,
    table: buildTable<Rates>(rates, [
      plain("code"),
      plain("title", "Occupation"),
      field("observed", "Observed, 2025", rate),
      ...ECONOMIES.map(({ name, label }) => field(name, label, rate)),
    ]),
    plot(width) {
      const domain = paddedDomain([0, ...rates.flatMap((each) => [each.observed, each.us_2016])]);
      const axis = (label: string) => ({ domain, label, unit: "percent" }) as const;
      const frame = plotFrame(width, isNarrow(width) ? 340 : 400, axis("Observed in 2025"), axis("Modelled"));
      const rateTip = (each: Rates) =>
        tip(each.title, [`Observed ${rate(each.observed)}`, `In the paper's economy ${rate(each.us_2016)}`]);
      const dots = ECONOMIES.map(({ name, colour: fill }) =>
        Plot.dot(rates, { x: "observed", y: name, r: 2.5, fill, fillOpacity: 0.7, ariaLabel: rateTip }),
      );
      return frame.around(dots);
    },
  };
}
