import { sum } from "d3-array";
import type { Economy } from "../../economy/economy.ts";
import { fillUnrated, groupMeans } from "../../economy/impute.ts";
import { decodeLevels, encodeLevels } from "../../scenario/token.ts";
import type { Layout } from "./entries.ts";
import type { System, UploadOptions, Weights } from "./fields.ts";
import { keyReader } from "./keys.ts";
import { matchRows, nothingScored } from "./matching.ts";
import { mergeRows, shareCovered, sourceRows, weightedLevel } from "./merge.ts";
import { checkPlaceholders, isPlaceholder } from "./placeholders.ts";
import { readScores, toLevels } from "./scores.ts";

export type Reading = ReturnType<typeof readAs>;

/** The share of all jobs that is made up by the given share of each occupation. */
export const shareOfJobs = ({ occupations }: Economy, shares: number[]) =>
  sum(occupations, ({ jobs }, i) => jobs * shares[i]) / sum(occupations, ({ jobs }) => jobs);

/** Reads a table's rows in one code system, giving each occupation's level and the details for the report. */
export function readAs(economy: Economy, system: System, layout: Layout, options: UploadOptions) {
  const { occupations } = economy;
  const keys = economy.keep(keyReader);
  const matching = matchRows(layout.entries, system, options, keys);
  const skipped = isPlaceholder(options.blank);
  const blank = [...matching.blank, ...matching.scored.filter(skipped)];
  const scored = matching.scored.filter((entry) => !skipped(entry));
  if (scored.length === 0) throw nothingScored({ ...matching, blank }, layout, system, keys);

  const parts = mergeRows(economy, scored);
  const rows = parts.map(sourceRows);
  const counted = new Set<number>();
  for (const each of rows) for (const row of each) counted.add(row);
  const used = scored.filter(({ row }) => counted.has(row));
  const superseded = scored.filter(({ row }) => !counted.has(row));

  const doubt = checkPlaceholders(used, options);
  const scores = readScores(used, options.decimal, layout.decimalPoint);
  const { levels, zero, one } = toLevels(scores, options.scale);
  const byRow = new Map(used.map(({ row }, i) => [row, levels[i]]));
  const levelsBy = (weights: Weights) => parts.map((each) => weightedLevel(each, byRow, weights));

  const coverage = parts.map(shareCovered);
  const covered = shareOfJobs(economy, coverage);
  // A table that covers most jobs is a study with gaps. A shorter one is a list of what is automated.
  const missing = options.missing ?? (covered >= 0.5 ? "group-mean" : "zero");
  const chosen = levelsBy(options.weights).map((mean, i) => mean && (missing === "zero" ? mean * coverage[i] : mean));
  const means = missing === "group-mean" ? groupMeans(chosen, occupations) : new Map<string, number>();
  const token = encodeLevels(fillUnrated(chosen, (i) => means.get(occupations[i].group) ?? 0));
  const rowOutcomes = { used, superseded, blank, unmatched: matching.unmatched };
  // The report shows the levels as the token rounds them.
  return {
    economy,
    system,
    ...rowOutcomes,
    doubt,
    scores,
    zero,
    one,
    parts,
    rows,
    meansOfCodes: levelsBy("codes"),
    coverage,
    missing,
    means,
    token,
    ...decodeLevels(token),
  };
}
