import { Command } from "commander";
import { findOccupation, standardCode } from "../../shared/data/codes.ts";
import { OCCUPATIONS } from "../../shared/data/dataset.ts";
import { InputError } from "../../shared/errors.ts";
import { decimal, dollars, list, signed } from "../../shared/format.ts";
import { parseScenario } from "../../shared/scenario/canonical.ts";
import { profileOf } from "../../shared/scenario/profile/index.ts";
import type { Profile } from "../../shared/scenario/schemas/profile.ts";
import { formatFlag } from "./flags.ts";
import { printBlocks, printJson } from "./print.ts";
import { occupationsBlock } from "./run.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

/** A slug or code as it is, or else the search's best match, which is then named on standard error. */
async function resolve(name: string) {
  if (standardCode(name) || OCCUPATIONS.some(({ slug }) => slug === name)) return findOccupation(name);
  const { searchOccupations } = await import("../../shared/data/search/index.ts");
  const {
    results: [best, ...others],
    message,
  } = searchOccupations(name, 3);
  if (message) throw new InputError(message);
  const alternatives = others.map(({ title, code }) => `${title} (${code})`);
  console.error(`Matched "${best.matched}".${others.length > 0 ? ` Other matches: ${list(alternatives)}.` : ""}`);
  return findOccupation(best.code);
}

function printTable({
  title,
  code,
  resolved,
  label,
  summary,
  facts,
  impact,
  moves,
  destinations,
  competition,
  limits,
  warning,
}: Profile) {
  printBlocks(
    `${title} (${code})\n${decimal(facts.jobs)} US jobs; typical pay ${dollars(facts.pay)}\nScenario: ${label}`,
    resolved?.others.length !== 0 &&
      resolved &&
      `Part of ${resolved.code} falls in ${list(resolved.others.map((other) => `${other.title} (${other.code})`))}.`,
    summary.join(" "),
    warning,
    occupationsBlock("Its result", [impact]),
    `Network effect on unemployment: ${signed(impact.network_effect, 1)} points, against a world where anyone can take any job.`,
    moves.enough ? occupationsBlock("Where people really move", moves.to) : moves.note,
    occupationsBlock("Where the model sends them", destinations.to),
    occupationsBlock("Who arrives to compete", competition),
    limits.join("\n"),
  );
}

export const occupationCommand = new Command("occupation")
  .description("Show one occupation in a scenario.")
  .argument("<name...>", "an everyday job title, a slug, or a Census or SOC code")
  .addOption(formatFlag("table", "json"));
const scenario = addScenarioFlags(occupationCommand);

occupationCommand.action(async (words: string[], { format }) => {
  const parameters = parseScenario(scenario());
  const profile = profileOf(await resolve(words.join(" ")), parameters);
  (format === "json" ? printJson : printTable)(profile);
});
