// Each occupation's detailed SOC codes, with their own figures.
import { index, mean, rollup } from "d3-array";
import { CHATBOT_YEAR, LATEST_YEAR } from "../../shared/economy/past.ts";
import type { Codes, DetailedPart } from "../../shared/economy/types.ts";
import { round } from "../../shared/round.ts";
import { socPartsOf } from "./codes.ts";
import type { Tables } from "./tables.ts";

const percentChange = (before?: number, after?: number) =>
  before && after !== undefined ? round(100 * (after / before - 1), 3) : null;

export function compileParts(tables: Tables, codes: Codes): DetailedPart[][] {
  const wages = index(tables.wages, (row) => row.soc_2018);
  const projections = index(tables.projections, (row) => row.soc_2018);
  const employees = index(
    tables["jobs-yearly"],
    (row) => row.year,
    (row) => row.code,
  );
  const exposure = rollup(
    tables["exposure-llm"],
    (rows) => round(mean(rows, (row) => (row.human_beta + row.gpt4_beta) / 2) ?? 0, 6),
    (row) => row.onet_soc.slice(0, 7),
  );
  return socPartsOf(tables, codes).map((parts) =>
    parts.map(({ soc, jobs }) => [
      soc,
      Math.round(jobs),
      wages.get(soc)?.median_annual_wage ?? null,
      exposure.get(soc) ?? null,
      percentChange(projections.get(soc)?.jobs, projections.get(soc)?.projected_jobs),
      percentChange(...[CHATBOT_YEAR, LATEST_YEAR].map((year) => employees.get(year)?.get(soc)?.employment)),
    ]),
  );
}
