// The routes that take a scenario, and nothing else.

import type { ResultName } from "../../shared/api/choose-fields.ts";
import { type Csv, listCsv, readFormat } from "../../shared/api/format.ts";
import { downloadName } from "../../shared/charts/file-name.ts";
import { checkForPeople, PEOPLE_CSV, reportPeople } from "../../shared/report/breakdowns/people.ts";
import { checkForStates, reportStates } from "../../shared/report/breakdowns/states.ts";
import { reportStudies } from "../../shared/report/breakdowns/studies.ts";
import { rateLimitCost, statesRuns, studiesRuns } from "../../shared/report/cost.ts";
import { seriesRecords } from "../../shared/report/csv.ts";
import { reportScenario } from "../../shared/report/result.ts";
import type { Selection } from "../../shared/report/selection.ts";
import { API } from "../../shared/routing/paths.ts";
import { parseScenario, scenarioId, scenarioQuery } from "../../shared/scenario/canonical.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import type { Scenario } from "../../shared/scenario/parameters.ts";
import { withStudySettings } from "../../shared/scenario/variants.ts";
import { settle } from "../cache/steady-states.ts";
import { type RequestContext, requestQuery } from "../env.ts";
import { answerWith } from "./result.ts";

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

const route =
  <Result extends object>(file: string, report: Report<Result>, csv?: Csv<Result>) =>
  async (c: RequestContext) => {
    const format = await readFormat(requestQuery(c), report.name, csv);
    const given = parseScenario(format.parameters);
    const scenario = report.accept?.(given) ?? given;
    return answerWith(c, format, {
      key: `${scenarioId(withStudySettings(scenario))}/${scenario.preset}/${file}`,
      address: withQuery(`${API}/${report.name}`, scenarioQuery(scenario)),
      fileName: downloadName(file, scenarioQuery(scenario)),
      cost: () => rateLimitCost(report.runs?.(scenario) ?? []),
      prepare: () => settle(c, scenario),
      make: () => report.make(scenario, format.selection),
      partial: report.name === "scenario" && format.selection !== undefined,
    });
  };

export const scenario = route("scenario", SCENARIO);
export const scenarioCsv = route("occupations", SCENARIO, listCsv("occupations"));
export const scenarioSeriesCsv = route("series", SCENARIO, { rows: "series", records: seriesRecords });
export const studies = route("studies", STUDIES);
export const states = route("states", STATES);
export const statesCsv = route("states", STATES, listCsv("states"));
export const people = route("people", PEOPLE);
export const peopleCsv = route("people", PEOPLE, PEOPLE_CSV);
