import { Command } from "commander";
import { READER_FIELDS } from "../shared/api/fields.ts";
import { US_2025 } from "../shared/economy/us/index.ts";
import { findJob, JOBS, lookUpJob, PARTS } from "../shared/economy/us/jobs.ts";
import { InputError, quote } from "../shared/errors.ts";
import { decimal, dollars, firstFew, share, shortTitle, signedPercent } from "../shared/format.ts";
import { expectedChange } from "../shared/report/growth.ts";
import { reportJob } from "../shared/report/jobs/index.ts";
import type { JobCard, JobResult, JobRow } from "../shared/report/schemas/jobs.ts";
import type { NextJob } from "../shared/report/schemas/profile.ts";
import { parseScenario } from "../shared/scenario/canonical.ts";
import { readGiven } from "../shared/scenario/query.ts";
import { addFlags } from "./flags.ts";
import { addOutput } from "./output.ts";
import { columns, printBlocks } from "./print.ts";
import { addScenarioFlags } from "./scenario-flags.ts";

const SHOWN_ACTIVITIES = 8;

export function cardsBlock(heading: string, cards: (JobCard | NextJob)[]): string {
  const lines = cards.map(
    (card) =>
      `  ${shortTitle(card.title)}: ${dollars(card.pay)}, jobs ${signedPercent(expectedChange(card))}; ${card.training_time}${card.catch ? `. Catch: ${card.catch}` : ""}`,
  );
  return `${heading}:\n${lines.join("\n") || "  We found none."}`;
}

const orBlank = (value: number | null, format: (value: number) => string) => (value === null ? "" : format(value));

export const jobsTable = (jobs: JobRow[]) => ({
  headings: ["Job", "Jobs", "Openings a year", "Pay", "Exposure", "Scenario", "With the trend"],
  rows: jobs.map((job) => [
    `${job.soc} ${job.title}`,
    decimal(job.jobs),
    decimal(job.annual_openings),
    orBlank(job.estimated ? job.local_pay : job.pay, dollars),
    orBlank(job.exposure, share),
    orBlank(job.employment_change_pct, signedPercent),
    orBlank(job.net_change_pct, signedPercent),
  ]),
});

function printJob(job: JobResult) {
  const work = job.activities
    .slice(0, SHOWN_ACTIVITIES)
    .map((each) => [each.name, ...[each.share, each.human, each.gpt4].map(share)]);
  printBlocks(
    `${job.title} (${job.soc}), ${job.occupation ? `in occupation ${job.occupation}` : "outside the model"}\nScenario: ${job.label}`,
    columns(jobsTable([job])),
    work.length > 0 &&
      columns({ headings: ["Its work", "Of its tasks", "Exposed, say people", "Says GPT-4"], rows: work }),
    cardsBlock("Better prospects (licences are not covered)", job.better),
    cardsBlock("Closest", job.closest),
    job.notes.join("\n"),
  );
}

/** Finds a job by slug or code. Other text is searched for, and the best match is named on standard error. */
async function resolveJob(name: string): Promise<number> {
  if (lookUpJob(name) !== undefined || US_2025.codes.spell(name)) return findJob(name);
  const { results, message } = (await US_2025.search())(name, 1);
  if (message) throw new InputError(message);
  const [{ job, matched, code }] = results;
  if (!job) {
    const slugs = PARTS[US_2025.indexOf(code)].map((part) => JOBS[part.job].slug);
    throw new InputError(`${quote(name)} covers several jobs. Name one of ${firstFew(slugs)}.`);
  }
  console.error(`Matched "${matched}".`);
  return findJob(job.soc);
}

export const jobCommand = new Command("job")
  .description("Show one job in a scenario: its work, and where it leads.")
  .argument("<name...>", "an everyday job title, a slug, or a SOC 2018 code");
const print = addOutput(jobCommand, "job", { printTable: printJob });
const [reader, scenario] = [addFlags(jobCommand, READER_FIELDS, "Next jobs:"), addScenarioFlags(jobCommand)];
jobCommand.action(async (words: string[]) => {
  const [parameters, job] = [parseScenario(scenario()), await resolveJob(words.join(" "))];
  await print(() => reportJob(job, parameters, readGiven(READER_FIELDS, reader()).education));
});
