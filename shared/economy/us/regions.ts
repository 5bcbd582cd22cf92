// The regions of the US economies.

import { lazy } from "../../lazy.ts";
import type { Region, Workforce } from "../regions.ts";
import { slugify } from "../slug.ts";
import type { Area } from "../types.ts";
import type { Dataset } from "./dataset.ts";
import { unpack } from "./packed.ts";
import { STATES, statePhrase } from "./states.ts";

export const STATE_RATES_YEAR = 2025;
const AREA_RATES_YEAR = 2024;

/**
 * The states of the paper's economy. A state's share of an occupation's jobs equals its share of the paper's workers.
 */
export function paperStates({ occupations, states, pay, rates, "state-history": history }: Dataset): Region[] {
  return Object.entries(STATES).map(([code, name]) => ({
    code,
    slug: slugify(name),
    name,
    kind: "state",
    phrase: statePhrase(name),
    states: [code],
    observed: { unemployment: rates[code], year: STATE_RATES_YEAR },
    stateHistory: history[code],
    workforce: lazy((): Workforce => {
      const workers = states[code].employment;
      const jobs = occupations.map(({ jobs, employment }, i) =>
        Math.max(1, Math.round((jobs * workers[i]) / employment)),
      );
      return { ...states[code], jobs, pay: pay[code] };
    }),
  }));
}

/** A copy of the region in which the model starts from current jobs instead of the paper's workers. */
export const startingFromJobs = (region: Region): Region => ({
  ...region,
  workforce: lazy(() => ({ ...region.workforce(), employment: region.workforce().jobs })),
});

export const areaRegion = (area: Area, { "state-history": history }: Dataset): Region => ({
  code: area.code,
  slug: area.slug,
  name: area.name,
  kind: area.kind,
  phrase: area.kind === "metro" ? `the ${area.name} area` : `the ${area.name}`,
  states: area.states,
  observed: { unemployment: area.unemployment, year: AREA_RATES_YEAR },
  stateHistory: history[area.states[0]],
  area,
  workforce: lazy((): Workforce => {
    const counts = unpack<Omit<Workforce, "employment">>(area.counts);
    return { ...counts, employment: counts.jobs };
  }),
});
