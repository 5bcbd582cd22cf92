import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { z } from "zod";
import { CHATBOT_YEAR, LATEST_YEAR } from "../../shared/economy/past.ts";
import { CODE_SYSTEMS, type Projection, TITLE_KINDS } from "../../shared/economy/types.ts";

const text = z.string().min(1);
const census = z.string().regex(/^\d{4}$/, "expected four digits (a spreadsheet may have dropped leading zeros)");
const soc = z.string().regex(/^\d{2}-\d{4}$/, "expected a SOC code such as 11-1011");
const area = z
  .string()
  .regex(/^\d{5}(\d{2})?$/, "expected five or seven digits (a spreadsheet may have dropped a leading zero)");
const number = (min: number, max = Number.MAX_SAFE_INTEGER) =>
  z
    .string()
    .regex(/^-?\d+(\.\d+)?$/, "expected a number")
    .transform(Number)
    .pipe(z.number().min(min).max(max));
const orBlank = <T extends z.ZodType<unknown, string>>(schema: T) =>
  z
    .string()
    .transform((cell) => cell || undefined)
    .pipe(schema.optional());
const share = number(0, 1);
const percent = number(0, 100);
const columnsOf = <Name extends string, T>(names: readonly Name[], schema: T) =>
  Object.fromEntries(names.map((name) => [name, schema])) as Record<Name, T>;

export const AGE_COLUMNS = [
  "age_16_19",
  "age_20_24",
  "age_25_34",
  "age_35_44",
  "age_45_54",
  "age_55_64",
  "age_65_up",
] as const;
const SURVEYED_COLUMNS = ["women_pct", "white_pct", "black_pct", "asian_pct", "hispanic_pct"] as const;
const DEGREE_COLUMNS = [
  "no_diploma_pct",
  "high_school_pct",
  "some_college_pct",
  "associate_pct",
  "bachelor_pct",
  "master_pct",
  "doctoral_pct",
] as const;

/** Each source table's columns, and those among them that no two rows may share. */
const TABLES = {
  occupations: [
    { code: census, title: text, group: text, employment: number(1), frey_osborne: share, sml: number(1, 5) },
    "code",
  ],
  groups: [{ group: text, title: text }, "group"],
  codes: [
    { system: z.enum(CODE_SYSTEMS), code: text, title: text, occupation: orBlank(census), share: orBlank(share) },
    "system code occupation",
  ],
  transitions: [{ from: census, to: census, respondents: number(1) }, "from to"],
  "frey-osborne-gaps": [{ code: census, rated_as: orBlank(soc), frey_osborne: orBlank(share) }, "code"],
  "exposure-llm": [
    { onet_soc: z.string().regex(/^\d{2}-\d{4}\.\d{2}$/), human_beta: share, gpt4_beta: share },
    "onet_soc",
  ],
  "exposure-ilo": [{ soc_2010: soc, isco_08: text, score: share }, "soc_2010 isco_08"],
  "exposure-usage": [{ soc_2018: soc, observed_exposure: share }, "soc_2018"],
  unemployment: [
    { census_2018: census, labor_force_thousands: number(0), unemployed_thousands: number(0) },
    "census_2018",
  ],
  history: [
    { series: text, system: z.enum(["soc-2010", "soc-2018"]), code: soc, employment: number(0) },
    "series code",
  ],
  wages: [{ soc_2018: soc, employment: number(1), median_annual_wage: orBlank(number(1)) }, "soc_2018"],
  "wage-percentiles": [{ soc_2018: soc, p25_annual_wage: orBlank(number(1)) }, "soc_2018"],
  projections: [
    { soc_2018: soc, jobs: number(0), projected_jobs: number(0), education: text, ai_exposure: text },
    "soc_2018",
  ],
  "state-employment": [{ state: text, soc_2018: soc, employment: number(0) }, "state soc_2018"],
  "state-wages": [{ state: text, soc_2018: soc, median_annual_wage: number(1) }, "state soc_2018"],
  openings: [
    {
      soc_2018: soc,
      annual_openings: number(0),
      exit_rate_pct: percent,
      transfer_rate_pct: percent,
      experience: text,
      training: text,
      handbook: orBlank(
        z.string().regex(/^https:\/\/www\.bls\.gov\/ooh\/[\w/.#-]+$/, "expected an address in the Handbook"),
      ),
    },
    "soc_2018",
  ],
  skills: [
    { soc_2018: soc, kind: text, name: text, level: number(0, 7), importance: number(1, 5) },
    "soc_2018 kind name",
  ],
  activities: [
    { soc_2018: soc, activity: text, ...columnsOf(["share", "human_beta", "gpt4_beta", "in_use"], share) },
    "soc_2018 activity",
  ],
  industries: [{ naics: text, sector: text }, "naics"],
  "industry-employment": [{ naics: text, soc_2018: soc, employment: number(0) }, "naics soc_2018"],
  related: [{ from: soc, to: soc, rank: number(1) }, ""],
  workers: [
    {
      census_2018: census,
      ...columnsOf(AGE_COLUMNS, orBlank(number(0))),
      employed_2022: orBlank(number(0)),
      ...columnsOf(SURVEYED_COLUMNS, orBlank(percent)),
    },
    "census_2018",
  ],
  attainment: [{ soc_2018: soc, ...columnsOf(DEGREE_COLUMNS, orBlank(percent)) }, "soc_2018"],
  "job-titles": [{ system: z.enum(["soc-2010", "soc-2018"]), code: soc, title: text, kind: z.enum(TITLE_KINDS) }, ""],
  areas: [
    {
      area,
      kind: z.enum(["metro", "nonmetro"]),
      name: text,
      states: z.string().regex(/^[A-Z]{2}( [A-Z]{2})*$/, "expected postal codes"),
      latitude: number(-90, 90),
      longitude: number(-180, 180),
      employment: number(1),
      unemployment_pct_2024: percent,
    },
    "area",
  ],
  "area-counties": [{ fips: text, county: text, state: text, area }, "fips"],
  towns: [{ name: z.string().regex(/^[^:;]+$/), fips: text, population: number(0) }, ""],
  "zip-counties": [{ zip: z.string().regex(/^\d{5}$/, "expected five digits"), fips: text }, "zip"],
  "state-history": [{ state: text, group: text, before: number(1), now: number(1) }, "state group"],
  "area-employment": [
    { area, soc_2018: soc, employment: orBlank(number(0)), median_annual_wage: orBlank(number(1)) },
    "area soc_2018",
  ],
  "state-unemployment": [
    { state: text, labour_force: number(1), unemployed: number(0), unemployment_pct: percent },
    "state",
  ],
  beveridge: [
    {
      month: z.string().regex(/^\d{4}-\d{2}$/),
      unemployment_rate: orBlank(number(0, 100)),
      vacancy_rate: number(0, 100),
    },
    "month",
  ],
  "jobs-yearly": [{ year: number(2012, 2025), code: soc, employment: orBlank(number(0)) }, "year code"],
  "workers-yearly": [
    {
      year: number(2012, 2025),
      system: z.enum(["census-2010", "census-2018"]),
      code: census,
      employed: orBlank(number(0)),
      age_20_24: orBlank(number(0)),
    },
    "year code",
  ],
  "unemployment-yearly": [
    {
      year: number(2000),
      groups: z.string().regex(/^\d{2}(-\d{2})?$/, "expected a major group, or a span such as 11-13"),
      ...columnsOf(["employed_thousands", "unemployed_thousands", "long_term_thousands"], number(0)),
    },
    "year groups",
  ],
  "paper-results": [
    { code: census, unemployment_change_pct: number(-100), long_term_change_pct: number(-100) },
    "code",
  ],
} as const;

type Name = keyof typeof TABLES;
type Rows = { [N in Name]: z.output<z.ZodObject<(typeof TABLES)[N][0]>>[] };
export type Tables = Rows & { projection: Projection };

/** A fault in the source tables, as opposed to one in the compiler. */
export class SourceError extends Error {}

export function check(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new SourceError(problem);
}

/** The years of the projections, from the names of their two columns of employment. */
export function projectionYears(csv: string): Projection {
  const years = (csv.split("\n", 1)[0].match(/(?<=employment_)\d{4}/gi) ?? []).map(Number);
  check(years.length === 2, 'projections.csv needs two columns named "employment_" and a year.');
  return { from: Math.min(...years), to: Math.max(...years) };
}

/** Columns of state-history.csv that are named after their years. */
const EMPLOYEES = { [`employees_${CHATBOT_YEAR}`]: "before", [`employees_${LATEST_YEAR}`]: "now" };

export function parseTable<N extends Name>(name: N, csv: string): Rows[N] {
  const [columns, unique] = TABLES[name];
  const years = name === "projections" && projectionYears(csv);
  const renamed = years
    ? { [`employment_${years.from}`]: "jobs", [`employment_${years.to}`]: "projected_jobs" }
    : EMPLOYEES;
  const { data, errors, meta } = Papa.parse<Record<string, string>>(csv, {
    header: true,
    skipEmptyLines: "greedy",
    transform: (cell) => cell.trim(),
    transformHeader: (cell) => renamed[cell.trim().toLowerCase()] ?? cell.trim().toLowerCase(),
  });
  for (const column of Object.keys(columns))
    check(meta.fields?.includes(column), `${name}.csv has no "${column}" column.`);
  check(errors.length === 0, `${name}.csv, row ${(errors[0]?.row ?? 0) + 2}: ${errors[0]?.message}.`);
  check(data.length > 0, `${name}.csv has no rows.`);

  const schema = z.object(columns);
  const seen = new Set<string>();
  return data.map((cells, k) => {
    const where = `${name}.csv, row ${k + 2}`;
    const row = schema.safeParse(cells);
    if (!row.success) {
      const [{ path, message }] = row.error.issues;
      throw new SourceError(`${where}: ${String(path[0])} is "${cells[String(path[0])]}": ${message}.`);
    }
    const key = unique
      .split(" ")
      .map((column) => cells[column])
      .join(" ");
    check(!unique || !seen.has(key), `${where} repeats ${key}.`);
    seen.add(key);
    return row.data;
  }) as Rows[N];
}

export function readTables(folder: string): Tables {
  const read = (name: Name) => {
    const path = join(folder, `${name}.csv`);
    try {
      return new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(path));
    } catch (error) {
      throw new SourceError(`Cannot read ${path} as UTF-8: ${(error as Error).message}`);
    }
  };
  const names = Object.keys(TABLES) as Name[];
  const tables = Object.fromEntries(names.map((name) => [name, parseTable(name, read(name))])) as Rows;
  tables.occupations.sort((a, b) => Number(a.code) - Number(b.code));
  return { ...tables, projection: projectionYears(read("projections")) };
}
