// The directory lists either occupations or the jobs within them, so that no one is counted twice.
import { imputedNote, star } from "../../shared/charts/table.ts";
import { educationLevel, educationRank } from "../../shared/economy/education.ts";
import { BASE_YEAR, CHATBOT_YEAR, endYear } from "../../shared/economy/past.ts";
import { FEWEST_WORKERS, isNation } from "../../shared/economy/regions.ts";
import { about, closely, decimal, share, signedAbout, signedPercent } from "../../shared/format.ts";
import { CLEAR_CHANGE, isGrowing } from "../../shared/report/growth.ts";
import { formatPoints, rateChange } from "../../shared/report/local-rates.ts";
import { withoutWhat } from "../../shared/report/people.ts";
import { RANKED_JOBS } from "../../shared/report/ranking.ts";
import type { JobRow, JobsResult } from "../../shared/report/schemas/jobs.ts";
import type { Context, HeadcountRow, Row, ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { shownScore } from "../../shared/report/score.ts";
import { roundForOutput } from "../../shared/round.ts";
import { API, jobPath } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { html, type Slots } from "./html.ts";
import { PAPER_ROWS } from "./paper/rows.ts";
import { briefPay, changeButton, linkTo, RESULT_HEADINGS, regionFlag, scenarioLine, tone } from "./parts.ts";
import { resultsNote, scoreHeading } from "./rows.ts";
import { type Column, sortable } from "./sortable.ts";

type Listed = Row | JobRow;

/** What a row is filtered on, beside its columns. */
export function facts(row: Listed) {
  const { group, employment_change_pct, net_change_pct } = row;
  const isJob = "soc" in row;
  return {
    code: isJob ? row.soc : row.code,
    occupation: isJob ? row.occupation : null,
    group,
    small: (row.us_jobs ?? row.jobs) < RANKED_JOBS || (isJob ? row.jobs < FEWEST_WORKERS : !!row.region_too_small),
    growing: employment_change_pct !== null && isGrowing({ employment_change_pct, net_change_pct }),
  };
}

const CHANGE = { show: signedPercent, tone: (change: number) => tone(change, 1), relative: true };
const SIZE: Column<Listed> = {
  key: "size",
  heading: "Jobs today",
  highestFirst: true,
  layout: "roomy",
  standsFor: ["openings"],
  value: (row) => row.jobs,
  show: closely,
};

/** The columns that both lists have. A first click on a change puts the worst first. */
function sharedColumns({ kind, parameters }: Context) {
  const [score, against] = [shownScore(parameters), `vs. ${withoutWhat(parameters)}`];
  const level: Column<Listed> = {
    key: "level",
    heading: scoreHeading(score),
    highestFirst: true,
    value: ({ level, exposure }) => (level === null ? exposure : score.value({ level, exposure })),
    show: (value, row) => share(value) + ("soc" in row ? "" : star(row)),
  };
  const scenario: Column<Listed> = {
    ...CHANGE,
    key: kind === "paper" ? "jobs" : "percent",
    heading: kind === "paper" ? "Change in jobs" : `Jobs ${against}`,
    standsFor: ["jobs", "percent", "net", "earnings"],
    value: (row) => row.employment_change_pct,
  };
  const span = `Jobs, ${BASE_YEAR} to ${endYear(parameters)}`;
  const net: Column<Listed> = { ...CHANGE, key: "net", heading: span, value: (row) => row.net_change_pct };
  return { against, level, scenario, net };
}

function occupationColumns(result: ScenarioResult): Column<Row>[] {
  const { against, level, scenario, net } = sharedColumns(result);
  const pay: Column<Row> = { key: "pay", heading: RESULT_HEADINGS.pay, show: briefPay };
  const unemployment = { key: "unemployment", heading: `${RESULT_HEADINGS.unemployment} change`, highestFirst: true };
  if (result.kind === "paper") {
    const value = (row: Row) => row.unemployment_change_pct;
    return [SIZE, pay, level, scenario, { ...CHANGE, ...unemployment, value, tone: (change) => tone(change, -1) }];
  }
  const columns: Column<HeadcountRow>[] = [
    ...[SIZE, pay, level].map((column) => ({ ...column, layout: "roomy" as const })),
    { ...CHANGE, key: "since", heading: `Jobs since ${CHATBOT_YEAR}`, value: (row) => row.change_since_2022_pct },
    net,
    scenario,
    { key: "jobs", heading: `Number ${against}`, layout: "roomy", value: (row) => row.jobs_change, show: signedAbout },
    { ...CHANGE, key: "earnings", heading: `Earnings ${against}`, value: (row) => row.earnings_change_pct },
    {
      ...unemployment,
      layout: "roomy",
      relative: true,
      show: formatPoints,
      value: (row) => roundForOutput(rateChange(row)),
      // Scaled by 10 so that a change of 0.1 points is coloured.
      tone: (points) => tone(10 * points, -1),
    },
  ];
  return columns;
}

function jobColumns(result: JobsResult): Column<JobRow>[] {
  const { level, scenario, net } = sharedColumns(result);
  const local = !isNation(result.place);
  return [
    {
      key: "education",
      heading: "Usual education and training",
      layout: "words",
      value: (row) => educationRank(educationLevel(row.education)),
      show: (_, { education, training }) =>
        training === "None" ? education : `${education}; ${training.toLowerCase()}`,
    },
    SIZE,
    {
      key: "openings",
      heading: `Openings a year${local ? " (est.)" : ""}`,
      highestFirst: true,
      value: (row) => row.annual_openings,
      show: (openings) => (local ? about(openings) : decimal(openings)),
    },
    {
      key: "pay",
      heading: local ? "Local pay" : RESULT_HEADINGS.pay,
      value: (row) => row.local_pay ?? row.pay,
      show: (pay, row) => `${local && row.local_pay === null ? "US " : ""}${briefPay(pay)}`,
    },
    level,
    net,
    { ...scenario, layout: result.kind === "paper" ? undefined : "roomy" },
  ];
}

/** What differs between the two lists. `download` is a route, and what site/client/shown-csv.ts needs of its answer. */
interface List<R> {
  rows: R[];
  columns: Column<R>[];
  heading: string;
  link(row: R): unknown;
  caption: string;
  notes: (string | false | undefined)[];
  other: unknown;
  download: { route: string; list: string; code: string; fields?: string };
}

function listSlots<R extends Listed>(result: Context, groups: Record<string, string>, list: List<R>): Slots {
  const { kind, parameters, query } = result;
  const { rows, columns, heading, link, download } = list;
  const name = { key: "title", heading, text: (row: R) => row.title, show: link };
  const { line, divider, table } = sortable({ name, columns, rows, facts });
  const bodies = [...new Set(rows.map(({ group }) => group))].map(
    (group) =>
      html`<tbody data-part="${group}">${divider(groups[group])}${rows.filter((row) => row.group === group).map(line)}</tbody>`,
  );
  const small = `Small, so ranked apart: under ${decimal(RANKED_JOBS)} US jobs${isNation(result.place) ? "" : `, or ${FEWEST_WORKERS} here`}`;
  const hasTrend = rows.some((row) => row.net_change_pct != null);
  const caption = [
    list.caption,
    kind === "headcount" && `“Vs. ${withoutWhat(parameters)}” compares two futures, not the future with today.`,
  ];
  const legend = [
    resultsNote(shownScore(parameters), kind === "paper" ? PAPER_ROWS.timing : ""),
    hasTrend && `The change from ${BASE_YEAR} puts the scenario on top of the BLS's national trend.`,
    `“Growing” means by ${CLEAR_CHANGE}% or more, ${hasTrend ? "with the trend" : "in the scenario alone"}.`,
    ...list.notes,
  ];
  const csv = withQuery(`${API}${download.route}.csv`, query, download.fields ? `fields=${download.fields}` : "");
  return {
    results: table(
      caption.filter(Boolean).join(" "),
      html`${bodies}<tbody data-part="sorted"></tbody><tbody data-part="small" hidden>${divider(small)}</tbody>`,
    ),
    about: html`${scenarioLine(result)}<details class="small"><summary>How to read the table</summary><p>${legend.filter(Boolean).join(" ")}</p></details>
      <p class="buttons">${list.other}<a href="${csv}" download data-json="${withQuery(API + download.route, query)}" data-list="${download.list}" data-code="${download.code}">Download the table (CSV)</a></p>`,
  };
}

const JOB_FIELDS = `soc,title,jobs,annual_openings,estimated,local_pay,pay,education,experience,training,exposure,\
bls_exposure,change_since_2022_pct,outlook_pct,net_change_pct,employment_change_pct,jobs_change,openings_change_pct,\
group,occupation,official_title`;

function jobLink({ own_page, slug, occupation_slug, title }: JobRow) {
  if (own_page) return html`<a href="${jobPath(slug)}">${title}</a>`;
  return occupation_slug ? linkTo({ slug: occupation_slug, title }, title) : title;
}

/** `groups` are the titles of the major groups, by code. */
export function directoryView(result: ScenarioResult | JobsResult, groups: Record<string, string>): Slots {
  const { place, query } = result;
  if ("jobs" in result)
    return listSlots(result, groups, {
      rows: result.jobs,
      columns: jobColumns(result),
      heading: "Job",
      link: jobLink,
      caption: `${result.jobs.length} jobs in ${place.phrase}. ${isNation(place) ? "" : "Jobs and openings are estimated from its share of US jobs. Pay marked “US” has no local figure."}`,
      notes: [
        "Openings are the BLS's projection, before the scenario, and include replacing those who leave. Pay is the median.",
        "A job with no link is outside the model.",
      ],
      other: changeButton("List occupations, with earnings", { list: null }),
      download: { route: "/jobs", list: "jobs", code: "soc", fields: JOB_FIELDS },
    });
  return listSlots<Row>(result, groups, {
    rows: result.occupations,
    columns: occupationColumns(result),
    heading: "Occupation",
    link: (row) => html`${linkTo(row, row.title)}${regionFlag(row)}`,
    caption: `${result.occupations.length} occupations in ${place.phrase}, with US pay.`,
    notes: [
      result.kind === "headcount" &&
        `“Since ${CHATBOT_YEAR}” is observed, for US employees. Earnings are those of today's workers over the whole run, wherever they go. Other changes are at its end.`,
      imputedNote(result.occupations),
    ],
    other: html`${changeButton("List jobs, with openings and training", { list: "jobs" })}<noscript><a href="${withQuery(`${API}/jobs.csv`, query)}" download>Jobs, with openings and training (CSV)</a></noscript>`,
    download: { route: "/scenario", list: "occupations", code: "code" },
  });
}
