// O*NET's ratings of skills and fields of knowledge, by occupation: how alike two are, and what a move takes.
import { group, sum } from "d3-array";
import type { Codes } from "../../shared/economy/types.ts";
import { socPartsOf, weightedMean } from "./codes.ts";
import type { Tables } from "./tables.ts";

/** O*NET's names that say little to someone who has not read its definitions. */
const PLAINER: Record<string, string> = {
  Administrative: "office work",
  "Administration and Management": "management",
  "Communications and Media": "media",
  "Computers and Electronics": "computers",
  "Customer and Personal Service": "customer service",
  "Economics and Accounting": "accounting and finance",
  "Education and Training": "teaching",
  "Engineering and Technology": "engineering",
  "English Language": "writing",
  Instructing: "teaching",
  "Judgment and Decision Making": "decision making",
  "Law and Government": "law",
  "Learning Strategies": "teaching",
  "Management of Financial Resources": "budgeting",
  "Management of Material Resources": "managing supplies",
  "Management of Personnel Resources": "managing people",
  Mechanical: "machines and tools",
  "Medicine and Dentistry": "medicine",
  Monitoring: "checking performance",
  "Operation and Control": "operating equipment",
  "Operations Monitoring": "operating equipment",
  "Personnel and Human Resources": "human resources",
  "Production and Processing": "production",
  "Public Safety and Security": "public safety",
  "Quality Control Analysis": "quality control",
  "Sales and Marketing": "sales",
  "Service Orientation": "customer service",
  "Social Perceptiveness": "reading people",
  "Sociology and Anthropology": "sociology",
  "Systems Evaluation": "systems analysis",
  "Therapy and Counseling": "counseling",
  "Building and Construction": "construction",
};

/** A subject is worth naming if it is this important to the new job, from 1 to 5, and this much higher in level, of 7. */
const [IMPORTANT, NOTICEABLE] = [3, 0.6];
const MOST_TO_LEARN = 3;

export function compileSkills(tables: Tables, codes: Codes) {
  const subjects = [...group(tables.skills, (row) => `${row.kind} ${row.name}`).values()];
  const bySoc = subjects.map((rows) => new Map(rows.map((row) => [row.soc_2018, row])));
  const names = subjects.map(([{ name }]) => PLAINER[name] ?? name.toLowerCase());
  const parts = socPartsOf(tables, codes);
  const rated = parts.map((own) => {
    const [level, importance] = (["level", "importance"] as const).map((scale) =>
      bySoc.map(
        (rows) =>
          weightedMean(
            own,
            ({ soc }) => rows.get(soc)?.[scale],
            ({ jobs }) => jobs,
          ) ?? Number.NaN,
      ),
    );
    return { level, importance, jobs: sum(own, ({ jobs }) => jobs) };
  });
  const known = rated.filter(({ importance }) => importance.every(Number.isFinite));
  const meanOf = (value: (each: (typeof rated)[number]) => number) =>
    weightedMean(known, value, ({ jobs }) => jobs) ?? 0;
  const centres = subjects.map((_, k) => meanOf(({ importance }) => importance[k]));
  const spreads = subjects.map((_, k) => Math.sqrt(meanOf(({ importance }) => (importance[k] - centres[k]) ** 2)) || 1);
  const directions = rated.map(({ importance }) => {
    const standard = importance.map((value, k) => (value - centres[k]) / spreads[k]);
    const length = Math.hypot(...standard);
    return standard.map((value) => value / length);
  });

  return {
    /** The cosine of their standardised importances. It is NaN if either has no ratings. */
    similarity: (i: number, j: number) =>
      directions[i].reduce((total, value, k) => total + value * directions[j][k], 0),
    /** How far `i`'s levels fall short of `j`'s, on average by importance to `j`, and where they do so most. */
    gap(i: number, j: number) {
      const { level, importance } = rated[j];
      const short = level.map((needed, k) => Math.max(0, needed - rated[i].level[k]));
      const weight = (k: number) => importance[k] - 1;
      const all = Array.from(short.keys());
      const learn = all
        .filter((k) => importance[k] >= IMPORTANT && short[k] >= NOTICEABLE)
        .sort((a, b) => short[b] * weight(b) - short[a] * weight(a));
      return {
        size: sum(all, (k) => short[k] * weight(k)) / sum(all, weight),
        learn: [...new Set(learn.map((k) => names[k]))].slice(0, MOST_TO_LEARN),
      };
    },
  };
}
