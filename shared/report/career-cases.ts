// The scenarios that an occupation's page and its `careers` chart set side by side. No model runs here.
import { count, decimal } from "../format.ts";
import { pick } from "../pick.ts";
import { round } from "../round.ts";
import { isPlainPreset } from "../scenario/presets.ts";
import { outlookWords } from "./outlook-words.ts";
import type { Careers, OfHeadcounts, PartProfile } from "./schemas/profile.ts";

export const PACE_NAMES = { "ai-steady": "Steady AI", "ai-fast": "Fast AI", "ai-jobless": "Fast AI, fewer jobs" };

/** The steady and the fast pace, and the third preset only if it is the one chosen. */
export const shownPaces = <Pace extends { preset: string }>(outlook: Pace[], chosen: string | null) =>
  outlook.filter(({ preset }) => preset !== "ai-jobless" || preset === chosen);

/** Under an AI preset as it stands, its paces. Under any other scenario, that one alone. */
export function careerCases(profile: PartProfile & OfHeadcounts) {
  const { impact, outlook, parameters, version, query } = profile;
  const paces = outlook && isPlainPreset(query) ? shownPaces(outlook, profile.preset) : undefined;
  const own = { ...impact, careers: profile.careers as Careers, average_worker: profile.average_worker };
  const cases = paces?.map(({ series: _, ...pace }) => ({ ...pace, name: PACE_NAMES[pace.preset] })) ?? [
    { ...own, preset: "custom", name: "This scenario" },
  ];
  return {
    ...pick(profile, "slug", "title", "place", "version", "query"),
    ...pick(profile, "label", "assumption", "warning", "source", "citation"),
    ...(paces && outlookWords(profile, version, query, paces.length)),
    years: round(parameters.years + parameters.after, 2),
    without: paces ? "Without AI" : "Without it",
    cases,
  };
}

export type CareerCases = ReturnType<typeof careerCases>;
export type CareerCase = CareerCases["cases"][number];

/** The model scatters people too widely, so only the difference may be quoted. */
export const moreLowerPaid = (careers: Careers) => careers.with.lower_paid - careers.without.lower_paid;

/** A change in time out of work, as in "2 days more" or "6 weeks less". */
export function formatTimeOut(weeks: number): string {
  const days = Math.round(7 * Math.abs(weeks));
  if (days === 0) return "no change";
  return `${days < 14 ? count(days, "day") : `${decimal(Math.abs(weeks))} weeks`} ${weeks > 0 ? "more" : "less"}`;
}
