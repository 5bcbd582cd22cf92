// What `import … from "jobflow"` gives. Programs depend on these names.

export type { Economy } from "./economy/economy.ts";
export type { OwnEconomy } from "./economy/own/input.ts";
export * from "./library.ts";
export type { Numbers } from "./report/numbers.ts";
export type {
  AreasResult,
  IndustriesResult,
  PeopleResult,
  StatesResult,
  StudiesResult,
} from "./report/schemas/breakdowns.ts";
export type { JobCard, JobResult, JobRow, JobsResult } from "./report/schemas/jobs.ts";
export type { ModelledProfile, Profile } from "./report/schemas/profile.ts";
export type { Row, ScenarioResult } from "./report/schemas/scenario.ts";
export type { SweepResult, SweepRun } from "./report/schemas/sweep.ts";
export type { Calibration, CalibrationOptions } from "./research/calibration/index.ts";
export type { Beveridge } from "./research/cycle/schema.ts";
export type { Replay } from "./research/replay/schema.ts";
export type { Simulation } from "./research/simulation/index.ts";
export type { Tracker } from "./research/tracker/schema.ts";
export type { ScenarioParameters } from "./scenario/parameters.ts";
export type { Input } from "./scenario/query.ts";
export type { Upload } from "./tables/scores/schema.ts";
