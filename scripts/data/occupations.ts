import { sum } from "d3-array";
import { slugify } from "../../shared/economy/slug.ts";
import type { Codes, TitleSet } from "../../shared/economy/types.ts";
import type { Dataset } from "../../shared/economy/us/dataset.ts";
import { round } from "../../shared/round.ts";
import { distribute, usualValue } from "./codes.ts";
import type { compileMoves } from "./moves.ts";
import { typicalPay } from "./pay.ts";
import { check, type Tables } from "./tables.ts";
import { exampleTitles } from "./titles.ts";

const readable = (title: string) => (title[0].toUpperCase() + title.slice(1)).replace("--", " to ");
const roundPay = (pay: number | undefined) => (pay === undefined ? null : Math.round(pay / 10) * 10);

export function compileOccupations(
  tables: Tables,
  codes: Codes,
  { moves, stayers }: ReturnType<typeof compileMoves>,
  titles: TitleSet[][],
): Dataset["occupations"] {
  const size = tables.occupations.length;
  const projections = distribute(tables.projections, "soc_2018", codes["soc-2018"], size);
  const wages = distribute(tables.wages, "soc_2018", codes["soc-2018"], size);
  const quartiles = new Map(tables["wage-percentiles"].map((row) => [row.soc_2018, row.p25_annual_wage]));
  const groups = new Set(tables.groups.map((row) => row.group));
  const categories = Object.entries(codes["census-2010"]).sort(([a], [b]) => Number(a) - Number(b));

  const occupations = tables.occupations.map(({ code, title, group, employment }, i) => {
    check(groups.has(group), `occupations.csv: ${code} is in an unknown group, ${group}.`);
    const jobs = (row: (typeof projections)[number][number]) => row.jobs * row.share;
    const projected = sum(projections[i], (row) => row.projected_jobs * row.share);
    const education = usualValue(projections[i], "education", jobs);
    check(education, `projections.csv has no row for occupation ${code}.`);
    const pay = typicalPay(wages[i], (row) => row.median_annual_wage);
    const lowerQuartile = typicalPay(wages[i], (row) => quartiles.get(row.soc_2018));
    const merges = categories.filter(([, entry]) => entry[1]?.[0] === i).map(([, [name]]) => name);
    const gap = tables["frey-osborne-gaps"].find((row) => row.code === code);
    return {
      code,
      slug: slugify(title),
      title: readable(title),
      group,
      employment,
      jobs: Math.round(sum(projections[i], jobs)),
      projectedJobs: round(projected, 3),
      pay: roundPay(pay),
      payP25: roundPay(lowerQuartile),
      payPooled: wages[i].filter((row) => row.median_annual_wage).length > 1,
      education,
      respondents: sum(moves[i].respondents),
      stayers: stayers[i],
      merges: merges.length > 1 ? merges : [],
      jobTitles: exampleTitles(titles[i], 12),
      freyOsborneGap: gap && (gap.rated_as ?? ""),
    };
  });
  check(new Set(occupations.map(({ slug }) => slug)).size === size, "Two occupations have the same slug.");
  return occupations;
}
