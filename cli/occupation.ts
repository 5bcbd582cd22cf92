import { Command } from "commander";
import { READER_FIELDS } from "../shared/api/fields.ts";
import { findOccupation } from "../shared/economy/codes.ts";
import type { Economy } from "../shared/economy/economy.ts";
import { InputError } from "../shared/errors.ts";
import { count, decimal, dollars, list, signed } from "../shared/format.ts";
import { reportAnyProfile } from "../shared/report/profile/index.ts";
import type { ModelledProfile, OfHeadcounts, Profile } from "../shared/report/schemas/profile.ts";
import { parseScenario } from "../shared/scenario/canonical.ts";
import { readGiven } from "../shared/scenario/query.ts";
import { addEconomyFlag } from "./economy.ts";
import { addFlags } from "./flags.ts";
import { cardsBlock } from "./jobs.ts";
import { addOutput } from "./output.ts";
import { printBlocks } from "./print.ts";
import { careerChanges, occupationsBlock } from "./run.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

/** Finds an occupation by slug or code. Other text is searched for, and the best match is named on standard error. */
async function resolveOccupation(economy: Economy, name: string) {
  const exact = economy.codes?.spell(name) || economy.occupations.some(({ slug }) => slug === name);
  if (exact || !economy.search) return findOccupation(economy, name);
  const search = await economy.search();
  const { results, message } = search(name, 3);
  if (message) throw new InputError(message);
  const [best, ...others] = results;
  const alternatives = others.map(({ title, code }) => `${title} (${code})`);
  console.error(`Matched "${best.matched}".${others.length > 0 ? ` Other matches: ${list(alternatives)}.` : ""}`);
  return findOccupation(economy, best.code);
}

function careersBlock({ impact, careers, average_worker: average }: ModelledProfile & OfHeadcounts): string {
  const still =
    careers &&
    `Of 100, ${decimal(careers.with.same)} are still in it at the end, against ${decimal(careers.without.same)} without the shock. `;
  return `Those who hold it today, over the run: ${careerChanges(impact)}.\n${still ?? ""}The average worker: ${careerChanges(average)}.`;
}

function printTable(profile: ModelledProfile & Partial<Profile>) {
  const { title, code, resolved, facts, impact, moves, next_jobs: nextJobs, new_starts: newStarts = [] } = profile;
  printBlocks(
    `${title} (${code})\n${facts ? `${decimal(facts.jobs)} US jobs; typical pay ${dollars(facts.pay)}` : count(impact.jobs, "job")}\nScenario: ${profile.label}`,
    resolved?.others.length !== 0 &&
      resolved &&
      `Part of ${resolved.code} falls in ${list(resolved.others.map((other) => `${other.title} (${other.code})`))}.`,
    profile.summary.join(" "),
    profile.warning,
    profile.kind === "headcount" && careersBlock(profile),
    occupationsBlock("Its result", [impact]),
    impact.spillover !== undefined &&
      `Spillover: other occupations account for ${signed(impact.spillover, 1)} points of its change in unemployment.`,
    `Network effect on unemployment: ${signed(impact.network_effect, 1)} points, against a world where anyone can take any job.`,
    nextJobs && cardsBlock("Better prospects (licences are not covered)", newStarts),
    nextJobs && cardsBlock("Closest", nextJobs),
    moves.enough ? occupationsBlock("Where people really move", moves.to) : moves.note,
    occupationsBlock("Where the model sends them", profile.destinations.to),
    occupationsBlock("Who arrives to compete", profile.competition),
    profile.limits.join("\n"),
  );
}

export const occupationCommand = new Command("occupation")
  .description("Show one occupation in a scenario.")
  .argument("<name...>", "an everyday job title, a slug, or a Census or SOC code");
const print = addOutput(occupationCommand, "occupation", { printTable });
const reader = addFlags(occupationCommand, READER_FIELDS, "Next jobs:");
const scenario = addScenarioFlags(occupationCommand);
const economy = addEconomyFlag(occupationCommand);

occupationCommand.action(async (words: string[]) => {
  const parameters = parseScenario(scenario(), economy());
  const found = await resolveOccupation(parameters.economy, words.join(" "));
  await print(() => reportAnyProfile(found, parameters, readGiven(READER_FIELDS, reader()).education));
});
