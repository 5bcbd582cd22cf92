import { InputError, quote } from "../../errors.ts";
import type { Study } from "../economy.ts";
import { fillUnrated, groupMeans } from "../impute.ts";
import { SHOCKS } from "../shocks.ts";
import type { Checked } from "./occupations.ts";

function scoreNames(occupations: Checked[]): string[] {
  const names = [...new Set(occupations.flatMap(({ scores }) => [...scores.keys()]))];
  const taken = ["none"];
  for (const name of names) {
    if (!name || name !== name.trim() || taken.includes(name.toLowerCase())) {
      const rule =
        'A name has no spaces at its ends, is not "none", and differs from the others by more than its case.';
      throw new InputError(`A score cannot be named ${quote(name)}. ${rule}`, { parameter: "occupations" });
    }
    taken.push(name.toLowerCase());
  }
  return names;
}

/** A study for each score. An unrated occupation takes its group's mean by jobs, or failing that, everyone's. */
export function studiesFromScores(
  occupations: Checked[],
  economy: string,
  imputed: Record<string, unknown[]>,
): Record<string, Study> {
  const members = occupations.map(({ group, jobs }) => ({ group, employment: jobs }));
  const everyone = members.map((member) => ({ ...member, group: "" }));
  const studies = scoreNames(occupations).map((name): [string, Study] => {
    const scores = occupations.map((occupation) => occupation.scores.get(name));
    const [means, overall] = [groupMeans(scores, members), groupMeans(scores, everyone).get("") ?? 0];
    const { levels } = fillUnrated(scores, (i) => means.get(occupations[i].group) ?? overall);
    const flagged = new Set(Object.hasOwn(imputed, name) ? imputed[name].map(String) : []);
    const filled = Array.from(scores.keys()).filter((i) => scores[i] === undefined || flagged.has(occupations[i].code));
    const words = {
      label: `The score "${name}"`,
      phrase: `"${name}"`,
      measure: "a level from 0 to 1",
      source: economy,
      caveat: "",
    };
    return [name, { ...words, family: "automation", levels, imputed: filled }];
  });
  return Object.fromEntries([...studies, ["none", { ...SHOCKS.none, levels: occupations.map(() => 0), imputed: [] }]]);
}
