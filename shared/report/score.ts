import type { ScenarioParameters } from "../scenario/parameters.ts";
import { MEASURES } from "./measures.ts";
import type { Row } from "./schemas/scenario.ts";

export interface Score {
  label: string;
  /** Completes "Exposure is …". */
  meaning: string;
  value(row: Pick<Row, "level" | "exposure">): number;
}

const EXPOSURE: Score = {
  label: MEASURES.exposure.label,
  meaning: "the study's score of how much of the work could be automated",
  value: (row) => row.exposure ?? 0,
};

const LEVEL: Score = {
  label: MEASURES.level.label,
  meaning: "the share of the work that this scenario takes away",
  value: (row) => row.level,
};

/**
 * The one score to show beside results. That is exposure, unless the results do not follow from it because scores were
 * reassigned, levels were set by hand, an industry loses work or there is no study.
 */
export const shownScore = ({ shock, set, industry, arrange }: ScenarioParameters) =>
  shock !== "none" && set === null && industry === null && arrange === "given" ? EXPOSURE : LEVEL;
