import { SHOCKS, STUDY_CREDITS } from "../../economy/shocks.ts";
import { share, shortTitle, signedPercent } from "../../format.ts";
import { MODEL_CREDIT } from "../../report/citation.ts";
import type { PartProfile } from "../../report/schemas/profile.ts";
import type { Figure } from "../figure.ts";
import { barRows, describeChanges, JOBS_AND_UNEMPLOYMENT } from "../kit/bars.ts";
import { TONE_KEY } from "../kit/palette.ts";
import { headlineLines, tip } from "../kit/tips.ts";
import { buildTable, field, HEADLINE_COLUMNS, plain, star } from "../table.ts";

const FAMILIES = { none: "Your scenario", automation: "Older automation", "generative-ai": "Generative AI" };

export function shocks(profile: PartProfile): Figure {
  const { title, impact, parameters, shocks: studies = [], total_demand_change_pct } = profile;
  const named = studies.map((study) => ({ ...study, ...SHOCKS[study.shock] }));
  const custom = parameters.set || parameters.industry || !studies.some(({ shock }) => shock === parameters.shock);
  const items = custom
    ? [{ ...impact, total_demand_change_pct, shock: "custom", label: "This scenario", family: "none" }, ...named]
    : named;
  type Item = (typeof items)[number];
  const scoreWords = ({ shock, exposure, level, level_imputed }: Item) =>
    shock === "custom" || exposure === null || parameters.arrange !== "given"
      ? `${share(level)}${star({ level_imputed })} of work lost`
      : `${share(exposure)}${star({ level_imputed })} exposed`;
  // Unless all lost work is replaced, the total number of jobs differs from one study to the next.
  const totalWords = (item: Item) =>
    parameters.replaced < 1 ? `; all jobs ${signedPercent(item.total_demand_change_pct)}` : "";
  const totals =
    parameters.replaced < 1
      ? ", so each row assumes its own total of jobs, which may be far from anything observed"
      : "";
  return {
    title: `${shortTitle(title)}: the result under each study`,
    source: `Jobflow; ${MODEL_CREDIT}; CPS; BLS; scores from ${STUDY_CREDITS.join("; ")}`,
    subtitle: "Percent change with each study's exposure scores, and the other settings kept",
    description: items.map((item) => `${item.label}: ${describeChanges(item)}.`).join(" "),
    key: TONE_KEY,
    note: `Each study automates a different share of all work${totals}.`,
    table: buildTable<Item>(items, [
      plain("shock"),
      plain("label", "Study"),
      ...HEADLINE_COLUMNS,
      field("total_demand_change_pct", "All jobs", signedPercent),
    ]),
    plot: barRows<Item>({
      sections: Object.entries(FAMILIES)
        .map(([family, heading]) => ({ heading, items: items.filter((item) => item.family === family) }))
        .filter((section) => section.items.length > 0),
      columns: JOBS_AND_UNEMPLOYMENT,
      label: (item) => `${item.label}, ${scoreWords(item)}${totalWords(item)}`,
      tip: (item) => tip(item.label, headlineLines(item)),
    }),
  };
}
