import type { Fields, Values } from "../../scenario/fields.ts";

/** The most rows in any one of the report's lists. */
export const MOST_UNMATCHED = 1000;

/** Options for reading a table. Few tables need any; an error names the option to set and lists its values. */
export const UPLOAD_FIELDS = {
  sheet: {
    kind: "text",
    label: "Sheet",
    help: "The name or number of a workbook's sheet, if more than one holds occupations.",
    maxLength: 200,
    example: "Appendix A",
  },
  table: {
    kind: "text",
    label: "Table",
    help: 'The number of a table, if several are stacked and score the same occupations. "all" averages them.',
    maxLength: 200,
    example: "2",
  },
  system: {
    kind: "choice",
    label: "Code system",
    help: "How the rows name occupations. By default, the system that knows the most rows.",
    choices: {
      "census-2010": "Census 2010",
      "census-2018": "Census 2018",
      "soc-2018": "SOC 2018",
      "soc-2010": "SOC 2010",
      title: "Exact titles",
      "isco-08": "ISCO-08",
    },
  },
  key: {
    kind: "text",
    label: "Column of occupations",
    help: "The name or number of the column of codes or titles, if more than one could be it.",
    maxLength: 200,
    example: "soc_code",
  },
  column: {
    kind: "text",
    label: "Column of scores",
    help: "The name or number of the column of scores, if more than one holds numbers.",
    maxLength: 200,
    example: "exposure",
  },
  where: {
    kind: "text",
    label: "Rows to use",
    help: 'In a table with a row for each measure or year, the column and value to keep. "all" averages them.',
    maxLength: 1000,
    example: "measure=exposure",
  },
  blank: {
    kind: "text",
    label: "Codes for no score",
    help: 'Scores that mean "no score", with commas between them. "none" says that every number is a score.',
    maxLength: 200,
    example: "-1,-99",
  },
  scale: {
    kind: "choice",
    label: "Scale of the scores",
    help: "How scores become levels, which run from 0 (no hours lost) to 1 (all of them).",
    choices: {
      unit: "Already from 0 to 1",
      percent: "Divide by 100",
      "out-of-10": "Divide by 10",
      "out-of-5": "Divide by 5",
      max: "Divide by the highest score",
      "min-max": "Make the lowest 0 and the highest 1",
    },
    default: "unit",
  },
  missing: {
    kind: "choice",
    label: "What the table leaves out",
    help: "The level of an occupation or code with no score. By default, group-mean if the table covers half of all jobs, and otherwise zero.",
    choices: { zero: "Is not exposed (0)", "group-mean": "Takes the mean of its occupation or major group" },
  },
  weights: {
    kind: "choice",
    label: "Weights of codes",
    help: "How much each of an occupation's codes counts toward its level.",
    choices: { codes: "Each code alike", jobs: "Each code by its jobs" },
    default: "jobs",
  },
  titles: {
    kind: "choice",
    label: "Titles that are not exact",
    help: "Whether to accept a title that differs from an official one only in form, such as General office clerks.",
    choices: { exact: "Leave them out", near: "Accept the close ones" },
    default: "exact",
  },
  accept: {
    kind: "text",
    label: "Suggestions to accept",
    help: "The numbers of the rows whose suggested titles are right, with commas between them.",
    maxLength: 2000,
    example: "2,5",
  },
  groups: {
    kind: "choice",
    label: "Rows for SOC groups",
    help: "What a row such as 43-0000 means, when some of its occupations have rows too.",
    choices: { fill: "It scores the rest of the group", skip: "It is a subtotal" },
  },
  decimal: {
    kind: "choice",
    label: "Decimal mark",
    help: "Settles a score such as 1,234 when the rest of its column does not.",
    choices: { point: "A point, as in 0.5", comma: "A comma, as in 0,5" },
  },
  dates: {
    kind: "choice",
    label: "Codes turned into dates",
    help: "What to do with a SOC code that a spreadsheet has turned into a date, such as Nov-21.",
    choices: { refuse: "Refuse the table", skip: "Leave those rows out" },
    default: "refuse",
  },
} as const satisfies Fields;

export type UploadOptions = Values<typeof UPLOAD_FIELDS>;
export type System = NonNullable<UploadOptions["system"]>;
export type Weights = UploadOptions["weights"];
export type Scale = UploadOptions["scale"];

export const SYSTEM_LABELS = UPLOAD_FIELDS.system.choices;
