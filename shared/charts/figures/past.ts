import { LATEST_YEAR, PAST_YEARS } from "../../economy/past.ts";
import { closely, shortTitle } from "../../format.ts";
import type { OccupationPast } from "../../report/observed.ts";
import type { Figure } from "../figure.ts";
import { paddedDomain, plotFrame } from "../kit/frame.ts";
import { formatEmployees, gapsNotes, observedMarks, observedPoints, yearTips } from "../kit/history.ts";
import { buildTable, field, plain } from "../table.ts";

export function past({ title, history }: OccupationPast): Figure {
  type Year = (typeof history)[number];
  const points = observedPoints(history);
  const latest = points.at(-1);
  return {
    title: `${shortTitle(title)}: what has happened`,
    subtitle: "US employees, each May",
    description: latest
      ? `It had ${closely(latest.value)} employees in ${latest.year}.`
      : "The survey has not counted it.",
    note: gapsNotes(history),
    table: buildTable<Year>(history, [
      field("year", "Year", String),
      { ...plain("employees", "Employees"), show: (each) => formatEmployees(each.employees) },
      plain("comparable"),
    ]),
    plot(width) {
      const y = { domain: paddedDomain([0, ...points.map(({ value }) => value)]), unit: "people" } as const;
      const frame = plotFrame(width, 220, { domain: [PAST_YEARS[0], LATEST_YEAR], unit: "year" }, y);
      const years = points.map(({ year }) => year);
      const tips = yearTips(years, (_, k) => [`${closely(points[k].value)} employees`]);
      return frame.around(observedMarks(points), tips);
    },
  };
}
