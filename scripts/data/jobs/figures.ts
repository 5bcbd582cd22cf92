// Each job's name and its own figures.
import { group, index, mean, sum } from "d3-array";
import type { Job } from "../../../shared/economy/jobs.ts";
import { PAST_YEARS } from "../../../shared/economy/past.ts";
import { slugify } from "../../../shared/economy/slug.ts";
import type { Codes, Levels } from "../../../shared/economy/types.ts";
import { shortTitle } from "../../../shared/format.ts";
import { round } from "../../../shared/round.ts";
import { socPartsOf } from "../codes.ts";
import { scoresOf } from "../levels.ts";
import { isBreak, type YearlyCounts } from "../past.ts";
import { check, type Tables } from "../tables.ts";
import PLAIN_NAMES from "./plain-names.json";

/** Codes under which the BLS counts several finer ones: those that differ in the last digit and are not listed. */
const COMBINED = /^(13-1020|13-2020|21-1018|25-2052|25-9045|29-2010|31-1120|39-7010|47-4090|51-2028|51-2090|53-1047)$/;

/** The model-labelled name if there is one, or else the official title without its small print. */
function plainName(soc: string, official: string): string {
  const sentence = official[0] + official.slice(1).toLowerCase();
  const short = shortTitle(sentence.replace(/, except .*/, ""))
    .replace(/(?<=engineering|calibration) technologists and/i, "")
    .replace(/ teachers, postsecondary$/, " professors")
    .replace(/, metal and plastic$/, "")
    .replace("Postal service", "Postal Service");
  return (PLAIN_NAMES as Record<string, string>)[soc] ?? short;
}

export function compileJobs(tables: Tables, codes: Codes, levels: Record<string, Levels>, counts: YearlyCounts[]) {
  const bySoc = <Row extends { soc_2018: string }>(rows: Row[]) => index(rows, (row) => row.soc_2018);
  const [listed, wages, quartiles] = [
    bySoc(tables.projections),
    bySoc(tables.wages),
    bySoc(tables["wage-percentiles"]),
  ];
  const openings = bySoc(tables.openings);
  const yearly = index(tables["jobs-yearly"], ({ year, code }) => `${year} ${code}`);
  const byFormerTitle = new Map(
    Object.entries(codes["soc-2010"]).map(([code, [title]]) => [title.toLowerCase(), code]),
  );
  const studies = Object.entries(scoresOf(tables)).map(([name, [system, rows]]) => ({
    name,
    system,
    rows: group(rows, ([code]) => code),
  }));
  const parts = socPartsOf(tables, codes);

  /** `named` has the job's codes in each system. A rating that it lacks is its occupation's, in the mean that is `ai`. */
  function scoreJob(named: Record<"soc-2010" | "soc-2018", string[]>, occupation?: number) {
    const scores: Record<string, number> = {};
    for (const { name, system, rows } of studies) {
      const score = mean(named[system], (code) => mean(rows.get(code) ?? [], ([, each]) => each));
      if (score !== undefined) scores[name] = round(score, 6);
    }
    const ai = mean(["llm", "llm-gpt4", "ilo-genai"], (name) => scores[name] ?? levels[name].levels[occupation ?? -1]);
    return ai === undefined ? scores : { ...scores, ai: round(ai, 6) };
  }

  const jobs = tables.projections.map((row): Job => {
    const soc = row.soc_2018;
    const [official, ...shares] = codes["soc-2018"][soc];
    const entry = openings.get(soc);
    check(entry, `openings.csv has no row for ${soc}.`);
    const combines = COMBINED.test(soc)
      ? Object.keys(codes["soc-2018"]).filter((code) => code.startsWith(soc.slice(0, 6)) && !listed.has(code))
      : undefined;
    // A job that was only renumbered keeps its history, and its scores under the older system.
    const former = (code: string) => byFormerTitle.get(codes["soc-2018"][code][0].toLowerCase()) ?? code;
    const occupation = shares.at(0)?.[0];
    const scores = scoreJob({ "soc-2018": combines ?? [soc], "soc-2010": (combines ?? [soc]).map(former) }, occupation);
    const employees = PAST_YEARS.map(
      (year) => (yearly.get(`${year} ${soc}`) ?? yearly.get(`${year} ${former(soc)}`))?.employment ?? Number.NaN,
    );
    const title = plainName(soc, official);
    const catchAll = /all other$|^Miscellaneous construction/i.test(official);
    const pooled = occupation !== undefined && parts[occupation].length > 1;
    return {
      soc,
      slug: slugify(title.replaceAll("'", "")),
      title,
      combines,
      shares,
      catchAll,
      ownPage: pooled && !catchAll,
      jobs: row.jobs,
      projectedJobs: row.projected_jobs,
      pay: wages.get(soc)?.median_annual_wage ?? null,
      payP25: quartiles.get(soc)?.p25_annual_wage ?? null,
      openings: entry.annual_openings,
      leavingPct: round(entry.exit_rate_pct + entry.transfer_rate_pct, 1),
      education: row.education,
      experience: entry.experience,
      training: entry.training,
      blsExposure: row.ai_exposure,
      guide: entry.handbook ?? `https://www.onetonline.org/link/summary/${combines?.[0] ?? soc}.00`,
      scores: pooled || occupation === undefined ? scores : {},
      llmExposure: "llm" in scores ? round(sum([scores.llm, scores["llm-gpt4"]]) / 2, 6) : null,
      past: {
        employees: employees.map((count) => (Number.isNaN(count) ? null : count)),
        breaks: PAST_YEARS.filter(
          (_, k) => k > 0 && isBreak(employees[k - 1], employees[k], counts[occupation ?? -1]?.recoded[k] ?? true),
        ),
      },
    };
  });
  check(new Set(jobs.map(({ slug }) => slug)).size === jobs.length, "Two jobs have the same slug.");
  return jobs;
}
