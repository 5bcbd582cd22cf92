import { z } from "zod";
import { SHOCK_NAMES } from "../../data/shocks.ts";
import { CODE_SYSTEMS } from "../../data/types.ts";
import { context, flag, headline, identity, number, numbers, pay, retraining, row, text } from "./scenario.ts";

const neighbour = z.strictObject({ ...identity, pay, ...headline });

const facts = z.strictObject({
  group: text("SOC major group"),
  group_title: text("The group's name"),
  jobs: number("US jobs in 2024, self-employed included (BLS)"),
  jobs_2034: number("US jobs that BLS projects for 2034. Not part of the scenario"),
  outlook_pct: number("Percent change between those two"),
  pay,
  pay_pooled: flag("Whether pay is an employment-weighted mean of several medians"),
  education: text("The entry education that is typical of most of its jobs"),
  job_titles: z.array(z.string()).describe("Some of the everyday titles that it covers"),
  merges: z.array(z.string()).describe("The Census categories that it merges, if more than one"),
});

const impact = z.strictObject({
  ...row.shape,
  complete_employment_change_pct: number("employment_change_pct if anyone could take any job"),
  complete_unemployment_change_pct: number("unemployment_change_pct if anyone could take any job"),
  complete_long_term_change_pct: number("long_term_change_pct if anyone could take any job"),
  network_effect: number(
    "unemployment_change_pct minus complete_unemployment_change_pct, in points: the cost or benefit of workers not being able to take just any job. It is not harm from others",
  ),
  long_term_network_effect: number("The same for long-term unemployment, in points"),
});

const moves = z
  .strictObject({
    respondents: number("Respondents who left for another occupation within a year"),
    stayers: number("Respondents who stayed"),
    enough: flag("Whether there are enough leavers to say where they go"),
    note: text("What the counts can and cannot show"),
    to: z.array(
      z.strictObject({
        ...neighbour.shape,
        respondents: number("Respondents"),
        share_pct: number("Percent of leavers"),
      }),
    ),
    other: z.strictObject({ respondents: number("Leavers not listed"), share_pct: number("Percent of leavers") }),
  })
  .describe("Where leavers were observed to go: raw survey counts, whatever the scenario");

const destinations = z
  .strictObject({
    same_occupation_pct: number("Percent of its hired job seekers who are hired back into it"),
    to: z.array(
      z.strictObject({ ...neighbour.shape, share_pct: number("Percent of those hired into another occupation") }),
    ),
    other_pct: number("Percent of those who go to an occupation that is not listed"),
  })
  .describe("Where the model's job seekers from it are hired during the shock");

const competitor = z.strictObject({
  ...neighbour.shape,
  applications_change_pct: number("Percent rise in its applications per step"),
  share_pct: number("Its percent of the rise, among the occupations whose applications rose"),
});

const study = z.strictObject({
  shock: z.enum(SHOCK_NAMES),
  ...headline,
  total_demand_change_pct: context.shape.total_demand_change_pct,
});
const demandCase = z.strictObject({ demand: number("The demand parameter"), ...headline });

const resolved = z.strictObject({
  system: z.enum(CODE_SYSTEMS),
  code: text("The code that was asked for"),
  title: text("Its title in that system"),
  share: number("The share of it that falls in this occupation, 0 to 1"),
  others: z.array(z.strictObject({ ...identity, share: number("Share, 0 to 1") })).describe("Where the rest falls"),
});

export const profile = z
  .strictObject({
    ...identity,
    resolved: resolved.optional().describe("How a code other than the occupation's own was read"),
    summary: z.array(z.string()).describe("The answer in two sentences"),
    facts,
    impact,
    series: z.strictObject({
      year: numbers("Years from the shock's start; 0 is the baseline"),
      employment_change_pct: numbers("Its jobs, percent change from the baseline"),
      unemployment_change_pct: numbers("Its unemployment rate, percent change from the baseline"),
      long_term_change_pct: numbers("Its long-term unemployment rate, percent change from the baseline"),
    }),
    moves,
    destinations,
    competition: z
      .array(competitor)
      .describe("Other occupations whose applications to it rose most; empty if none rose"),
    shocks: z.array(study).describe("Each study's scores on their own (without set), with the other parameters kept"),
    demand_range: z.array(demandCase).describe("The same scenario with total demand 5% lower and 5% higher"),
    retraining: retraining.optional(),
    limits: z.array(z.string()).describe("Limits that apply to this occupation in particular"),
    ...context.shape,
  })
  .meta({ id: "Occupation" });

export type Neighbour = z.infer<typeof neighbour>;
export type Impact = z.infer<typeof impact>;
export type Profile = z.infer<typeof profile>;
