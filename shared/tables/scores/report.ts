import { greatest } from "d3-array";
import { quote, quoteFew } from "../../errors.ts";
import { count, decimal, list, share } from "../../format.ts";
import { round } from "../../round.ts";
import type { Layout } from "./entries.ts";
import { MOST_UNMATCHED, SYSTEM_LABELS, type UploadOptions } from "./fields.ts";
import { whereConditions } from "./long-form.ts";
import type { Unmatched } from "./matching.ts";
import { type Part, sourceLists } from "./merge.ts";
import { type Reading, shareOfJobs } from "./reading.ts";
import type { Report, Warning } from "./schema.ts";
import { isPercent } from "./scores.ts";

type Facts = Omit<Report, "summary" | "warnings" | "sheet">;

const SUPERSEDED = "It is a broad code or title, and the table scores all the detailed ones under it.";

const shortened = (text: string) => quote(text).slice(1, -1);

const sourceRows = (parts: Part[]) =>
  [...sourceLists(parts)]
    .flatMap((list) => list.slice(0, MOST_UNMATCHED).map(({ row }) => row))
    .sort((a, b) => a - b)
    .slice(0, MOST_UNMATCHED);

function readingFacts(reading: Reading, layout: Layout, { scale, weights }: UploadOptions): Facts {
  const { occupations } = reading.economy;
  const { system, used, blank, parts, levels, imputed, means, coverage, missing } = reading;
  const superseded = reading.superseded.map((entry): Unmatched => ({ ...entry, reason: SUPERSEDED }));
  const unmatched = [...reading.unmatched, ...superseded].sort((a, b) => a.row - b.row);
  const occupation = (i: number) => ({ code: occupations[i].code, title: occupations[i].title, level: levels[i] });
  const leftOut = parts.map((each) => Number(each.length === 0));
  return {
    system,
    key: layout.keyColumn,
    column: layout.scoreColumn,
    scale,
    missing,
    weights,
    rows_read: layout.entries.length,
    rows_used: used.length,
    rows_blank: blank.length,
    rows_unmatched: unmatched.length,
    occupations_scored: occupations.length - imputed.length,
    jobs_left_out: round(shareOfJobs(reading.economy, leftOut), 4),
    jobs_covered: round(shareOfJobs(reading.economy, coverage), 4),
    scored: parts.flatMap((each, i) => (each.length > 0 ? { ...occupation(i), coverage: round(coverage[i], 4) } : [])),
    recovered: used
      .filter(({ by }) => by)
      .slice(0, MOST_UNMATCHED)
      .map(({ row, key, beside, category: { title }, by = "near" }) => ({
        row,
        text: shortened(key || beside),
        title,
        by,
      })),
    merged: parts.map(sourceRows).flatMap((rows, i) => (rows.length > 1 ? { ...occupation(i), rows } : [])),
    unmatched: unmatched.slice(0, MOST_UNMATCHED).map(({ row, key, beside, reason, near }) => ({
      row,
      text: shortened(key || beside),
      reason,
      ...(near && {
        suggestion: {
          code: occupations[near.category.shares[0][0]].code,
          title: near.category.title,
          confident: near.confident,
        },
      }),
    })),
    left_out: imputed.map((i) => ({
      ...occupation(i),
      filled: means.has(occupations[i].group) ? "group-mean" : "zero",
    })),
  };
}

function scaleSentences({ zero, one }: Reading, { scale }: Facts): string[] {
  const [low, high] = [zero, one].map((end) => Number(end.toPrecision(6)));
  if (scale === "min-max") return [`Scores are rescaled so that ${low} is level 0 and ${high} is level 1.`];
  return scale === "unit" ? [] : [`Scores are divided by ${high}.`];
}

function rowSentences({ used, blank }: Reading, facts: Facts): string[] {
  const { system, weights, merged, recovered, unmatched, rows_unmatched, rows_blank } = facts;
  const [first] = unmatched;
  const marks = [...new Set(blank.map(({ score }) => score).filter(Boolean))];
  const recoveries = (by: string, how: string) => {
    const example = recovered.find((entry) => entry.by === by);
    const rows = count(used.filter((entry) => entry.by === by).length, "row is", "rows are");
    return example && `${rows} ${how}: in row ${example.row}, "${example.text}" is taken as "${example.title}".`;
  };
  return [
    system === "isco-08" &&
      "Each US occupation takes the mean of the ISCO-08 groups that the BLS links to its SOC codes.",
    merged.length > 0 &&
      `For ${count(merged.length, "occupation")}, several rows are merged into their ` +
        (weights === "jobs" ? "mean, weighted by jobs." : "share-weighted mean."),
    recoveries("beside", "identified by the title or code in another column"),
    recoveries("near", "identified by a suggested title"),
    rows_blank > 0 &&
      `${count(rows_blank, "row has", "rows have")} no score${marks.length > 0 ? `, counting ${quoteFew(marks)} as none` : ""}.`,
    first &&
      `${count(rows_unmatched, "row is", "rows are")} not used${rows_unmatched > 1 ? ", starting with" : ":"} ` +
        `row ${first.row}, "${first.text}". ${first.reason}`,
  ].filter((sentence) => typeof sentence === "string");
}

/** Says what became of unscored codes, with the occupation in which they hold the most jobs. */
function unscoredCodes({ economy: { occupations }, parts, coverage, levels, missing }: Reading): string[] {
  const partial = [...coverage.keys()].filter((i) => parts[i].length > 0 && coverage[i] < 0.9995);
  const i = greatest(partial, (i) => (1 - coverage[i]) * occupations[i].jobs);
  if (i === undefined) return [];
  return [
    `The table covers ${share(coverage[i])} of the jobs of "${occupations[i].title}". Its unscored codes ` +
      `${missing === "zero" ? "count as 0" : "take the mean of the rest"}, so its level is ${levels[i]}.` +
      (partial.length > 1 ? ` The same rule holds for ${count(partial.length - 1, "more occupation")}.` : ""),
  ];
}

function coverageSentences(reading: Reading, { occupations_scored, jobs_left_out }: Facts): string[] {
  const { economy, imputed, means, missing } = reading;
  const { occupations, facts: { groups = {} } = {} } = economy;
  const partly = unscoredCodes(reading);
  if (imputed.length === 0) return [`All ${occupations_scored} occupations have a score.`, ...partly];
  const unrated = Object.keys(groups).filter((group) => missing === "group-mean" && !means.has(group));
  const which = unrated.length > 3 ? `${unrated.length} groups` : list(unrated.map((group) => groups[group]));
  return [
    `The table scores ${occupations_scored} of the ${occupations.length} occupations and leaves out ` +
      `${imputed.length}, with ${share(jobs_left_out)} of all jobs.`,
    ...partly,
    missing === "zero"
      ? "An occupation that is left out gets level 0: it is not exposed."
      : "An occupation that is left out gets the employment-weighted mean of its major group.",
    ...(unrated.length > 0 ? [`There is no score at all in ${which}, so the level there is 0.`] : []),
  ];
}

function readingWarnings({ unmatched, used, one }: Reading, { scale }: UploadOptions): Warning[] {
  const warnings: Warning[] = [];
  const divided = scale === "percent" || scale.startsWith("out-of");
  if (divided && used.every((entry) => !isPercent(entry) && entry.level <= 1 / one)) {
    const message = "No score is above 1, so they may be levels already. Keep them as they are with scale=unit.";
    warnings.push({ message, parameter: "scale", options: ["unit"] });
  }
  const close = unmatched.filter(({ near }) => near?.confident);
  if (close.length > 0) {
    const message =
      `${count(close.length, "unused row has", "unused rows have")} nearly an official title, such as ` +
      `${quote(close[0].title ?? "")} for "${close[0].near?.category.title}". Accept such titles with titles=near.`;
    warnings.push({ message, parameter: "titles", options: ["near"] });
  }
  return warnings;
}

export function writeReport(reading: Reading, layout: Layout, options: UploadOptions, sheet?: string): Report {
  const warnings = readingWarnings(reading, options);
  const facts = readingFacts(reading, layout, options);
  const keys = facts.system === "title" ? "titles" : `${SYSTEM_LABELS[facts.system]} codes`;
  const tests = whereConditions(options.where);
  const where = tests && ` with ${quote(tests.replaceAll("=", ": "))}`;
  const source = (sheet === undefined ? "" : ` of the sheet ${quote(sheet)}`) + where;
  const summary = [
    `Read ${count(facts.rows_read, "row")}${source} and used ${decimal(facts.rows_used)}, with ${keys} from ` +
      `${quote(facts.key)} and scores from ${quote(facts.column)}.`,
    ...scaleSentences(reading, facts),
    ...rowSentences(reading, facts),
    ...warnings.map(({ message }) => message),
    ...coverageSentences(reading, facts),
  ];
  return { summary, warnings, ...(sheet !== undefined && { sheet }), ...facts };
}
