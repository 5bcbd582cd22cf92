// Every route. The Worker mounts a handler on each, and the OpenAPI document describes each.

import { CHART_FIELDS, CHART_FORMATS, CHART_NAMES, type ChartFormat, IMAGE_FIELDS } from "../charts/catalog.ts";
import { MOST_YEARS } from "../report/breakdowns/states.ts";
import { CYCLE_FIELDS } from "../research/cycle/fields.ts";
import type { Field, Fields } from "../scenario/fields.ts";
import { SCENARIO_FIELDS } from "../scenario/parameters.ts";
import { SWEEP_FIELDS } from "../scenario/sweep/fields.ts";
import { UPLOAD_FIELDS } from "../tables/scores/fields.ts";
import {
  AREA_FIELDS,
  CHART_JSON_FIELDS,
  OEMBED_FIELDS,
  PROFILE_FIELDS,
  READER_FIELDS,
  REGION_SEARCH_FIELDS,
  SEARCH_FIELDS,
  SELECTION_FIELDS,
} from "./fields.ts";
import type { PROBLEMS } from "./problem.ts";

export interface Operation {
  method: "GET" | "POST";
  path: string;
  summary: string;
  description: string;
  /** The parameter in the path, if there is one. */
  segment?: Fields;
  fields: Fields;
  type: string;
  /** Errors other than 400 and 500. */
  errors?: (keyof typeof PROBLEMS)[];
  /** Whether the answer is kept in KV, and a new one counts against the rate limit. */
  cached?: boolean;
}

const json = { method: "GET", type: "application/json" } as const;
const run = { ...json, fields: { ...SCENARIO_FIELDS, ...SELECTION_FIELDS }, cached: true };

/** A chart refuses the parameters that its data does not take, so none of them has a default that can always be sent. */
const CHART_DATA_FIELDS = Object.fromEntries(
  Object.entries<Field>({ ...SCENARIO_FIELDS, ...CYCLE_FIELDS }).map(([name, field]) => [
    name,
    { ...field, usually: field.usually ?? field.default?.toString() },
  ]),
);

const CHART_CHOICES = Object.fromEntries(CHART_NAMES.map((name) => [name, name]));

const chart = (format: ChartFormat, summary: string, description: string): Operation => ({
  ...run,
  path: `/charts/{chart}.${format}`,
  summary,
  description: `${description} The beveridge chart takes amplitude, period and the market's parameters, steady-curve, baseline, history, tracker, replay and past take none of those, and the rest take a scenario's, of which outlook and timeline use only region.`,
  segment: { chart: { kind: "choice", label: "Chart", help: "Which chart.", choices: CHART_CHOICES } },
  fields: {
    ...CHART_FIELDS,
    ...IMAGE_FIELDS,
    ...CHART_DATA_FIELDS,
    ...(format === "json" && CHART_JSON_FIELDS),
  },
  type: CHART_FORMATS[format],
  errors: [404],
});

type Tabular = Omit<Operation, "path"> & { csv: Pick<Operation, "summary" | "description"> };

/** A route, and the one that gives its table as CSV. */
function withCsv<Name extends string>(name: Name, { csv, ...route }: Tabular) {
  return {
    [name]: { ...route, path: `/${name}` },
    [`${name}Csv`]: { ...route, ...csv, path: `/${name}.csv`, type: "text/csv" },
  } as Record<Name | `${Name}Csv`, Operation>;
}

export const OPERATIONS = {
  ...withCsv("scenario", {
    ...run,
    summary: "Run a scenario",
    description: "The national rates over time, and a row for each occupation.",
    csv: {
      summary: "A scenario's occupations, as CSV",
      description: "The columns are the fields of a scenario's occupations. Read code and group as text.",
    },
  }),
  scenarioSeriesCsv: {
    ...run,
    path: "/scenario/series.csv",
    summary: "A scenario's national rates, as CSV",
    description:
      "The columns are the fields of a scenario's series, with a row for the baseline and for each 6.75-week step.",
    type: "text/csv",
  },
  occupations: {
    ...json,
    path: "/occupations",
    summary: "Find an occupation",
    description: "Searches official titles, everyday titles and codes, forgiving plurals, typos, case and accents.",
    fields: SEARCH_FIELDS,
  },
  occupation: {
    ...run,
    path: "/occupations/{id}",
    summary: "One occupation in a scenario",
    description:
      "Its result and the reasons for it, its outlook under the AI presets, who holds it, and where they could go next.",
    segment: {
      id: {
        ...CHART_FIELDS.occupation,
        help: "A slug, a Census code (read as 2010, then 2018) or a SOC code (2018, then 2010). A split code gives its largest share and names the rest.",
      },
    },
    fields: { ...run.fields, ...PROFILE_FIELDS },
    errors: [404],
  },
  ...withCsv("jobs", {
    ...run,
    summary: "Every job in a scenario",
    description: "The BLS's detailed jobs, with their openings, pay, education, training, exposure and change.",
    csv: { summary: "The jobs, as CSV", description: "The columns are the fields of a job. Read occupation as text." },
  }),
  job: {
    ...run,
    path: "/jobs/{id}",
    summary: "One job in a scenario",
    description: "Its own figures and history, which parts of its work are exposed, and where it leads.",
    segment: {
      id: { ...CHART_FIELDS.job, help: "A slug or a SOC 2018 code.", example: "paralegals-and-legal-assistants" },
    },
    fields: { ...run.fields, ...READER_FIELDS },
    errors: [404],
  },
  shocks: {
    ...json,
    path: "/shocks",
    summary: "List the named shocks",
    description: "Each with its source and caveat.",
    fields: {},
  },
  uploadShock: {
    ...json,
    method: "POST",
    path: "/shocks",
    summary: "Turn your own scores into a levels token",
    description:
      "Send a CSV or TSV table of at most 10 MB and 200,000 rows, or a smaller one as JSON or .xlsx. Nothing is stored: the token holds every level.",
    fields: UPLOAD_FIELDS,
    errors: [413, 429],
  },
  beveridge: {
    ...run,
    path: "/beveridge",
    summary: "The Beveridge curve",
    description: "The loop that unemployment and vacancies trace over a business cycle, with the US data.",
    fields: { ...CYCLE_FIELDS, ...SELECTION_FIELDS },
  },
  chartSvg: chart("svg", "A chart, as SVG", "Self-contained, with its title, key, assumption, source and font."),
  chartPng: chart("png", "A chart, as PNG", "The same picture as the SVG."),
  chartCsv: chart("csv", "A chart's data, as CSV", "The numbers that the chart shows, unrounded."),
  chartJson: chart("json", "What a chart is drawn from", "The result behind the chart."),
  oembed: {
    ...json,
    path: "/oembed",
    summary: "oEmbed",
    description: "Embed code for an embed's address, or for the main chart of a page. Unknown parameters are ignored.",
    fields: OEMBED_FIELDS,
    errors: [404, 501],
  },
  openapi: {
    ...json,
    path: "/openapi.json",
    summary: "This API in OpenAPI 3.1",
    description: "Generated from the schemas that validate requests.",
    fields: {},
  },
  economies: {
    ...json,
    path: "/economies",
    summary: "List the economies",
    description: "Each with its year, sources, version and limits.",
    fields: {},
  },
  studies: {
    ...run,
    path: "/studies",
    summary: "A scenario under each study",
    description: "The nation's, or a state's, results with each study's scores, and the other parameters kept.",
  },
  ...withCsv("states", {
    ...run,
    summary: "A scenario in every state",
    description: `For a fitted economy, with years and after adding up to ${MOST_YEARS} at most. region has no effect.`,
    csv: { summary: "The states, as CSV", description: "The columns are the fields of a state." },
  }),
  ...withCsv("people", {
    ...run,
    summary: "Who holds the jobs that go and come",
    description: "For a fitted economy: each group's share of today's jobs, of those lost and of those gained.",
    csv: { summary: "Who holds the jobs, as CSV", description: "The columns are the fields of a group." },
  }),
  ...withCsv("industries", {
    ...run,
    summary: "A scenario by industry",
    description: "For the nation in us-2025, and without industry: the change in the occupations that each employs.",
    csv: { summary: "The industries, as CSV", description: "A row for each. Read naics and sector as text." },
  }),
  ...withCsv("tracker", {
    ...json,
    summary: "What has happened to exposed jobs",
    description: "Observed employees and young workers since 2012, in fifths of jobs by exposure to AI.",
    fields: SELECTION_FIELDS,
    csv: { summary: "The tracker, as CSV", description: "A row for each fifth and year." },
  }),
  ...withCsv("replay", {
    ...json,
    summary: "The model against past years",
    description: "Its error in placing unemployment over 14 spans of years, beside two simple rules.",
    fields: SELECTION_FIELDS,
    csv: { summary: "The replay, as CSV", description: "A row for each span, without its groups." },
  }),
  regions: {
    ...json,
    path: "/regions",
    summary: "Find a place",
    description: "Searches the states and the 521 metropolitan and rural areas, by town, ZIP code, county or state.",
    fields: REGION_SEARCH_FIELDS,
  },
  ...withCsv("areas", {
    ...run,
    summary: "A scenario in every area",
    description: "All 521 for an AI preset, or one state's for any scenario in us-2025. region has no effect.",
    fields: { ...run.fields, ...AREA_FIELDS },
    csv: { summary: "The areas, as CSV", description: "The columns are those of the states. Read region as text." },
  }),
  ...withCsv("sweep", {
    ...run,
    summary: "Run a scenario for many values",
    description:
      "A row for each combination of the values in vary, equal to that scenario's own result. One request has room for about 1,000 runs of ten years.",
    fields: { ...run.fields, ...SWEEP_FIELDS },
    errors: [404],
    csv: { summary: "A sweep, as CSV", description: "The columns are the fields of a sweep's runs." },
  }),
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;
