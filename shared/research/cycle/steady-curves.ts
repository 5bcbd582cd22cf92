import curves from "../../../generated/steady-curves.ts";
import { US_2016 } from "../../economy/us/index.ts";
import { economySummary } from "../../report/economies.ts";
import { observedWords } from "../../report/observed.ts";
import { resultVersion } from "../../scenario/version.ts";
import { CYCLE_SOURCE } from "./describe.ts";

const WORDS = {
  label: "The market at rest, at the default rates, on the 2016 US workforce",
  assumption: "Assumes that the number of jobs on offer is held at levels from 10% below to 10% above the workforce.",
  source: CYCLE_SOURCE,
  path: "/beveridge/#steady-curve",
};

/** The steady-state Beveridge curve of the paper's economy, on both networks. The build computes it. */
export const steadyCurves = () => ({
  ...observedWords(WORDS, resultVersion(US_2016)),
  economy: economySummary(US_2016),
  ...curves,
});

export type SteadyCurves = ReturnType<typeof steadyCurves>;
