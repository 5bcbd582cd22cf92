import { mean, sum } from "d3-array";
import type { Economy, Searcher } from "../../economy/economy.ts";
import { fillUnrated, groupMeans } from "../../economy/impute.ts";
import { decodeLevels, encodeLevels } from "../../scenario/token.ts";
import type { Layout } from "./entries.ts";
import type { System, UploadOptions, Weights } from "./fields.ts";
import type { Keys } from "./keys.ts";
import { matchRows } from "./matching.ts";
import { mergeRows, shareCovered, sourceLists, weightedLevel } from "./merge.ts";
import { checkPlaceholders, isPlaceholder } from "./placeholders.ts";
import { nothingScored } from "./refusals.ts";
import { readScores, toLevels } from "./scores.ts";

export interface FoundTable {
  economy: Economy;
  keys: Keys;
  layout: Layout;
  options: UploadOptions;
  sheet?: string;
}

export type Reading = ReturnType<typeof readAs>;

/** The share of all jobs that is made up by the given share of each occupation. */
export const shareOfJobs = ({ occupations }: Economy, shares: number[]) =>
  sum(occupations, ({ jobs }, i) => jobs * shares[i]) / sum(occupations, ({ jobs }) => jobs);

/** Reads a table's rows in one code system, giving each occupation's level and the details for the report. */
export function readAs(system: System, { economy, keys, layout, options }: FoundTable, search?: Searcher) {
  const { occupations } = economy;
  const matching = matchRows(layout.entries, system, options, keys, search);
  const skipped = new Set(matching.scored.filter(isPlaceholder(options.blank)));
  const blank = [...matching.blank, ...skipped];
  const scored = matching.scored.filter((entry) => !skipped.has(entry));
  if (scored.length === 0) throw nothingScored({ ...matching, blank }, layout, system, keys);

  const parts = mergeRows(economy, scored);
  const lists = [...sourceLists(parts.flat())];
  const used = lists.flat().sort((a, b) => a.row - b.row);
  const counted = new Set(used);
  const superseded = scored.filter((entry) => !counted.has(entry));

  const scores = readScores(used, options.decimal, layout.decimalPoint);
  checkPlaceholders(used, scores, options);
  const { levels, zero, one } = toLevels(used, scores, options.scale);
  for (const [i, entry] of used.entries()) entry.level = levels[i];
  const listMeans = new Map(lists.map((list) => [list, mean(list, ({ level }) => level)]));
  const levelsBy = (weights: Weights) => parts.map((each) => weightedLevel(each, listMeans, weights));

  const coverage = parts.map(shareCovered);
  const covered = shareOfJobs(economy, coverage);
  // A table that covers most jobs is a study with gaps. A shorter one is a list of what is automated.
  const missing = options.missing ?? (covered >= 0.5 ? "group-mean" : "zero");
  const chosen = levelsBy(options.weights).map((level, i) => level && level * (missing === "zero" ? coverage[i] : 1));
  const means = missing === "group-mean" ? groupMeans(chosen, occupations) : new Map<string, number>();
  const token = encodeLevels(fillUnrated(chosen, (i) => means.get(occupations[i].group) ?? 0));
  const rows = { used, superseded, blank, unmatched: matching.unmatched };
  const merging = { parts, meansOfCodes: levelsBy("codes"), coverage, missing, means };
  // The report shows the levels as the token rounds them.
  return { economy, system, ...rows, zero, one, ...merging, token, ...decodeLevels(token) };
}
