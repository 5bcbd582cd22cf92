// The label, assumption and credits for the three AI presets. No model runs here, so a page can chart a profile.
import { BASE_YEAR } from "../economy/past.ts";
import { isNation } from "../economy/regions.ts";
import { pick } from "../pick.ts";
import type { Version } from "../scenario/version.ts";
import { citation, citedUrl, MODEL_CREDIT } from "./citation.ts";
import type { JobResult } from "./schemas/jobs.ts";
import type { Profile } from "./schemas/profile.ts";
import type { Located } from "./schemas/scenario.ts";

/** `query` is that of the preset that the reader chose, in the same place. */
export function outlookWords(located: Located, version: Version, query: string, paces = 3) {
  const { place } = located;
  const label = `AI at ${paces === 3 ? "three" : "two"} paces${isNation(place) ? "" : `, ${place.name} only`}, on the ${BASE_YEAR} US workforce`;
  return {
    version,
    parameters: { region: place.region },
    ...pick(located, "place", "observed_unemployment", "observed_year"),
    query,
    label,
    assumption: `Assumes that other work replaces all that is lost${paces === 3 ? ", or nine tenths with “fewer jobs”" : ""}.`,
    warning: null,
    source: `Jobflow, extending ${MODEL_CREDIT}; Eloundou et al.; ILO; BLS`,
    citation: citation({ title: `Scenarios: ${label}`, version, url: citedUrl("/", query) }),
  };
}

type Subject = Pick<Profile, "slug" | "title" | "version" | "query"> & Located;

export const outlookFrom = (profile: Subject & Pick<Profile, "outlook">) => ({
  ...outlookWords(profile, profile.version, profile.query),
  slug: profile.slug,
  title: profile.title,
  presets: profile.outlook,
});

export type OccupationOutlook = ReturnType<typeof outlookFrom>;

type Observed = Pick<JobResult, "history" | "trend_error" | "outlook_pct">;
/** An occupation, or a job, which has a `soc`. */
type TimelineParts = Subject & Observed & { soc?: string; outlook: Profile["outlook"] | JobResult["outlook"] };

/** The presets with an occupation's or a job's past and its trend, as the `timeline` chart takes them. */
export function timelineFrom(subject: TimelineParts) {
  const { slug, soc, title, outlook, history, trend_error, outlook_pct } = subject;
  const words = outlookWords(subject, subject.version, subject.query, 2);
  return { ...words, slug, soc, title, presets: outlook, history, trend_error, outlook_pct };
}

export type Timeline = ReturnType<typeof timelineFrom>;
