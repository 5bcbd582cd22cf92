// Apart from the markets themselves, so that a page can read it without loading the model.

const OWN_RATES = "each occupation's own rate follows from its observed unemployment";

/** What an economy with headcounts does not accept, and why. */
export const HEADCOUNT_REFUSES = {
  separation_rate: OWN_RATES,
  vacancy_rate: OWN_RATES,
  "baseline=paper": "it starts at rest, with no warm-up",
};
