import { groups, mean } from "d3-array";
import { fillUnrated, groupMeans } from "../../shared/economy/impute.ts";
import type { Codes, Levels, Occupation } from "../../shared/economy/types.ts";
import type { Dataset } from "../../shared/economy/us/dataset.ts";
import { round } from "../../shared/round.ts";
import { distribute, type Part, totals, weightedMean } from "./codes.ts";
import { check, type Tables } from "./tables.ts";

type System = "soc-2010" | "soc-2018";
type Scores = [system: System, rows: [code: string, score: number][]];

const DECIMALS = 10;

export function scoresOf(tables: Tables) {
  const llm = (rater: "human_beta" | "gpt4_beta"): Scores => [
    "soc-2018",
    tables["exposure-llm"].map((row) => [row.onet_soc.slice(0, 7), row[rater]]),
  ];
  return {
    llm: llm("human_beta"),
    "llm-gpt4": llm("gpt4_beta"),
    "ilo-genai": ["soc-2010", tables["exposure-ilo"].map((row) => [row.soc_2010, row.score])],
    "ai-usage": ["soc-2018", tables["exposure-usage"].map((row) => [row.soc_2018, row.observed_exposure])],
  } satisfies Record<string, Scores>;
}

/** The mean within each code, then the mean within each occupation, by share times the code's `size`. */
function ontoOccupations(tables: Tables, codes: Codes, [system, scores]: Scores, size = (_code: string) => 1) {
  const byCode = groups(scores, ([code]) => code)
    .filter(([code]) => code in codes[system])
    .map(([code, rows]) => ({ code, score: mean(rows, ([, score]) => score) }));
  const weight = (row: Part<{ code: string }>) => row.share * size(row.code);
  const parts = distribute(byCode, "code", codes[system], tables.occupations.length);
  return parts.map((rows) => weightedMean(rows, (row) => row.score, weight));
}

function finish(scores: (number | undefined)[], occupations: Pick<Occupation, "group" | "employment">[]): Levels {
  const means = groupMeans(scores, occupations);
  const { levels, imputed } = fillUnrated(scores, (i) => {
    const level = means.get(occupations[i].group);
    check(level !== undefined, `No occupation in group ${occupations[i].group} is rated.`);
    return level;
  });
  return { levels: levels.map((level) => round(level, DECIMALS)), imputed };
}

/** The mean of several ratings, which is imputed if any of them is. */
const meanOf = (ratings: Levels[]): Levels => ({
  levels: ratings[0].levels.map((_, i) => round(mean(ratings, ({ levels }) => levels[i]) ?? 0, DECIMALS)),
  imputed: [...new Set(ratings.flatMap(({ imputed }) => imputed))].sort((a, b) => a - b),
});

/** The levels of `us-2025`: the studies of AI, with each code and each occupation counting by its jobs. */
export function levelsByJobs(tables: Tables, codes: Codes): Record<"ai" | keyof ReturnType<typeof scoresOf>, Levels> {
  const sizes = {
    "soc-2010": new Map(
      tables.history.filter(({ series }) => series === "matrix-2016").map((row) => [row.code, row.employment]),
    ),
    "soc-2018": new Map(tables.projections.map((row) => [row.soc_2018, row.jobs])),
  };
  const jobs = totals(tables.projections, "soc_2018", "jobs", codes["soc-2018"], tables.occupations.length);
  const occupations = tables.occupations.map(({ group }, i) => ({ group, employment: Math.round(jobs[i] ?? 0) }));
  const weighted = Object.entries(scoresOf(tables)).map(([name, scores]: [string, Scores]) => {
    const means = ontoOccupations(tables, codes, scores, (code) => sizes[scores[0]].get(code) ?? 0);
    return [name, finish(means, occupations)];
  });
  const studies = Object.fromEntries(weighted);
  return { ...studies, ai: meanOf([studies.llm, studies["llm-gpt4"], studies["ilo-genai"]]) };
}

/** The levels of `us-2016` that do not depend on the projections. In `llm` and `ilo-genai` its codes count alike. */
export function compileLevels(tables: Tables, codes: Codes): Dataset["levels"] {
  const { occupations } = tables;
  const gaps = new Map(tables["frey-osborne-gaps"].map((gap) => [gap.code, gap]));
  const stray = [...gaps.keys()].find((code) => !occupations.some((row) => row.code === code));
  check(!stray, `frey-osborne-gaps.csv: ${stray} is not an occupation.`);
  const own = (score: (row: Tables["occupations"][number]) => number | undefined) =>
    finish(occupations.map(score), occupations);
  const alike = (name: "llm" | "ilo-genai") =>
    finish(ontoOccupations(tables, codes, scoresOf(tables)[name]), occupations);
  return {
    "frey-osborne": own((row) => (gaps.get(row.code) ?? row).frey_osborne),
    "frey-osborne-paper": own((row) => row.frey_osborne),
    sml: own((row) => row.sml / 5),
    llm: alike("llm"),
    "ilo-genai": alike("ilo-genai"),
    none: own(() => 0),
  };
}
