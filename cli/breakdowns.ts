// The commands that break a scenario down by study, place, industry and who holds the jobs.

import { Command } from "commander";
import type { ResultName } from "../shared/api/choose-fields.ts";
import { AREA_FIELDS } from "../shared/api/fields.ts";
import { type Csv, listCsv } from "../shared/api/format.ts";
import { groupsTable, industriesTable, regionsTable } from "../shared/charts/breakdown-tables.ts";
import { buildTable, numeric, rate } from "../shared/charts/table.ts";
import { percent } from "../shared/format.ts";
import { checkForAreas, reportAreas } from "../shared/report/breakdowns/areas.ts";
import { checkForIndustries, reportIndustries } from "../shared/report/breakdowns/industries.ts";
import { checkForPeople, PEOPLE_CSV, reportPeople } from "../shared/report/breakdowns/people.ts";
import { checkForStates, reportStates } from "../shared/report/breakdowns/states.ts";
import { reportStudies } from "../shared/report/breakdowns/studies.ts";
import { reportJobs } from "../shared/report/jobs/index.ts";
import { listRegions } from "../shared/report/regions.ts";
import type {
  AreasResult,
  IndustriesResult,
  StatesResult,
  StudiesResult,
} from "../shared/report/schemas/breakdowns.ts";
import type { JobsResult } from "../shared/report/schemas/jobs.ts";
import type { Context } from "../shared/report/schemas/scenario.ts";
import { parseScenario } from "../shared/scenario/canonical.ts";
import type { Fields } from "../shared/scenario/fields.ts";
import type { Scenario } from "../shared/scenario/parameters.ts";
import { readGiven } from "../shared/scenario/query.ts";
import { addEconomyFlag } from "./economy.ts";
import { addFlags, formatFlag } from "./flags.ts";
import { jobsTable } from "./jobs.ts";
import { addOutput } from "./output.ts";
import { columns, printBlocks, printJson, scenarioCaveat } from "./print.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

function breakdownCommand<Result extends Context>(
  name: ResultName,
  description: string,
  make: (scenario: Scenario, own: URLSearchParams) => Result,
  show: { table(result: Result): { shown: Parameters<typeof columns>[0] }; csv?: Csv<Result> },
  fields: Fields = {},
) {
  const command = new Command(name).description(description);
  const print = addOutput<Result>(command, name, {
    printTable: (result) =>
      printBlocks(`Scenario: ${result.label}`, columns(show.table(result).shown), result.notes.join("\n")),
    csv: show.csv,
    caveat: scenarioCaveat,
  });
  const own = addFlags(command, fields, "Options:");
  const [scenario, economy] = [addScenarioFlags(command), addEconomyFlag(command)];
  return command.action(() => print(() => make(parseScenario(scenario(), economy()), own())));
}

type Study = StudiesResult["studies"][number];

const studiesTable = ({ studies, kind }: StudiesResult) =>
  buildTable<Study>(studies, [
    { name: "label", label: "Study", value: (study) => study.label },
    numeric("hours_lost_pct", "Work automated", (study: Study) => study.hours_lost_pct, percent),
    ...(kind === "headcount"
      ? [
          numeric("jobs_lost", "Jobs lost", (study: Study) => study.totals?.jobs_lost ?? 0),
          numeric("jobs_gained", "Gained", (study: Study) => study.totals?.jobs_gained ?? 0),
        ]
      : []),
    numeric("peak", "Peak unemployment", (study: Study) => study.national.unemployment.peak, rate),
  ]);

export const breakdownCommands = [
  breakdownCommand<JobsResult>("jobs", "List every job in a scenario, with its openings and pay.", reportJobs, {
    table: ({ jobs }) => ({ shown: jobsTable(jobs) }),
    csv: listCsv("jobs"),
  }),
  breakdownCommand("studies", "Run a scenario under each study.", reportStudies, { table: studiesTable }),
  breakdownCommand<StatesResult>(
    "states",
    "Run a scenario in every state.",
    (scenario) => reportStates(checkForStates(scenario)),
    {
      table: ({ states }) => regionsTable(states),
      csv: listCsv("states"),
    },
  ),
  breakdownCommand(
    "people",
    "Show who holds the jobs that go and come.",
    (scenario) => reportPeople(checkForPeople(scenario)),
    {
      table: groupsTable,
      csv: PEOPLE_CSV,
    },
  ),
  breakdownCommand<IndustriesResult>(
    "industries",
    "Show a scenario by industry.",
    (scenario) => reportIndustries(checkForIndustries(scenario)),
    { table: ({ industries }) => industriesTable(industries), csv: listCsv("industries") },
  ),
  breakdownCommand<AreasResult>(
    "areas",
    "Run a scenario in the metropolitan and rural areas.",
    (scenario, own) => reportAreas(checkForAreas(scenario, readGiven(AREA_FIELDS, own).state)),
    { table: ({ areas }) => regionsTable(areas), csv: listCsv("areas") },
    AREA_FIELDS,
  ),
];

export const regionsCommand = new Command("regions")
  .description("Find a place's code by town, ZIP code, county or state, or list them all.")
  .argument("[name...]")
  .addOption(formatFlag("table", "json"))
  .action((words: string[], { format }) => {
    const found = listRegions(words.join(" "));
    const rows = found.results.map(({ region, name, kind, matched }) => [
      region,
      name,
      kind,
      matched === name ? "" : matched,
    ]);
    const headings = ["Region", "Name", "Kind", "Matched"];
    if (format === "json") printJson(found);
    else printBlocks(rows.length > 0 && columns({ headings, rows, numeric: [] }), found.message);
  });
