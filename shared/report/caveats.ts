// What must be said of an economy's numbers, whatever the scenario.
import type { Economy } from "../economy/economy.ts";
import { CLOSED_MARKET } from "../economy/regions.ts";

export const NET_POSITIONS = "Jobs lost are net positions, not layoffs";

const NO_WAGES = "The model has no wages, supply chains or new occupations.";

const PAPER = [
  "An occupation's modelled unemployment rate mostly reflects its size and is not a statistic. Quote its relative change.",
  "The model starts from the paper's 140 million workers of 2016, and the counts of jobs shown are the BLS's for 2024. Do not multiply one by the other: for headcounts, use the 2025 workforce.",
];

const US_FITTED = [
  "Today's jobs are the BLS's for 2024, and today's rates are from the CPS for 2025, drawn toward the group's where an occupation is small. Both may be quoted, with their source.",
  `${NET_POSITIONS}: about 11% of workers leave their occupation each year anyway.`,
  "Results are against a world without the shock, so do not add the BLS's outlook to them.",
];

const FITTED = [
  "A relative change exaggerates where today's rate is low. Quote rates as from and to.",
  "How unemployment responds has not been tested against history, and its size depends on how firmly job seekers keep to their own occupation (stay).",
  "The fit to observed unemployment is Jobflow's own extension of the authors' model.",
];

export function limitsOfEconomy({ observed, own }: Economy): string[] {
  if (!observed) return [...PAPER, NO_WAGES];
  const data = own
    ? [`${NET_POSITIONS}.`, "The model's speeds and its length of step were calibrated on the US."]
    : US_FITTED;
  return [...data, ...FITTED, NO_WAGES];
}

/** Said wherever a state's results are. */
export const stateCaveat = (fitted: boolean) =>
  `${CLOSED_MARKET} Its starting unemployment rate is ${fitted ? "the national rates on its own mix of jobs" : "the model's"}, not its real rate.`;

export const COMMUTERS = "Nobody commutes in the model, which overstates the effect on the District of Columbia.";

/** Said wherever changes are split by who holds the jobs. */
export const peopleCaveat = (region: string) =>
  `It assumes that changes fall evenly on all of an occupation's workers${region === "us" ? "" : ", and that they are as in the nation"}.`;
