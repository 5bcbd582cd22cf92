// The results that charts are drawn from. Each function checks its arguments, and computes nothing until `data` is called.
import { findOccupation } from "../economy/codes.ts";
import type { UsEconomy } from "../economy/us/assemble.ts";
import { findJob, JOBS, nameJob } from "../economy/us/jobs.ts";
import { InputError } from "../errors.ts";
import { assumptionsRuns, reportAssumptions } from "../report/assumptions.ts";
import { checkForAreas, reportAreas } from "../report/breakdowns/areas.ts";
import { checkForIndustries, reportIndustries } from "../report/breakdowns/industries.ts";
import { checkForPeople, reportPeople } from "../report/breakdowns/people.ts";
import { checkForStates, reportStates } from "../report/breakdowns/states.ts";
import { careerCases } from "../report/career-cases.ts";
import { outlookRuns, profileRuns, statesRuns } from "../report/cost.ts";
import { placeFields } from "../report/economies.ts";
import { reportJob } from "../report/jobs/index.ts";
import { occupationPast } from "../report/observed.ts";
import { nationalOutlook, occupationOutlook } from "../report/outlook.ts";
import { outlookFrom, timelineFrom } from "../report/outlook-words.ts";
import { occupationFacts } from "../report/profile/facts.ts";
import { observedRecord, occupationRecord } from "../report/profile/history.ts";
import { reportProfile } from "../report/profile/index.ts";
import { reportScenario } from "../report/result.ts";
import type { OfHeadcounts, Omission, PartProfile } from "../report/schemas/profile.ts";
import { cycleQuery, parseCycle, reportCycle } from "../research/cycle/index.ts";
import { steadyCurves } from "../research/cycle/steady-curves.ts";
import { measureEvidence } from "../research/evidence.ts";
import { reportReplay } from "../research/replay/index.ts";
import { reportTracker } from "../research/tracker/index.ts";
import { withHeadcounts } from "../scenario/applicable.ts";
import { type Given, parseScenario, scenarioQuery } from "../scenario/canonical.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { isPlainPreset } from "../scenario/presets.ts";
import { withStudySettings } from "../scenario/variants.ts";
import { resultVersion } from "../scenario/version.ts";
import { type ChartOptions, HEADCOUNT_RANKS } from "./catalog.ts";

export interface Subject<Data = object> {
  /** The result's query, if it is not the scenario's. */
  query?: string;
  /** The scenarios that must be run, for the rate limit. Left out if there are only one or two. */
  runs?(): Scenario[];
  data(): Data;
}

function chosen({ economy }: Scenario, { occupation }: ChartOptions) {
  if (occupation) return findOccupation(economy, occupation);
  const message = "This chart needs an occupation: add occupation= with a slug or code, such as cashiers.";
  throw new InputError(message, { parameter: "occupation" });
}

/** What is known of an occupation without running the model. */
const known = ({ economy }: Scenario, index: number) => ({
  ...economy.occupations[index],
  ...occupationRecord(economy as UsEconomy, index),
  outlook_pct: occupationFacts(economy as UsEconomy, index, economy.nation).outlook_pct,
  version: resultVersion(economy),
});

/** The same of a job. */
const knownOfJob = ({ economy }: Scenario, job: number) => ({
  ...nameJob(job),
  ...observedRecord(JOBS[job].past, JOBS[job].jobs),
  version: resultVersion(economy),
});

const underPresets = (scenario: Scenario, index: number) => ({
  ...known(scenario, index),
  ...placeFields(scenario.economy, scenario.region),
  query: scenarioQuery(scenario),
  outlook: occupationOutlook(scenario.region, index),
});

export const SOURCES = {
  scenario(scenario, { rank }) {
    if (HEADCOUNT_RANKS.includes(rank)) withHeadcounts(scenario, `rank=${rank}`);
    return { data: () => reportScenario(scenario) };
  },
  headcounts(scenario) {
    const checked = withHeadcounts(scenario, "This chart");
    return { data: () => reportScenario(checked) };
  },
  pair(scenario, { pin }) {
    const pinned = parseScenario(pin);
    return { data: () => ({ ...reportScenario(scenario), pinned: reportScenario(pinned) }) };
  },
  profile(scenario, options) {
    const found = chosen(scenario, options);
    return {
      query: scenarioQuery(withStudySettings(scenario)),
      runs: () => profileRuns(scenario),
      data: () => reportProfile(found, scenario),
    };
  },
  careers(scenario, options) {
    const found = chosen(withHeadcounts(scenario, "The careers chart"), options);
    const query = scenarioQuery(withStudySettings(scenario));
    const omit: Omission[] = isPlainPreset(query) ? ["comparisons"] : ["comparisons", "outlook"];
    return {
      query,
      runs: () => profileRuns(scenario, omit),
      data: () => careerCases(reportProfile(found, scenario, { omit }) as PartProfile & OfHeadcounts),
    };
  },
  states(scenario) {
    const nation = checkForStates(scenario);
    return { query: scenarioQuery(nation), runs: () => statesRuns(nation), data: () => reportStates(nation) };
  },
  areas(scenario, { state }) {
    const request = checkForAreas(scenario, state);
    return { query: request.query, runs: () => request.runs, data: () => reportAreas(request) };
  },
  people(scenario) {
    const checked = checkForPeople(scenario);
    return { data: () => reportPeople(checked) };
  },
  industries(scenario) {
    const checked = checkForIndustries(scenario);
    return { data: () => reportIndustries(checked) };
  },
  outlook: (scenario, options) => ({
    runs: () => outlookRuns(scenario.region),
    data: () =>
      options.occupation
        ? outlookFrom(underPresets(scenario, chosen(scenario, options).index))
        : nationalOutlook(scenario),
  }),
  timeline(scenario, options) {
    const index = options.job ? findJob(options.job) : chosen(scenario, options).index;
    return {
      runs: () => outlookRuns(scenario.region),
      data: () => timelineFrom(options.job ? reportJob(index, scenario) : underPresets(scenario, index)),
    };
  },
  assumptions: (scenario) => ({
    runs: () => assumptionsRuns(scenario.region),
    data: () => reportAssumptions(scenario),
  }),
  cycle({ economy }, _, given) {
    const cycle = parseCycle(economy, given);
    return { query: cycleQuery(cycle), data: () => reportCycle(cycle) };
  },
  steady: () => ({ data: () => steadyCurves() }),
  past(scenario, options) {
    const index = options.job ? findJob(options.job) : chosen(scenario, options).index;
    return { data: () => occupationPast((options.job ? knownOfJob : known)(scenario, index)) };
  },
  evidence: ({ economy }) => ({ data: () => measureEvidence(economy) }),
  tracker: () => ({ data: reportTracker }),
  replay: () => ({ data: reportReplay }),
} satisfies Record<string, (scenario: Scenario, options: ChartOptions, given: Given) => Subject>;
