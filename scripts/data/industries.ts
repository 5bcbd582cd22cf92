// The industries and their sectors, under model-labelled names, and who works in each.
import { group, rollups, sum, union } from "d3-array";
import type { Industry } from "../../shared/economy/industries.ts";
import type { Job } from "../../shared/economy/jobs.ts";
import { slugify } from "../../shared/economy/slug.ts";
import type { Codes } from "../../shared/economy/types.ts";
import { pack } from "../../shared/economy/us/packed.ts";
import { round } from "../../shared/round.ts";
import { distribute } from "./codes.ts";
import NAMES from "./industry-names.json";
import { check, type Tables } from "./tables.ts";

type Cell = Tables["industry-employment"][number] & { share?: number };

const employees = (cells: Cell[]) => sum(cells, ({ employment, share = 1 }) => employment * share);

function packStaffing({ industries }: Tables, cells: Cell[]): string {
  const staffing = rollups(cells, employees, (cell) => cell.naics).map(([naics, count]) => {
    const industry = industries.findIndex((row) => row.naics === naics);
    check(industry >= 0, `industry-employment.csv: ${naics} is not in industries.csv.`);
    return [industry, round(count, 2)];
  });
  return pack(staffing.sort((a, b) => b[1] - a[1]));
}

export function compileIndustries(tables: Tables, codes: Codes) {
  const cells = distribute(tables["industry-employment"], "soc_2018", codes["soc-2018"], tables.occupations.length);
  const byIndustry = group(cells.flat(), (cell) => cell.naics);
  function describe(naics: string, sector = naics): Industry {
    const title = (NAMES as Record<string, string>)[naics];
    check(title, `industries.csv: ${naics} needs a name in industry-names.json.`);
    const parts = tables.industries.filter((row) => row.naics === naics || row.sector === naics);
    const jobs = sum(parts, (part) => Math.round(employees(byIndustry.get(part.naics) ?? [])));
    return { naics, slug: slugify(title), title, sector, jobs };
  }
  return {
    industries: tables.industries.map(({ naics, sector }) => describe(naics, sector)),
    sectors: Array.from(union(tables.industries.map((row) => row.sector)), (sector) => describe(sector)),
    staffing: cells.map((own) => packStaffing(tables, own)),
  };
}

export function compileJobStaffing(tables: Tables, jobs: Job[]): string[] {
  const bySoc = group(tables["industry-employment"], (cell) => cell.soc_2018);
  return jobs.map(({ soc }) => packStaffing(tables, bySoc.get(soc) ?? []));
}
