// The slow part of each occupation's page. The build also runs it in other threads, so it returns plain data.

import { findOccupation } from "../../shared/economy/codes.ts";
import { US_2016, US_2025 } from "../../shared/economy/us/index.ts";
import { reportProfile } from "../../shared/report/profile/index.ts";
import { DEFAULT_PRESET } from "../../shared/scenario/presets.ts";
import { presetScenario } from "../../shared/scenario/variants.ts";
import { occupationView } from "../views/occupation/index.ts";

export const occupationSlugs = () => US_2016.occupations.map(({ slug }) => slug);

export function occupationPage(slug: string) {
  const profile = reportProfile(findOccupation(US_2025, slug), presetScenario(DEFAULT_PRESET));
  const slots = Object.entries(occupationView(profile)).map(([name, view]) => [name, String(view)] as const);
  const { code, title, facts, summary } = profile;
  return { code, title, facts, summary, slots: Object.fromEntries(slots) };
}

export type OccupationPage = ReturnType<typeof occupationPage>;

declare global {
  /** Set by the build: the page, if another thread has already drawn it. */
  var drawnAhead: ((slug: string) => OccupationPage | undefined) | undefined;
}
