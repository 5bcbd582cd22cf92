// The words that go with figures which are observed or are tests, and so are never cited as a scenario.
import { ORIGIN } from "../origin.ts";
import type { Version } from "../scenario/version.ts";
import { citation } from "./citation.ts";
import type { Profile } from "./schemas/profile.ts";

interface Observed {
  label: string;
  /** What the figures are, in place of a scenario's assumption. */
  assumption: string;
  source: string;
  /** The page that shows them. */
  path: string;
}

export const observedWords = ({ path, ...words }: Observed, version: Version) => ({
  version,
  query: "",
  ...words,
  warning: null,
  citation: citation({ title: words.label, version, source: words.source, url: ORIGIN + path }),
});

type Counted = Pick<Profile, "slug" | "title" | "history" | "version"> & { soc?: string };

/** The employees of an occupation year by year, or of a job, which has a `soc`. */
export function occupationPast({ slug, soc, title, history, version }: Counted) {
  const words = {
    label: "US employees since 2012",
    assumption:
      "Observed, not a scenario. The survey leaves out the self-employed, and is not designed as a time series.",
    source: "Jobflow; BLS (OEWS)",
    path: `/${soc ? "jobs" : "occupations"}/${slug}/`,
  };
  return { ...observedWords(words, version), slug, soc, title, history };
}

export type OccupationPast = ReturnType<typeof occupationPast>;
