import { imputedNote, star } from "../../shared/charts/table.ts";
import { BASE_YEAR, endYear } from "../../shared/economy/past.ts";
import { about, decimal, share, signedPercent } from "../../shared/format.ts";
import { CLEAR_CHANGE, isGrowing } from "../../shared/report/growth.ts";
import { rankable } from "../../shared/report/ranking.ts";
import type { ResultWith, Row, ScenarioResult } from "../../shared/report/schemas/scenario.ts";
import { type Score, shownScore } from "../../shared/report/score.ts";
import { API } from "../../shared/routing/paths.ts";
import { withQuery } from "../../shared/scenario/fields.ts";
import { HEADCOUNT_ROWS } from "./headcount/rows.ts";
import { type Html, html, type Slots } from "./html.ts";
import { PAPER_ROWS } from "./paper/rows.ts";
import { briefPay, linkTo, RESULT_HEADINGS, regionFlag, scenarioLine, sortButton, tone } from "./parts.ts";
import { type Cell, type RowStyle, resultsNote, scoreHeading } from "./rows.ts";

/** The values that a row is filtered and sorted on, for its `data-row`. */
export const sortKeys = <R extends Row>(row: R, style: RowStyle<R>, score: Score, small: boolean) => ({
  code: row.code,
  group: row.group,
  small,
  size: row.jobs,
  pay: row.pay,
  level: score.value(row),
  since: row.change_since_2022_pct ?? null,
  jobs: style.changes(row).jobs.rank,
  percent: row.employment_change_pct,
  net: row.net_change_pct ?? null,
  growing: isGrowing(row),
  unemployment: style.changes(row).unemployment.rank,
});

interface Column<R> {
  heading: Html;
  /** Whether a phone leaves it out. */
  roomy?: boolean;
  cell(row: R): Cell;
}

const changeCell = (change: number | null | undefined) =>
  change == null ? { content: "n/a" } : { content: signedPercent(change), tone: tone(change, 1) };

/** The columns that the result has figures for. A first click on each heading puts the worst first. */
function directoryColumns<R extends Row>(
  { occupations: [first], parameters }: ResultWith<R>,
  style: RowStyle<R>,
  jobsHeading: Html,
): Column<R>[] {
  const score = shownScore(parameters);
  const hasPast = first.change_since_2022_pct !== undefined;
  const columns: (Column<R> | false)[] = [
    { heading: sortButton("size", "Jobs today", true), roomy: true, cell: (row) => ({ content: decimal(row.jobs) }) },
    {
      heading: sortButton("pay", RESULT_HEADINGS.pay),
      roomy: hasPast,
      cell: (row) => ({ content: briefPay(row.pay) }),
    },
    {
      heading: sortButton("level", scoreHeading(score), true),
      cell: (row) => ({ content: share(score.value(row)) + star(row) }),
    },
    hasPast && { heading: sortButton("since", "Since 2022"), cell: (row) => changeCell(row.change_since_2022_pct) },
    {
      heading: jobsHeading,
      cell: (row) => style.changes(row).jobs,
    },
    first.net_change_pct != null && {
      heading: sortButton("net", `To ${endYear(parameters)}`),
      cell: (row) => changeCell(row.net_change_pct),
    },
    {
      heading: sortButton("unemployment", RESULT_HEADINGS.unemployment, true),
      roomy: hasPast,
      cell: (row) => style.changes(row).unemployment,
    },
  ];
  return columns.filter((column) => column !== false);
}

function legend({ occupations, place, parameters }: ResultWith<Row>, timing: string): string {
  const [{ change_since_2022_pct: since, net_change_pct: net }] = occupations;
  return [
    resultsNote(shownScore(parameters), timing),
    since !== undefined && "“Since 2022” is observed, for US employees.",
    net != null && `The change from ${BASE_YEAR} puts the scenario on top of the BLS's trend.`,
    `“Growing” means by ${CLEAR_CHANGE}% or more, ${net == null ? "in the scenario alone" : "with the trend"}.`,
    `Jobs are those in ${place.phrase}, and pay is national.`,
    imputedNote(occupations),
  ]
    .filter(Boolean)
    .join(" ");
}

function tableSlots<R extends Row>(
  result: ResultWith<R>,
  groups: Record<string, string>,
  style: RowStyle<R>,
  jobsHeading: Html,
): Slots {
  const { occupations, parameters, query } = result;
  const [columns, ranked] = [directoryColumns(result, style, jobsHeading), new Set(rankable(occupations))];
  const kind = ({ roomy }: Column<R>) => (roomy ? "number roomy-only" : "number");
  const cells = (row: R) =>
    columns.map((column) => {
      const { content, tone: colour } = column.cell(row);
      return html`<td class="${kind(column)} ${colour}">${content}</td>`;
    });
  const line = (row: R) =>
    html`<tr data-row="${JSON.stringify(sortKeys(row, style, shownScore(parameters), !ranked.has(row)))}"><th scope="row">${linkTo(row, row.title)}${regionFlag(row)}<span class="small narrow-only">${about(row.jobs)} jobs${columns[1].roomy && row.pay !== null && `, ${briefPay(row.pay)}`}</span></th>${cells(row)}</tr>`;
  const bodies = [...new Set(occupations.map(({ group }) => group))].map(
    (group) =>
      html`<tbody data-group="${group}"><tr class="group"><th scope="rowgroup" colspan="${columns.length + 1}">${groups[group]}</th></tr>${occupations.filter((row) => row.group === group).map(line)}</tbody>`,
  );
  return {
    results: html`<p id="shown" class="small" role="status"></p>
      <table class="directory stacked">
        <thead><tr><th scope="col">${sortButton("title", "Occupation")}${columns[1].roomy && html`<span class="narrow-only">${columns[1].heading}</span>`}</th>${columns.map((column) => html`<th scope="col" class="${kind(column)}">${column.heading}</th>`)}</tr></thead>
        ${bodies}<tbody id="sorted"></tbody>
      </table>`,
    about: html`${scenarioLine(result)}<details class="small"><summary>How to read the table</summary><p>${legend(result, style.timing)}</p></details>
      <p class="small"><a href="${withQuery(`${API}/scenario.csv`, query)}" download>Download the table (CSV)</a></p>`,
  };
}

/** `groups` are the titles of the major groups, by code. */
export const directoryView = (result: ScenarioResult, groups: Record<string, string>): Slots =>
  result.kind === "paper"
    ? tableSlots(result, groups, PAPER_ROWS, sortButton("jobs", RESULT_HEADINGS.jobs))
    : tableSlots(
        result,
        groups,
        HEADCOUNT_ROWS,
        html`Scenario alone<br>${sortButton("jobs", "Jobs")} ${sortButton("percent", "%")}`,
      );
