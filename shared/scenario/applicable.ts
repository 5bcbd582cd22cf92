// Which parameters an economy takes.
import type { Economy, HeadcountEconomy } from "../economy/economy.ts";
import { isNation } from "../economy/regions.ts";
import { InputError, quote } from "../errors.ts";
import { SCENARIO_FIELDS, type Scenario } from "./parameters.ts";

/** The fields for a user's economy: `shock` offers its own scores, and `economy` accepts only its name. */
function ownFields({ name, label, studies, unusableScores }: Economy) {
  const { shock, economy } = SCENARIO_FIELDS;
  const scores = Object.fromEntries(Object.entries(studies).map(([score, study]) => [score, study.label]));
  // Unusable columns pass here, so that `checkShock` can say what is wrong with them.
  const choices = { ...scores, ...unusableScores };
  return { ...SCENARIO_FIELDS, shock: { ...shock, choices }, economy: { ...economy, choices: { [name]: label } } };
}

export const economyFields = (economy?: Economy) =>
  (economy?.own ? economy.keep(ownFields) : SCENARIO_FIELDS) as typeof SCENARIO_FIELDS;

const refuse = (parameter: string, message: string, options?: string[]) =>
  new InputError(message, { parameter, options });

/** Throws, naming the parameter, if one was given that does not apply to this economy. */
export function checkApplicable(economy: Economy, given: Readonly<Record<string, unknown>>) {
  if (given.economy !== undefined && given.economy !== economy.name)
    throw refuse("economy", `economy=${given.economy} was given, but this runs on ${economy.name}. Leave it out.`);
  for (const [name, value] of Object.entries(given)) {
    const what = [name, `${name}=${value}`].find((key) => key in economy.refuses);
    if (!what || value === undefined) continue;
    const other = economy.own ? "" : ", or use preset=paper";
    throw refuse(name, `${what} does not apply to ${economy.name}: ${economy.refuses[what]}. Leave it out${other}.`);
  }
}

export function checkShock({ name, studies, unusableScores = {} }: Economy, shock: string | null) {
  if (shock === null || Object.hasOwn(studies, shock)) return;
  if (Object.hasOwn(unusableScores, shock)) throw refuse("shock", unusableScores[shock], Object.keys(studies));
  const message = `${quote(name)} has no scores named "${shock}", so shock must say which of its own to use.`;
  throw refuse("shock", message, Object.keys(studies));
}

export const INDUSTRY_IS_NATIONAL = "industry is for the whole country, since nothing here knows where an industry is.";

export function checkIndustry({ industry, region, elasticity }: Scenario) {
  if (industry.length === 0) return;
  if (!isNation(region)) throw refuse("region", `${INDUSTRY_IS_NATIONAL} Leave out industry or region.`);
  if (elasticity > 0)
    throw refuse("elasticity", "elasticity does not apply with industry: work that is lost does not get cheaper.");
}

export type HeadcountScenario = Scenario & { economy: HeadcountEconomy };

export const hasHeadcounts = (scenario: Scenario): scenario is HeadcountScenario =>
  scenario.economy.kind === "headcount";

/** The scenario, or an error if it is in the paper's economy. `what` names the feature and starts the message. */
export function withHeadcounts(scenario: Scenario, what: string): HeadcountScenario {
  if (hasHeadcounts(scenario)) return scenario;
  const message = `${what} needs real headcounts, and those of ${scenario.economy.name} are not. Use preset=ai-steady, and leave economy out.`;
  throw refuse("economy", message, ["us-2025"]);
}
