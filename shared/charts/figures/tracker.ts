import * as Plot from "@observablehq/plot";
import { CHATBOT_YEAR, LATEST_YEAR, PAST_YEARS } from "../../economy/past.ts";
import { decimal, signedPercent } from "../../format.ts";
import type { Tracker } from "../../research/tracker/schema.ts";
import { EARLIER, growth, SINCE, trackerFinding } from "../../research/tracker/spans.ts";
import { trackedGroups, trackerTable } from "../evidence-tables.ts";
import type { Figure } from "../figure.ts";
import { type Axis, isNarrow, paddedDomain, plotFrame } from "../kit/frame.ts";
import { yearTips } from "../kit/history.ts";
import { endLabels, roomForLabels } from "../kit/lines.ts";
import { type Colour, colour } from "../theme.ts";

/** The lines that carry the finding. The four less exposed fifths are drawn thin, behind them. */
const LOOKS: Record<string, { text: string; colour: Colour }> = {
  fifth_5: { text: "Both", colour: colour("ink") },
  fifth_5_office: { text: "Office", colour: colour("worse-2") },
  fifth_5_other: { text: "Other", colour: colour("better-2") },
};

export function tracker(result: Tracker): Figure {
  const groups = trackedGroups(result);
  const leading = groups.filter(({ name }) => name in LOOKS);
  return {
    title: trackerFinding(result),
    subtitle: "US employees, with 2022 as 100, in fifths of jobs by exposure to AI",
    description: groups
      .map(
        ({ label, years }) =>
          `${label}: ${signedPercent(growth(years, EARLIER))} in 2016–19, and ${signedPercent(growth(years, SINCE))} in 2022–25.`,
      )
      .join(" "),
    key: [
      ...leading.map(({ name, label }) => ({ label, colour: LOOKS[name].colour, shape: "line" }) as const),
      { label: "The other four fifths", colour: colour("neutral"), shape: "line" },
    ],
    note: "The survey changed its method in 2021.",
    table: trackerTable(result),
    plot(width) {
      const values = groups.flatMap(({ years }) => years.map((each) => each.jobs_index));
      const y: Axis = { domain: paddedDomain(values), unit: "plain" };
      const ends = leading.map(({ name, years }) => ({ ...LOOKS[name], value: years[years.length - 1].jobs_index }));
      const x: Axis = { domain: [PAST_YEARS[0], LATEST_YEAR], unit: "year" };
      const frame = plotFrame(width, isNarrow(width) ? 280 : 340, x, y, roomForLabels(ends));
      return frame.around(
        Plot.ruleX([CHATBOT_YEAR], { stroke: colour("muted"), strokeDasharray: "2 3" }),
        Plot.text(["Chatbots arrive"], { x: CHATBOT_YEAR, frameAnchor: "bottom", textAnchor: "end", dx: -5, dy: -5 }),
        groups.map(({ name, years }) =>
          Plot.line(years, {
            x: "year",
            y: "jobs_index",
            stroke: LOOKS[name]?.colour ?? colour("neutral"),
            strokeWidth: name in LOOKS ? 2.5 : 1.2,
          }),
        ),
        endLabels(frame, ends),
        yearTips(PAST_YEARS, (_, k) =>
          groups.map(({ label, years }) => `${label}: ${decimal(years[k].jobs_index, 1)}`),
        ),
      );
    },
  };
}
