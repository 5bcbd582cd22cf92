// A sweep in words.
import { AREA_LIMITS } from "../../economy/caveats.ts";
import { isArea, isNation, type Region } from "../../economy/regions.ts";
import { count, decimal, signedPercent } from "../../format.ts";
import type { Axis } from "../../scenario/sweep/axes.ts";
import type { Sweep } from "../../scenario/sweep/index.ts";
import { isFlat, scenarioLabel } from "../describe.ts";
import {
  ELASTICITY_CAVEAT,
  industryNote,
  NOT_A_FORECAST,
  ownLevelsNote,
  type Study,
  studyNote,
  vacancyNote,
} from "../notes.ts";

/** What a sweep's runs have come to. */
export interface Coverage {
  studies: Set<Study>;
  regions: Set<Region>;
  /** How many have a warning. */
  warned: number;
  /** The least and the greatest change in total demand, in percent. */
  demand: number[];
}

const MOST_LISTED = 4;

const axisPhrase = ({ parameter, values }: Axis) =>
  `${parameter} (${values.length > MOST_LISTED ? `${decimal(values.length)} values, ${values[0]} to ${values.at(-1)}` : values.join(", ")})`;

export const sweepLabel = ({ axes, first, size }: Sweep) =>
  `${count(size, "run")} over ${axes.map(axisPhrase).join(" by ")}, starting from: ${scenarioLabel(first)}`;

export function sweepAssumption({ demand: [least, most] }: Coverage): string {
  if (isFlat(least) && isFlat(most)) return "Assumes that the total number of jobs stays the same in every run.";
  const [from, to] = [least, most].map(signedPercent);
  const change =
    from === to ? `${from} in every run` : `between ${from} and ${to}, as each run's total_demand_change_pct says`;
  return `Assumes that the total number of jobs on offer changes by ${change}.`;
}

export function sweepWarning({ size }: Sweep, { warned }: Coverage): string | null {
  if (warned === 0) return null;
  return `${decimal(warned)} of ${count(size, "run")} ${warned === 1 ? "is" : "are"} far from any market that the model was calibrated for. The warning column says which.`;
}

export function sweepNotes(
  { economies, axes, first }: Sweep,
  { studies, regions }: Coverage,
  assumption: string,
  warning: string | null,
): string[] {
  const varies = (name: string) => axes.some(({ parameter }) => parameter === name);
  const notes = [
    NOT_A_FORECAST,
    `${assumption} That is an assumption, not a finding.`,
    warning,
    "The runs are not equally likely, and their range is only that of the values chosen.",
    industryNote(first),
    ...Array.from(studies, studyNote),
    !varies("intensity") && ownLevelsNote(first),
    (varies("elasticity") || first.elasticity > 0) && `elasticity ${ELASTICITY_CAVEAT}`,
    ...economies.flatMap((economy) => [
      ...economy.caveats.limits,
      economy.keep(vacancyNote),
      ![...regions].every(isNation) && economy.caveats.region,
    ]),
    [...regions].some(isArea) && AREA_LIMITS.join(" "),
  ];
  return [...new Set(notes.filter((note) => typeof note === "string"))];
}
