import type { Problem } from "../../shared/api/schemas.ts";
import { decimal, list, share } from "../../shared/format.ts";
import type { Fields } from "../../shared/scenario/fields.ts";
import { UPLOAD_FIELDS } from "../../shared/tables/scores/fields.ts";
import type { Report, Upload } from "../../shared/tables/scores/schema.ts";
import { html } from "./html.ts";
import { changeButton, listView } from "./parts.ts";

/** A question about an uploaded table, with the option that the reader chose. */
export interface Answer {
  parameter: string;
  options: string[];
  value: string;
}

type Question = Pick<Problem, "parameter" | "options">;

const FIELDS: Fields = UPLOAD_FIELDS;

const QUESTIONS: Record<string, string> = {
  sheet: "Which sheet holds the scores?",
  table: "Which table do you mean?",
  system: "Which codes does the table use?",
  key: "Which column names the occupations?",
  column: "Which column holds the scores?",
  where: "Which rows do you mean?",
  blank: "Is that number a real score?",
  scale: "How do the scores become shares of work?",
  titles: "Use the titles that are close?",
  accept: "Use the suggested titles?",
  groups: "What is the row for a whole group?",
  decimal: "Which is the decimal mark?",
  dates: "Go on without those rows?",
};

/** The extra option that accepts the rest of the table as it is. The API allows this option but does not suggest it. */
function acceptAsIsOptions(parameter: string, answers: Answer[]): string[] {
  const settled = answers.findLast((answer) => answer.parameter === parameter)?.value;
  if (parameter === "blank") return [settled ? `${settled},none` : "none"];
  if (parameter === "where") return [settled ? `${settled};all` : "all"];
  if (parameter === "table") return ["all"];
  return parameter === "titles" ? ["exact"] : [];
}

const NAMES_AN_OPTION = new RegExp(`\\bwith (${Object.keys(FIELDS).join("|")})=`);

/** Removes the sentences that say which API option to type, since the page offers buttons instead. */
export const plainly = (message: string) =>
  message
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence) => !NAMES_AN_OPTION.test(sentence))
    .join(" ");

function optionLabel(parameter: string, option: string): string {
  const field = FIELDS[parameter];
  if (field.kind === "choice") return field.choices[option];
  if (parameter === "blank") return option.endsWith("none") ? "Yes, keep it" : `No, skip ${list(option.split(","))}`;
  if (parameter === "accept") return option ? `Yes, in rows ${list(option.split(","))}` : "No";
  if (parameter !== "where") return option;
  if (/(^|;)all$/.test(option)) return "The average of them all";
  const filled = option.replace(/=(?=;|$)/g, "=(blank)");
  return filled.replaceAll("=", ": ").replaceAll(";", "; ");
}

/** The question that a problem or warning raises, with a button for each possible answer. */
function questionView({ parameter = "", options }: Question, answers: Answer[]) {
  if (!Object.hasOwn(QUESTIONS, parameter) || !options) return false;
  return html`<div role="group" aria-labelledby="ask-${parameter}" data-question="${parameter}">
    <p id="ask-${parameter}"><b>${QUESTIONS[parameter]}</b></p>
    <p class="buttons">${[...new Set([...options, ...acceptAsIsOptions(parameter, answers)])].map(
      (option) => html`<button type="button" value="${option}">${optionLabel(parameter, option)}</button>`,
    )}</p>
  </div>`;
}

export const answersView = (answers: Answer[]) =>
  html`${answers.map(
    ({ parameter, options, value }, k) => html`<div class="control">
      <label for="answer-${k}">${QUESTIONS[parameter]}</label>
      <select id="answer-${k}" data-answer="${k}">${options.map(
        (option) =>
          html`<option value="${option}" ${option === value && "selected"}>${optionLabel(parameter, option)}</option>`,
      )}</select>
    </div>`,
  )}`;

export const problemView = (message: string, problem?: Question, answers: Answer[] = []) =>
  html`<div class="notice"><p>${plainly(message)}</p>${problem && questionView(problem, answers)}</div>`;

/** A fold that lists `items`. `total` also counts those that the report leaves out. */
const details = <Item>(heading: string, items: Item[], line: (item: Item) => string, total = items.length) =>
  total > 0 &&
  html`<details><summary>${heading} (${decimal(total)})</summary>${listView(items.map(line), "small")}</details>`;

const scoredLine = ({ title, level, coverage }: Report["scored"][number]) =>
  `${title}: ${share(level)}${coverage < 0.995 ? `, from rows that cover ${share(coverage)} of its jobs` : ""}`;

/** A button for each different title that has a suggestion. */
function suggestionsView({ unmatched }: Report) {
  const titles = new Map(unmatched.filter(({ suggestion }) => suggestion).map((row) => [row.text, row]));
  const line = ({ row, text, suggestion }: Report["unmatched"][number]) =>
    html`“${text}” <button type="button" data-accept value="${row}">Read as “${suggestion?.title}”</button>`;
  const lines = [...titles.values()].slice(0, 30).map(line);
  return lines.length > 0 && html`<p><b>These titles are not official, and were left out</b></p>${listView(lines)}`;
}

/**
 * The buttons that run the uploaded scores. `byHand` lists the codes in the URL's `set`, whose levels override the
 * table's. `pace` is the scenario's, which scales the table.
 */
export function runView({ levels, report }: Upload, byHand: string[], pace: { intensity: number; years: number }) {
  const overridden = [...report.scored, ...report.left_out].filter(({ code }) =>
    byHand.some((own) => Number(own) === Number(code)),
  );
  const scaled = pace.intensity < 1;
  const paceLine = html`<p><b>They will run ${scaled ? `at ${share(pace.intensity)} of these levels` : "in full"},</b> over ${pace.years} years. Changing the pace keeps your scores.</p>`;
  const run = html`${changeButton("Run the scenario with these scores", { levels })}${scaled && changeButton("Run them in full", { levels, intensity: "1" })}`;
  if (overridden.length === 0) return html`${paceLine}<p class="buttons">${run}</p>`;
  const which = list(overridden.map(({ title, level }) => `${title} (${share(level)} from the table)`));
  return html`<p><b>A level that you set by hand overrides the table</b> for ${which}.</p>${paceLine}
    <p class="buttons">${run}${changeButton("Run with the table alone", { levels, set: null })}</p>`;
}

function warningsView({ warnings }: Report, answers: Answer[]) {
  const isOpen = (parameter?: string) => !answers.some((answer) => answer.parameter === parameter);
  const lines = warnings.map(
    (each) => html`${plainly(each.message)}${isOpen(each.parameter) && questionView(each, answers)}`,
  );
  return lines.length > 0 && html`<p><b>Check before you use it</b></p>${listView(lines)}`;
}

export const reportView = ({ report }: Upload, answers: Answer[]) => html`<div class="notice">
  <p><b>How the table was read</b></p>
  ${listView(report.summary.filter((sentence) => !report.warnings.some(({ message }) => message === sentence)))}
  ${warningsView(report, answers)}
  ${suggestionsView(report)}
  ${details("Occupations scored", report.scored, scoredLine)}
  ${details("Rows identified another way", report.recovered, ({ row, text, title }) => `Row ${row}, “${text}”: ${title}`)}
  ${details("Rows not used", report.unmatched, ({ row, text, reason }) => `Row ${row}, “${text}”: ${reason}`, report.rows_unmatched)}
  ${details("Merged rows", report.merged, ({ title, rows, level }) => `${title}: ${share(level)}, from rows ${rows.join(", ")}`)}
  ${details("Occupations left out", report.left_out, ({ title, level }) => `${title}: ${share(level)}`)}
  <div id="upload-run"></div>
</div>`;
