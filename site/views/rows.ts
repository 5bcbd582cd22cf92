// Tables of occupations. Each kind of result supplies its own cells, from paper/rows.ts or headcount/rows.ts.
import { imputedNote, star } from "../../shared/charts/table.ts";
import { share } from "../../shared/format.ts";
import type { Row, RowWithout } from "../../shared/report/schemas/scenario.ts";
import type { Score } from "../../shared/report/score.ts";
import { type Html, html } from "./html.ts";
import { briefPay, flaggedLinkTo, linkTo, RESULT_HEADINGS, regionFlag, stacked } from "./parts.ts";
import { tableView } from "./table.ts";

export interface RowStyle<R extends Row> {
  /** Its changes in jobs and in unemployment, each with the class that colours it. */
  changes(row: R): { content: unknown; tone: string }[];
  /** Says when they are taken. */
  timing: string;
  /** The difference that one part of a scenario makes, such as its retraining. */
  difference: { headings: string[]; cells(row: R, without: RowWithout<R>): unknown[]; note: string };
}

/** The soft hyphen lets the heading fit a phone. */
export const scoreHeading = ({ label }: Score) => label.replace(/(?<=Expo)/, "\u00ad");

export const resultsNote = ({ label, meaning }: Score, timing: string) => `${label} is ${meaning}. ${timing}`;

/** Occupations, linked, with their pay, exposure and result. `action` adds a control after each name. */
export function resultsTable<R extends Row>(rows: R[], score: Score, style: RowStyle<R>, action?: (row: R) => Html) {
  const { pay, jobs, unemployment } = RESULT_HEADINGS;
  const figures = (row: R) => [briefPay(row.pay), share(score.value(row)) + star(row)];
  const cells = (row: R) => [...figures(row).map((content) => ({ content, tone: "" })), ...style.changes(row)];
  return html`<table class="destinations">
    <thead><tr><th scope="col">Occupation</th>${[pay, scoreHeading(score), jobs, unemployment].map((text) => html`<th scope="col" class="number">${text}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr><th scope="row">${linkTo(row)}${regionFlag(row)}${action?.(row)}</th>${cells(row).map(({ content, tone }) => html`<td class="number ${tone}">${content}</td>`)}</tr>`)}</tbody>
  </table>
  <p class="small">${resultsNote(score, style.timing)} ${imputedNote(rows)}</p>`;
}

export const findWithout = <R extends Row>(rows: RowWithout<R>[], { code }: Row) =>
  rows.find((row) => row.code === code) as RowWithout<R>;

export const withAndWithout = ([own, other]: string[]) => stacked(own, `${other} without`);

export function differenceTable<R extends Row>(rows: R[], others: RowWithout<R>[], label: string, style: RowStyle<R>) {
  const headings = ["Occupation", ...style.difference.headings];
  const line = (row: R) => [flaggedLinkTo(row), ...style.difference.cells(row, findWithout(others, row))];
  return tableView({ headings, rows: rows.map(line) }, label);
}
