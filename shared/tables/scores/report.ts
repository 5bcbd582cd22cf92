import { GROUPS, OCCUPATIONS } from "../../data/dataset.ts";
import { quote } from "../../errors.ts";
import { count, decimal, list, share } from "../../format.ts";
import type { Report } from "../schemas/upload.ts";
import { MOST_UNMATCHED, SYSTEM_LABELS, type UploadOptions } from "./fields.ts";
import type { Layout } from "./layout.ts";
import type { Reading } from "./reading.ts";

type Facts = Omit<Report, "summary">;

const SUPERSEDED = "It is a broad code, and the table scores the detailed codes under it.";

function factsOf(reading: Reading, layout: Layout, { scale, missing }: UploadOptions): Facts {
  const { system, scored, blank, merged, levels, imputed, means } = reading;
  const used = new Set(merged.flatMap((each) => each?.rows ?? []));
  const superseded = scored.filter(({ row }) => !used.has(row)).map((entry) => ({ ...entry, reason: SUPERSEDED }));
  const unmatched = [...reading.unmatched, ...superseded].sort((a, b) => a.row - b.row);
  const occupation = (i: number) => ({ code: OCCUPATIONS[i].code, title: OCCUPATIONS[i].title, level: levels[i] });
  return {
    system,
    key: layout.keyColumn,
    column: layout.scoreColumn,
    scale,
    missing,
    rows_read: layout.entries.length,
    rows_used: used.size,
    rows_blank: blank.length,
    rows_unmatched: unmatched.length,
    occupations_scored: OCCUPATIONS.length - imputed.length,
    merged: merged.flatMap((each, i) => (each && each.rows.length > 1 ? { ...occupation(i), rows: each.rows } : [])),
    unmatched: unmatched.slice(0, MOST_UNMATCHED).map(({ row, key, reason }) => ({
      row,
      text: quote(key).slice(1, -1),
      reason,
    })),
    left_out: imputed.map((i) => ({
      ...occupation(i),
      filled: means.has(OCCUPATIONS[i].group) ? "group-mean" : "zero",
    })),
  };
}

function scaleSentences({ scores, zero, one }: Reading, { scale }: Facts): string[] {
  const [low, high] = [zero, one].map((end) => Number(end.toPrecision(6)));
  if (scale === "min-max") return [`Scores are rescaled so that ${low} is level 0 and ${high} is level 1.`];
  if (scale !== "unit") return [`Scores are divided by ${high}.`];
  const bare = scores.find(({ percent, value }) => !percent && value !== 0);
  return bare && scores.some(({ percent }) => percent)
    ? [`Only some scores have a percent sign. The others, such as ${bare.score} in row ${bare.row}, are out of 1.`]
    : [];
}

function rowSentences({ merged, unmatched, rows_unmatched, rows_blank }: Facts): string[] {
  const [first] = unmatched;
  return [
    merged.length > 0 &&
      `For ${count(merged.length, "occupation")}, several rows are merged into their share-weighted mean.`,
    rows_blank > 0 && `${count(rows_blank, "row has", "rows have")} no score.`,
    first &&
      `${count(rows_unmatched, "row is", "rows are")} not used${rows_unmatched > 1 ? ", starting with" : ":"} ` +
        `row ${first.row}, "${first.text}". ${first.reason}`,
  ].filter((sentence) => typeof sentence === "string");
}

function coverageSentences({ imputed, means }: Reading, { occupations_scored, missing }: Facts): string[] {
  if (imputed.length === 0) return [`All ${occupations_scored} occupations have a score.`];
  const jobs = (occupations: typeof OCCUPATIONS) => occupations.reduce((sum, each) => sum + each.jobs, 0);
  const ofJobs = share(jobs(imputed.map((i) => OCCUPATIONS[i])) / jobs(OCCUPATIONS));
  const unrated = Object.keys(GROUPS).filter((group) => missing === "group-mean" && !means.has(group));
  const which = unrated.length > 3 ? `${unrated.length} groups` : list(unrated.map((group) => GROUPS[group]));
  return [
    `The table scores ${occupations_scored} of the ${OCCUPATIONS.length} occupations and leaves out ` +
      `${imputed.length}, with ${ofJobs} of all jobs.`,
    missing === "zero"
      ? "An occupation that is left out gets level 0: it is not exposed."
      : "An occupation that is left out gets the employment-weighted mean of its major group.",
    ...(unrated.length > 0 ? [`There is no score at all in ${which}, so the level there is 0.`] : []),
  ];
}

export function reportOf(reading: Reading, layout: Layout, options: UploadOptions): Report {
  const facts = factsOf(reading, layout, options);
  const keys = facts.system === "title" ? "titles" : `${SYSTEM_LABELS[facts.system]} codes`;
  const summary = [
    `Read ${count(facts.rows_read, "row")} and used ${decimal(facts.rows_used)}, with ${keys} from ` +
      `${quote(facts.key)} and scores from ${quote(facts.column)}.`,
    ...scaleSentences(reading, facts),
    ...rowSentences(facts),
    ...coverageSentences(reading, facts),
  ];
  return { summary, ...facts };
}
