// What became of exposed jobs: each occupation's change in its share of all jobs, against its score.
import { groups, rollup, sum } from "d3-array";
import type { Economy } from "../../shared/economy/economy.ts";
import type { Codes } from "../../shared/economy/types.ts";
import { round } from "../../shared/round.ts";
import { totals } from "./codes.ts";
import { check, type Tables } from "./tables.ts";

interface Case {
  score: number;
  before: number;
  after: number;
}

const BANDS = 5;

/** The correlation with the logarithm of growth in share, and the intensity over ten years that gives the same slope. */
export function trendOf(cases: Case[], years: number) {
  const [before, after] = [sum(cases, (each) => each.before), sum(cases, (each) => each.after)];
  type Value = (each: Case) => number;
  const mean = (value: Value) => sum(cases, (each) => each.before * value(each)) / before;
  const covariance = (a: Value, b: Value) => mean((each) => a(each) * b(each)) - mean(a) * mean(b);
  const score: Value = (each) => each.score;
  const growth: Value = (each) => each.after / after / (each.before / before);
  const logGrowth: Value = (each) => Math.log(growth(each));
  const slope = covariance(score, growth) / covariance(score, score);
  return {
    r: round(covariance(score, logGrowth) / Math.sqrt(covariance(score, score) * covariance(logGrowth, logGrowth)), 4),
    pace: round(((-slope / (1 - slope * mean(score))) * 10) / years, 4),
  };
}

/** Jobs by occupation in each series of history.csv, and today's as "matrix-" and its year. */
export function historySeries({ history, projection }: Tables, codes: Codes, today: Economy) {
  const size = today.occupations.length;
  // In some years the survey used codes of its own, which belong to no occupation.
  const known = (rows: typeof history) => rows.filter(({ system, code }) => code in codes[system]);
  const count = (rows: typeof history) => totals(known(rows), "code", "employment", codes[rows[0].system], size);
  const latest = today.occupations.map(({ jobs }) => jobs);
  return rollup(history, count, (row) => row.series).set(`matrix-${projection.from}`, latest);
}

export function compileHistory(tables: Tables, codes: Codes, today: Economy) {
  const series = historySeries(tables, codes, today);

  function casesOf(scores: number[], first: string, last: string): Case[] {
    const [before, after] = [series.get(first), series.get(last)];
    check(before && after, `history.csv lacks ${before ? last : first}.`);
    return scores
      .map((score, i) => ({ score, before: before[i] ?? Number.NaN, after: after[i] ?? Number.NaN }))
      .filter((each) => Number.isFinite(each.score + each.before + each.after));
  }

  function test(score: string, scores: number[], first: string, last: string) {
    const [from, to] = [first, last].map((name) => Number(name.slice(-4)));
    const cases = casesOf(scores, first, last);
    return {
      score,
      from,
      to,
      source: first.startsWith("oews") ? "OEWS" : "BLS matrix",
      occupations: cases.length,
      ...trendOf(cases, to - from),
    };
  }

  const [computers, ai] = [today.studies["frey-osborne"].levels, today.studies.ai.levels];
  const [base, projected] = ["matrix-2016", "projected-2026"].map((name) => series.get(name) ?? []);
  const forecast = computers.map((_, i) => Math.log((projected[i] ?? Number.NaN) / (base[i] ?? Number.NaN)));
  const bands = groups(casesOf(computers, "oews-2013", "oews-2025"), ({ score }) =>
    Math.min(BANDS - 1, Math.floor(score * BANDS)),
  );
  return {
    history: [
      test("Frey and Osborne", computers, "oews-2013", "oews-2025"),
      test("Frey and Osborne", computers, "oews-2016", "oews-2025"),
      test("Frey and Osborne", computers, "matrix-2016", `matrix-${tables.projection.from}`),
      { ...test("The BLS's own projection for 2016–26", forecast, "oews-2016", "oews-2025"), pace: null },
      test("AI, before chatbots", ai, "oews-2016", "oews-2022"),
      test("AI, since", ai, "oews-2022", "oews-2025"),
    ],
    bands: bands
      .sort(([a], [b]) => a - b)
      .map(([band, cases]) => ({
        from: band / BANDS,
        to: (band + 1) / BANDS,
        occupations: cases.length,
        jobs_2013: Math.round(sum(cases, (each) => each.before)),
        jobs_2025: Math.round(sum(cases, (each) => each.after)),
      })),
  };
}
