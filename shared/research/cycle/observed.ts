import type { Month } from "../../economy/types.ts";

/** The months that the paper fits: the Great Recession and the recovery from it. */
export const CALIBRATION_MONTHS = { from: "2007-12", to: "2018-12" };

export const toLoop = (series: readonly Omit<Month, "month">[]) => ({
  unemployment: series.map(({ unemployment }) => unemployment),
  vacancy: series.map(({ vacancy }) => vacancy),
});
