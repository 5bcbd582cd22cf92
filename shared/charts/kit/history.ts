// An occupation's observed years, drawn so that no line crosses a break in the series.
import * as Plot from "@observablehq/plot";
import { decimal, list } from "../../format.ts";
import type { Profile } from "../../report/schemas/profile.ts";
import { colour } from "../theme.ts";
import { tip } from "./tips.ts";

type History = Profile["history"];

/** The years that were counted. Those in one `run` may be joined. */
export const observedPoints = (history: History, scale = 1) =>
  history.flatMap(({ year, employees }, k) =>
    employees === null
      ? []
      : { year, value: scale * employees, run: history.slice(0, k + 1).filter(({ comparable }) => !comparable).length },
  );

export const observedMarks = (points: ReturnType<typeof observedPoints>) => [
  Plot.line(points, { x: "year", y: "value", z: "run", stroke: colour("ink"), strokeWidth: 2.5 }),
  Plot.dot(points, { x: "year", y: "value", r: 2.5, fill: colour("ink") }),
];

/** An unseen rule at each year, which holds its tooltip. */
export const yearTips = (years: number[], lines: (year: number, k: number) => string[]) =>
  Plot.ruleX(years, { stroke: "transparent", ariaLabel: (year, k) => tip(String(year), lines(year, k)) });

/** Explains any gap in the line. */
export function gapsNotes(history: History) {
  const missing = history.filter(({ employees }) => employees === null).map(({ year }) => year);
  const recoded = history.filter(
    ({ employees, comparable }, k) => k > 0 && !comparable && employees !== null && history[k - 1].employees !== null,
  );
  const unbroken = missing.at(-1) === missing[0] + missing.length - 1;
  const years = missing.length > 1 && unbroken ? `${missing[0]}–${missing.at(-1)}` : list(missing.map(String));
  return [
    recoded.length > 0 &&
      `It was redefined in ${list(recoded.map(({ year }) => String(year)))}: do not compare across a gap.`,
    missing.length > 0 && `It has no count for ${years}.`,
  ];
}

export const formatEmployees = (employees: number | null | undefined) => (employees == null ? "" : decimal(employees));
