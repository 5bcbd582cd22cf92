import { findOccupation } from "../../shared/economy/codes.ts";
import { findRegion } from "../../shared/economy/find-region.ts";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { findJob } from "../../shared/economy/us/jobs.ts";
import { shortTitle } from "../../shared/format.ts";
import { reportJob } from "../../shared/report/jobs/index.ts";
import { reportPlace } from "../../shared/report/place.ts";
import { reportProfile } from "../../shared/report/profile/index.ts";
import type { JobResult } from "../../shared/report/schemas/jobs.ts";
import { placeChart } from "../../shared/routing/links.ts";
import { DEFAULT_PRESET } from "../../shared/scenario/presets.ts";
import { presetScenario } from "../../shared/scenario/variants.ts";
import { occupationView } from "../views/occupation/index.ts";
import { jobDescription } from "../views/occupation/wording.ts";
import { workView } from "../views/occupation/work.ts";
import { placeView } from "../views/place/index.ts";
import { placeDescription } from "../views/place/wording.ts";

/** An occupation's page, and those of its jobs, which share its run of the model and its `careers` chart. */
function occupationPages(slug: string) {
  const scenario = presetScenario(DEFAULT_PRESET);
  const profile = reportProfile(findOccupation(US_2025, slug), scenario);
  const { code, title, facts, summary, parts } = profile;
  const page = (job: JobResult, ofJob: boolean) => {
    const work = ofJob || parts.length === 1 ? workView(job) : "";
    const slots = Object.entries({ ...occupationView(profile, job, { ofJob }), work });
    return {
      code,
      facts,
      ofJob,
      soc: job.soc,
      education: job.reader_education,
      pooled: ofJob ? 1 : parts.length,
      name: ofJob ? job.title : shortTitle(title),
      description: ofJob ? jobDescription(job) : summary.join(" "),
      slots: Object.fromEntries(slots.map(([name, view]) => [name, String(view)])),
    };
  };
  const jobs = parts.map(({ soc }) => reportJob(findJob(soc), scenario));
  const withPages = jobs.filter((job) => job.own_page && job.occupation === code);
  return { own: page(jobs[0], false), jobs: Object.fromEntries(withPages.map((job) => [job.slug, page(job, true)])) };
}

export type OccupationPage = ReturnType<typeof occupationPages>["own"];

function placePage(slug: string) {
  const region = findRegion(US_2025, slug);
  const report = reportPlace(region);
  const { code, phrase } = report.state;
  return {
    title: `AI and jobs in ${region.phrase}`,
    description: placeDescription(report),
    chart: placeChart(region.code),
    code: region.code,
    phrase: region.phrase,
    state: { code, phrase },
    body: String(placeView(report)),
  };
}

/**
 * The kinds of page that there are hundreds of: what each is about, and its slow part. The build runs `draw` in other
 * threads too, so it returns plain data.
 */
export const KINDS = {
  occupations: { subjects: US_2025.occupations, draw: occupationPages },
  places: { subjects: US_2025.regions, draw: placePage },
};
