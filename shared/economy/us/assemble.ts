// From a compiled dataset to its economy. The data compiler uses this too, on a dataset that it has yet to write.

import { PAPER_CAVEATS, US_2025_CAVEATS } from "../caveats.ts";
import { standardCode } from "../codes.ts";
import { assembleEconomy, type Economy, type HeadcountEconomy, type PaperEconomy } from "../economy.ts";
import { headcountMarkets, NATIONAL_FIGURES } from "../markets/headcount.ts";
import { paperMarkets } from "../markets/paper.ts";
import { NATION } from "../regions.ts";
import { SHOCK_NAMES, SHOCKS, type ShockName } from "../shocks.ts";
import { FIT_SOURCE, SOURCES } from "../sources.ts";
import type { Levels } from "../types.ts";
import type { Dataset } from "./dataset.ts";
import { unpackEach } from "./packed.ts";
import { areaRegion, paperStates, STATE_RATES_YEAR, startingFromJobs } from "./regions.ts";

/** An economy with every optional part. */
export type UsEconomy<Kind = Economy> = Kind & Required<Pick<Economy, "facts" | "codes" | "search" | "industries">>;

const describeStudies = (levels: Record<ShockName, Levels>) =>
  Object.fromEntries(SHOCK_NAMES.map((name) => [name, { ...SHOCKS[name], ...levels[name] }]));

/** `steadyStates` are those that the build has computed. */
export function us2016(dataset: Dataset, steadyStates?: Record<string, number[]>) {
  const { version, occupations, codes, moves, levels, intervals, industries, sectors } = dataset;
  return assembleEconomy({
    name: "us-2016",
    label: "the 2016 US workforce",
    year: 2016,
    version,
    occupations,
    moves,
    markets: paperMarkets(steadyStates),
    studies: describeStudies({ ...levels, ...dataset.frozen }),
    sources: SOURCES,
    credit: { model: "the", data: "CPS; BLS" },
    caveats: PAPER_CAVEATS,
    country: {
      name: "United States",
      slug: "united-states",
      phrase: "the United States",
      observed: { unemployment: dataset.rates[NATION], year: STATE_RATES_YEAR },
    },
    intervals,
    facts: dataset,
    industries: { industries, sectors, staffing: unpackEach(dataset.staffing) },
    regions: paperStates(dataset),
    whyNoRegion(key) {
      const area = dataset.areas.find(({ code, slug }) => code === key || slug === key);
      return (
        area &&
        `${area.name} is an area, and us-2016 has states only: areas are counted in today's jobs. Use preset=ai-steady, and leave economy out.`
      );
    },
    codes: { systems: codes, spell: standardCode },
    search: async () => (await import("./search/index.ts")).searchOccupations,
  }) as UsEconomy<PaperEconomy>;
}

/** The occupations and moves of `us2016`, with the latest jobs and unemployment. */
export function us2025(dataset: Dataset) {
  const paper = us2016(dataset);
  return assembleEconomy({
    ...paper,
    name: "us-2025",
    label: `the ${dataset.projection.from} US workforce`,
    year: dataset.projection.from,
    occupations: dataset.occupations.map((occupation) => ({ ...occupation, employment: occupation.jobs })),
    markets: headcountMarkets({ unemployment: dataset.today.unemployment, ...NATIONAL_FIGURES }),
    studies: describeStudies({ ...dataset.levels, ...dataset.today.levels }),
    sources: [...SOURCES, FIT_SOURCE],
    credit: { ...paper.credit, model: "its extension of the" },
    caveats: US_2025_CAVEATS,
    regions: [...paper.regions.map(startingFromJobs), ...dataset.areas.map((area) => areaRegion(area, dataset))],
    whyNoRegion: undefined,
  }) as UsEconomy<HeadcountEconomy>;
}
