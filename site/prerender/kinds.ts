import { findOccupation } from "../../shared/economy/codes.ts";
import { findRegion } from "../../shared/economy/find-region.ts";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { reportPlace } from "../../shared/report/place.ts";
import { reportProfile } from "../../shared/report/profile/index.ts";
import { placeChart } from "../../shared/routing/links.ts";
import { DEFAULT_PRESET } from "../../shared/scenario/presets.ts";
import { presetScenario } from "../../shared/scenario/variants.ts";
import { occupationView } from "../views/occupation/index.ts";
import { placeView } from "../views/place/index.ts";
import { placeDescription } from "../views/place/wording.ts";

function occupationPage(slug: string) {
  const profile = reportProfile(findOccupation(US_2025, slug), presetScenario(DEFAULT_PRESET));
  const slots = Object.entries(occupationView(profile)).map(([name, view]) => [name, String(view)] as const);
  const { code, title, facts, summary } = profile;
  return { code, title, facts, summary, slots: Object.fromEntries(slots) };
}

function placePage(slug: string) {
  const region = findRegion(US_2025, slug);
  const report = reportPlace(region);
  const { code, phrase } = findRegion(US_2025, region.states[0]);
  return {
    title: `AI and jobs in ${region.phrase}`,
    description: placeDescription(report),
    chart: placeChart(region.code),
    code: region.code,
    state: { code, phrase },
    body: String(placeView(report)),
  };
}

/**
 * The kinds of page that there are hundreds of: what each is about, and its slow part. The build runs `draw` in other
 * threads too, so it returns plain data.
 */
export const KINDS = {
  occupations: { subjects: US_2025.occupations, draw: occupationPage },
  places: { subjects: US_2025.regions, draw: placePage },
};
