// Observed data for checking the model's starting rates and pace of change. The data compiler computes the figures.
import type { Economy } from "../economy/economy.ts";
import { EVIDENCE } from "../economy/us/findings.ts";
import { observedWords } from "../report/observed.ts";
import { resultVersion } from "../scenario/version.ts";

/** The compiled evidence, with each rate's occupation named. */
export function measureEvidence(today: Economy) {
  const words = {
    label: "Evidence on the model's start and its pace",
    assumption: "These figures are observed, or are the model's before any shock. They are not a scenario.",
    source: "Jobflow; BLS (CPS, OEWS); Frey and Osborne (2017)",
    path: "/methods/#evidence",
  };
  return {
    ...observedWords(words, resultVersion(today)),
    ...EVIDENCE,
    rates: EVIDENCE.rates.map(({ occupation, ...rates }) => {
      const { code, slug, title, jobs } = today.occupations[occupation];
      return { code, slug, title, jobs, ...rates };
    }),
  };
}

export type Evidence = ReturnType<typeof measureEvidence>;
