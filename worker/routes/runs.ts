// The routes that run the model for a whole market.

import type { ResultName } from "../../shared/api/choose-fields.ts";
import { AREA_FIELDS } from "../../shared/api/fields.ts";
import { type Asked, type Csv, listCsv } from "../../shared/api/format.ts";
import { US_2016 } from "../../shared/economy/us/index.ts";
import { checkForIndustries, reportIndustries } from "../../shared/report/breakdowns/industries.ts";
import { checkForPeople, PEOPLE_CSV, reportPeople } from "../../shared/report/breakdowns/people.ts";
import { checkForStates, reportStates } from "../../shared/report/breakdowns/states.ts";
import { reportStudies } from "../../shared/report/breakdowns/studies.ts";
import { rateLimitCost, statesRuns, studiesRuns } from "../../shared/report/cost.ts";
import { seriesRecords } from "../../shared/report/csv.ts";
import { reportScenario } from "../../shared/report/result.ts";
import type { Selection } from "../../shared/report/selection.ts";
import { reportSweep } from "../../shared/report/sweep/index.ts";
import { canonicalScenario, parseScenario, scenarioId, scenarioQuery } from "../../shared/scenario/canonical.ts";
import { SCENARIO_FIELDS, type Scenario } from "../../shared/scenario/parameters.ts";
import { readGiven } from "../../shared/scenario/query.ts";
import { parseSweep } from "../../shared/scenario/sweep/index.ts";
import { withStudySettings } from "../../shared/scenario/variants.ts";
import { versionedId } from "../../shared/scenario/version.ts";
import { resultRoute } from "./result.ts";

interface Report<Result> {
  name: ResultName;
  /** Checks that the scenario suits it. */
  accept?(scenario: Scenario): Scenario;
  runs?(scenario: Scenario): Scenario[];
  make(scenario: Scenario, selection?: Selection): Result;
}

const SCENARIO = { name: "scenario", make: reportScenario } as const;
const STUDIES = { name: "studies", accept: withStudySettings, make: reportStudies, runs: studiesRuns } as const;
const STATES = { name: "states", accept: checkForStates, make: reportStates, runs: statesRuns } as const;
const PEOPLE = { name: "people", accept: checkForPeople, make: reportPeople } as const;
const INDUSTRIES = { name: "industries", accept: checkForIndustries, make: reportIndustries } as const;

const route = <Result extends object>(file: string, report: Report<Result>, csv?: Csv<Result>) => {
  function plan({ parameters, selection }: Asked) {
    const given = parseScenario(parameters);
    const scenario = report.accept?.(given) ?? given;
    return {
      key: `${scenarioId(withStudySettings(scenario))}/${scenario.preset}/${file}`,
      query: scenarioQuery(scenario),
      file,
      cost: () => rateLimitCost(report.runs?.(scenario) ?? []),
      make: () => report.make(scenario, selection),
      partial: report.name === "scenario" && selection !== undefined,
    };
  }
  return resultRoute(report.name, plan, csv);
};

export const scenario = route("scenario", SCENARIO);
export const scenarioCsv = route("occupations", SCENARIO, listCsv("occupations"));
export const scenarioSeriesCsv = route("series", SCENARIO, { rows: "series", records: seriesRecords });
export const studies = route("studies", STUDIES);
export const states = route("states", STATES);
export const statesCsv = route("states", STATES, listCsv("states"));
export const people = route("people", PEOPLE);
export const peopleCsv = route("people", PEOPLE, PEOPLE_CSV);
export const industries = route("industries", INDUSTRIES);
export const industriesCsv = route("industries", INDUSTRIES, listCsv("industries"));

async function planAreas({ parameters }: Asked) {
  const { checkForAreas, reportAreas } = await import("../../shared/report/breakdowns/areas.ts");
  const { state, ...given } = readGiven({ ...SCENARIO_FIELDS, ...AREA_FIELDS }, parameters);
  const request = checkForAreas(canonicalScenario(given), state);
  return {
    key: `${versionedId(request.scenario.economy, request.query)}/areas`,
    query: request.query,
    file: "areas",
    cost: () => rateLimitCost(request.runs),
    make: () => reportAreas(request),
  };
}

export const areas = resultRoute("areas", planAreas);
export const areasCsv = resultRoute("areas", planAreas, listCsv("areas"));

function planSweep({ parameters }: Asked) {
  const request = parseSweep(parameters, { isRequest: true });
  return {
    key: `${request.id}/${request.first.preset}/sweep`,
    query: request.query,
    file: "sweep",
    cost: () => request.cost,
    make: () => reportSweep(request),
  };
}

export const sweep = resultRoute("sweep", planSweep);
export const sweepCsv = resultRoute("sweep", planSweep, listCsv("runs"));

export const beveridge = resultRoute("beveridge", async ({ parameters }) => {
  const { reportCycle, cycleId, cycleQuery, parseCycle } = await import("../../shared/research/cycle/index.ts");
  const cycle = parseCycle(US_2016, parameters);
  return { key: `${cycleId(cycle)}/beveridge`, query: cycleQuery(cycle), make: () => reportCycle(cycle) };
});
