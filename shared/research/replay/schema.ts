import { z } from "zod";
import { named, number, text } from "../../report/schemas/field.ts";
import { observedProvenance } from "../../report/schemas/scenario.ts";

const episode = z.strictObject({
  start: number("The year that the economy is fitted to"),
  end: number("The year that it is compared with"),
  demand: number("The factor on total demand that makes national unemployment end as observed"),
  error: number("The model's mean gap from the groups' observed rates, weighted by labour force, in points"),
  error_complete: number("The same without the network, when anyone can take any job"),
  error_proportional: number("The same for a rule that scales every group's rate alike"),
  error_informed: number("The same for a rule that is also told where the jobs went"),
  long_term_share_pct: number(
    "The model's long-term unemployed at the end, percent of all unemployed. It is not fitted",
  ),
  long_term_share_observed_pct: number("The same, as observed"),
  vacancy_rate: number("The model's job-openings rate at the end, percent. It is not fitted"),
  vacancy_rate_observed: number("The same, as observed"),
  groups: z.array(
    z.strictObject({
      group: text("A SOC major group, or a span of them"),
      before: number("Its observed unemployment rate at the start, percent"),
      observed: number("Its observed rate at the end"),
      modelled: number("The model's rate at the end"),
    }),
  ),
});

export const replay = named("Replay", {
  ...observedProvenance,
  episodes: z.array(episode).describe("Fourteen spans of years"),
});

export type Episode = z.infer<typeof episode>;
export type Replay = z.infer<typeof replay>;
