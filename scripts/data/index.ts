// Compiles the source tables into the dataset. Nothing is written unless every table passes its checks.

import { program } from "commander";
import { SHOCK_NAMES } from "../../shared/economy/shocks.ts";
import { us2016, us2025 } from "../../shared/economy/us/assemble.ts";
import { DATASET } from "../../shared/economy/us/dataset.ts";
import { calibrate } from "../../shared/research/calibration/index.ts";
import { CALIBRATION_MONTHS } from "../../shared/research/cycle/observed.ts";
import { AI_PRESETS } from "../../shared/scenario/presets.ts";
import { compileAreas, compileCounties } from "./areas.ts";
import { compileBackTest } from "./back-test.ts";
import { compileCodes } from "./codes.ts";
import { compileEntry } from "./entry.ts";
import { compileChecks } from "./evidence.ts";
import { writeDataset } from "./files.ts";
import { compileHistory } from "./history.ts";
import { compileIndustries, compileJobStaffing } from "./industries.ts";
import { compileIntervals } from "./intervals.ts";
import { compileNeighbours } from "./jobs/closeness.ts";
import { compileJobs } from "./jobs/figures.ts";
import { compileActivities, compileLocalPay } from "./jobs/work.ts";
import { compileLevels, levelsByJobs } from "./levels.ts";
import { compileLinks } from "./links.ts";
import { compileMoves } from "./moves.ts";
import { compileBeveridge, compilePaperResults } from "./observations.ts";
import { compileOccupations } from "./occupations.ts";
import { compilePast, countEmployees } from "./past.ts";
import { compileStatePay } from "./pay.ts";
import { compileRecessions } from "./recessions.ts";
import { compileObservedRates, compileStateHistory, compileStates } from "./states.ts";
import { readTables, SourceError, type Tables } from "./tables.ts";
import { compileTitles } from "./titles.ts";
import { compileTracker } from "./tracker.ts";
import { compileUnemployment } from "./unemployment.ts";
import { compileWorkers } from "./workers.ts";

function compile(tables: Tables) {
  const codes = compileCodes(tables);
  const survey = compileMoves(tables, codes);
  const titles = compileTitles(tables, codes);
  const occupations = compileOccupations(tables, codes, survey, titles);
  const counts = countEmployees(tables, codes);
  const data = {
    past: compilePast(counts),
    occupations,
    entry: compileEntry(tables, codes),
    workers: compileWorkers(tables, codes),
    pay: compileStatePay(tables, codes),
    groups: Object.fromEntries(tables.groups.map(({ group, title }) => [group, title])),
    codes,
    moves: survey.moves,
    levels: compileLevels(tables, codes),
    frozen: DATASET.frozen,
    today: { unemployment: compileUnemployment(tables, codes), levels: levelsByJobs(tables, codes) },
    projection: tables.projection,
    states: compileStates(tables, codes),
    areas: compileAreas(tables, codes, occupations),
    "state-history": compileStateHistory(tables),
    rates: compileObservedRates(tables),
    ...compileIndustries(tables, codes),
  };
  const beveridge = compileBeveridge(tables);
  const unwritten = { ...data, version: "unwritten", intervals: {} };
  const [economy, today] = [us2016(unwritten), us2025(unwritten)];
  const evidence = { ...compileChecks(economy, today), ...compileHistory(tables, codes, today) };
  const studies = SHOCK_NAMES.filter((shock) => shock !== "none").map((shock) => ({ preset: "paper", shock }) as const);
  const paces = AI_PRESETS.map((preset) => ({ preset }));
  const { version: _, ...calibration } = calibrate(economy, { series: beveridge, ...CALIBRATION_MONTHS });
  const jobs = compileJobs(tables, codes, data.today.levels, counts);
  const work = compileActivities(tables, jobs);
  return {
    ...data,
    jobs,
    "job-activities": work,
    "job-neighbours": compileNeighbours(tables, jobs, work.activities, survey.moves),
    "job-pay": compileLocalPay(tables, jobs),
    "job-staffing": compileJobStaffing(tables, jobs),
    titles,
    counties: compileCounties(tables),
    links: compileLinks(tables, codes),
    beveridge,
    paper: compilePaperResults(tables),
    intervals: { ...compileIntervals(economy, studies), ...compileIntervals(today, paces) },
    evidence,
    tracker: compileTracker(tables, codes, today, counts),
    "back-test": compileBackTest(tables, codes, today, counts),
    recessions: compileRecessions(tables),
    calibration,
  };
}

program
  .name("npm run data --")
  .argument("<folder>", "the folder of source tables that docs/data.md describes")
  .option("--out <folder>", "where to write", "shared/economy/us/compiled")
  .action((folder: string, { out }: { out: string }) => {
    try {
      console.log(`Wrote data version ${writeDataset(out, compile(readTables(folder)))} to ${out}`);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      program.error(error.message);
    }
  })
  .parse();
