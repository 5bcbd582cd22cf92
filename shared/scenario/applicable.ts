// Which parameters an economy takes.
import type { Economy } from "../economy/economy.ts";
import { InputError, quote } from "../errors.ts";
import type { Given } from "./canonical.ts";
import { DEFAULTS, FITTED_PARAMETERS, SCENARIO_FIELDS } from "./parameters.ts";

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
export function checkApplicable(economy: Economy, given: Given) {
  if (given.economy !== undefined && given.economy !== economy.name)
    throw refuse("economy", `economy=${given.economy} was given, but this runs on ${economy.name}. Leave it out.`);
  for (const name of economy.observed ? FITTED_PARAMETERS : []) {
    if (given[name] === undefined || (name === "baseline" && given[name] === DEFAULTS.baseline)) continue;
    const [what, why] =
      name === "baseline"
        ? [`baseline=${given[name]}`, "it starts at rest, with no warm-up"]
        : [name, "each occupation's own rate follows from its observed unemployment"];
    const other = economy.own ? "" : ", or use preset=paper";
    throw refuse(name, `${what} does not apply to ${economy.name}, which is fitted: ${why}. Leave it out${other}.`);
  }
}

export function checkShock({ name, studies, unusableScores = {} }: Economy, shock: string | null) {
  if (shock === null || Object.hasOwn(studies, shock)) return;
  if (Object.hasOwn(unusableScores, shock)) throw refuse("shock", unusableScores[shock], Object.keys(studies));
  const message = `${quote(name)} has no scores named "${shock}", so shock must say which of its own to use.`;
  throw refuse("shock", message, Object.keys(studies));
}

/** Throws unless the economy is fitted, and so has real headcounts. `what` names the feature and starts the message. */
export function checkFitted(economy: Economy, what: string) {
  if (economy.observed) return;
  const message = `${what} needs a fitted economy: the headcounts of ${economy.name} are not real ones. Use preset=ai-steady, and leave economy out.`;
  throw refuse("economy", message, ["us-2025"]);
}
