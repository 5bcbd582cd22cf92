// The shapes of the responses that are not the model's results.
import { z } from "zod";
import { CHART_NAMES } from "../charts/catalog.ts";
import { SHOCK_NAMES } from "../economy/shocks.ts";
import { pick } from "../pick.ts";
import { flag, listOf, named, number, text, texts } from "../report/schemas/field.ts";
import { jobName } from "../report/schemas/jobs.ts";
import { economy, identity, place, provenance } from "../report/schemas/scenario.ts";

export const problem = named("Problem", {
  type: text("Always about:blank"),
  title: text("The status in words"),
  status: number("The HTTP status"),
  detail: text("What went wrong, and what to do about it"),
  parameter: text("The parameter at fault, or the one that would settle the matter").optional(),
  options: texts("Values of that parameter to choose from").optional(),
});

export const search = named("Search", {
  results: listOf("Best first", {
    ...identity,
    matched: text("The title or code that matched"),
    confident: flag("Whether the query very likely means this occupation and no other. Only the first can be"),
    match: z
      .enum(["exact", "partial", "major"])
      .describe("Whether the query is a title or code that is counted here, only resembles one, or is a college major")
      .optional(),
    soc: text("The detailed SOC 2018 code that the matched title or code falls under, if known").optional(),
    job: jobName.describe("The job that counts that code").optional(),
  }),
  message: text("Set if nothing matched, or if the code is outside the model").optional(),
});

export const regions = named("Regions", {
  results: listOf("Best first. Of places that share a name, the largest comes first", {
    ...pick(place.shape, "region", "slug", "name", "kind"),
    matched: text("The town, ZIP code, county or nickname that was found, or else its own name"),
    confident: flag("True of the first result at most, if it is usable without asking. A guess at a spelling never is"),
  }),
  message: text("Set if nothing matches, or if adding the state would narrow the matches").optional(),
});

export const shocks = named("Shocks", {
  shocks: listOf("Every named shock", {
    name: z.enum(SHOCK_NAMES).describe("The value of the shock parameter"),
    label: text("A name for menus"),
    family: text("automation, generative-ai or none"),
    measure: text("What an occupation's level is"),
    source: text("The study"),
    caveat: text("What to know before using it"),
  }),
});

export const economies = named("Economies", {
  economies: listOf("Every economy", {
    ...economy.shape,
    occupations: number("How many it has"),
    workers: number("The people in work that the model starts from"),
    version: provenance.version,
    sources: provenance.sources,
    limits: texts("What to know before quoting its numbers"),
  }),
});

export const chartInput = named("ChartInput", {
  chart: z.enum(CHART_NAMES).describe("The chart's name"),
  options: z.looseObject({}).describe("The chart's own parameters, resolved"),
  data: z
    .looseObject({ label: provenance.label, assumption: provenance.assumption })
    .describe("The result that it is drawn from"),
});

export const oembed = named("Oembed", {
  version: text("Always 1.0"),
  type: text("Always rich"),
  provider_name: text("Always Jobflow"),
  provider_url: text("The site's address"),
  title: text("The chart's name"),
  width: number("Pixels"),
  height: number("Pixels, until the script has sized the frame"),
  html: text("An iframe and the script that sizes it, after a hidden link that WordPress shows while the frame loads"),
});

export type Problem = z.infer<typeof problem>;
export type Search = z.infer<typeof search>;
export type Regions = z.infer<typeof regions>;
export type Oembed = z.infer<typeof oembed>;
