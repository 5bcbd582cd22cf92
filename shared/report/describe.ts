// A scenario in words. Every page, chart and result carries these, so that a number is never seen without them.

import { isNation } from "../economy/regions.ts";
import { count, list, magnitude, share, shortTitle, uncapitalise } from "../format.ts";
import { round } from "../round.ts";
import { scenarioStudy } from "../scenario/levels.ts";
import type { IndustryLoss } from "../scenario/lists.ts";
import type { Measures } from "../scenario/measure.ts";
import {
  DEFAULTS,
  MARKET_FIELDS,
  type MarketParameters,
  matchingPreset,
  type Scenario,
} from "../scenario/parameters.ts";
import { PRESETS } from "../scenario/presets.ts";
import { MODEL_CREDIT } from "./citation.ts";

/** Formats a setting as an unrounded percentage, so that two scenarios never read the same. */
const exactPercent = (fraction: number) => `${round(100 * fraction, 8)}%`;

const occupationName = ({ economy }: Scenario, code: string) =>
  uncapitalise(shortTitle(economy.occupations[economy.indexOf(code)].title));

const MOST_INDUSTRIES_NAMED = 4;

/** Completes "the loss of …". */
export function industryPhrase(losses: Pick<IndustryLoss, "title" | "share">[]): string {
  if (losses.length > MOST_INDUSTRIES_NAMED) return `work in ${losses.length} chosen industries`;
  return list(
    losses.map(({ title, share }, k) => `${exactPercent(share)} ${k ? "" : "of the work "}in ${uncapitalise(title)}`),
  );
}

/** What the shock is, and then what is added to it. */
function shockSources(scenario: Scenario): string[] {
  if (scenario.industry.length === 0) return scores(scenario);
  const loss = industryPhrase(scenario.industry);
  const alone = scenario.shock === "none" && scenario.set.length === 0;
  return alone ? [`Loss of ${loss}`] : [...scores(scenario), `with the loss of ${loss}`];
}

function scores(scenario: Scenario): string[] {
  const { economy, shock, set } = scenario;
  const many = set.length > 2;
  const chosen = many
    ? `chosen levels for ${count(set.length, "occupation")}`
    : list(set.map(({ code, level }) => `${exactPercent(level)} of the work of ${occupationName(scenario, code)}`));
  if (shock === "none" && chosen) return [`Automation of ${many ? count(set.length, "chosen occupation") : chosen}`];
  return [
    shock === null ? "Uploaded scores" : economy.studies[shock].label,
    chosen && `${chosen}${many ? "" : " automated"}`,
  ];
}

function retraining(scenario: Scenario): string {
  const { length, 0: route } = scenario.retrain;
  if (length !== 1) return length > 0 ? count(length, "retraining route") : "";
  return `retraining from ${occupationName(scenario, route.from)} to ${occupationName(scenario, route.to)} (${exactPercent(route.share)})`;
}

/** A phrase for each market parameter that differs from its default. */
export function marketPhrases(market: MarketParameters): string[] {
  const numbers = (["stay", "separation_rate", "vacancy_rate", "adjustment"] as const)
    .filter((name) => market[name] !== DEFAULTS[name])
    .map((name) => `${uncapitalise(MARKET_FIELDS[name].label)} ${exactPercent(market[name])}`);
  const place = isNation(market.region) ? "" : `${market.region.name} only`;
  return [place, market.network === "complete" ? "anyone can take any job" : "", ...numbers].filter(Boolean);
}

/** The AI preset that the scenario matches, if any. */
const matchingAiPreset = (scenario: Scenario) => {
  const preset = matchingPreset({ ...scenario, economy: scenario.economy.name });
  return preset === "paper" ? undefined : preset;
};

/** Phrases for the shock and its timing, or just the preset's name if the scenario matches an AI preset. */
function shockPhrases(scenario: Scenario, source: string): (string | false)[] {
  const preset = matchingAiPreset(scenario);
  if (preset) return [`${PRESETS[preset].label} (${PRESETS[preset].meaning})`];
  const { years, after, intensity, adoption, replaced, elasticity } = scenario;
  return [
    `${source} over ${years} years`,
    intensity !== 1 &&
      `${scenario.shock === "none" ? "compared with studies " : ""}at ${exactPercent(intensity)} intensity`,
    adoption === "linear" && "spreading evenly",
    after !== DEFAULTS.after && (after === 0 ? "with no years after" : `followed for ${after} more years`),
    replaced !== 1 && `${replaced === 0 ? "none" : exactPercent(replaced)} of the lost work replaced`,
    elasticity !== 0 && `cheaper work wanted more (elasticity ${elasticity})`,
  ];
}

/** Names the scores, the workforce, and every setting that is not at its default. */
export function scenarioLabel(scenario: Scenario): string {
  const [source, ...additions] = shockSources(scenario);
  return [
    ...shockPhrases(scenario, source),
    scenario.arrange === "shuffled" && `scores shuffled (seed ${scenario.seed})`,
    scenario.arrange === "sorted" && "scores sorted by code",
    ...additions,
    scenario.demand !== 1 &&
      `total demand ${exactPercent(Math.abs(scenario.demand - 1))} ${scenario.demand < 1 ? "lower" : "higher"}`,
    retraining(scenario),
    ...marketPhrases(scenario),
    scenario.baseline === "paper" && "the paper's baseline",
    scenario.window === "steep" && "measured over the steep middle third",
    scenario.average === "mean" && "mean of rates",
    `on ${scenario.economy.label}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export const isFlat = (change: number) => Math.abs(change) < 0.05;
const moving = (change: number) => `${change > 0 ? "rises" : "falls"} ${magnitude(change)}`;

/** What becomes of the work that goes. */
function lostWorkClause({ assumed, netWorkChangePct: net }: Measures, scenario: Scenario): string {
  const { replaced, elasticity, industry } = scenario;
  const gone = `${share(assumed.hoursLostPct / 100)} of all work is ${industry.length > 0 ? "lost" : "automated"}`;
  const part = replaced === 1 ? "all" : replaced === 0 ? "none" : share(replaced);
  if (elasticity === 0) return `${gone}, and ${part} of it is replaced by other work`;
  const cheaper = `${gone}, but cheaper work is wanted more`;
  if (isFlat(net)) return `${cheaper}, which makes up for it`;
  return net < 0
    ? `${cheaper}, so ${magnitude(net)} is lost, and ${part} of that is replaced by other work`
    : `${cheaper}, so work grows by ${magnitude(net)}, and ${part} of that growth displaces other work`;
}

/** What the scenario takes for granted about the total number of jobs, to complete "assuming that …". */
export function totalJobsClause(measures: Measures, scenario: Scenario) {
  const { assumed, totalDemandChangePct: local } = measures;
  const { region } = scenario;
  const { hoursLostPct, totalDemandChangePct: change } = assumed;
  const inState = !isNation(region) && measures.kind === "headcount";
  const jobs = `the total number of ${inState ? "US " : ""}jobs`;
  return [
    isFlat(change) ? `${jobs} stays the same` : `${jobs} on offer ${moving(change)}`,
    hoursLostPct > 0 && ` (${lostWorkClause(measures, scenario)})`,
    change > 0 && !isFlat(change) && " but the workforce does not grow, so some occupations lose workers to others",
    scenario.industry.length > 0 && ", and that suppliers lose no work",
    inState &&
      `, and that the number on offer in ${region.phrase} ${isFlat(local) ? "stays about the same" : moving(local)}`,
  ]
    .filter(Boolean)
    .join("");
}

/** Two sentences for the foot of an article. */
export function methodsSentences(scenario: Scenario, label: string, clause: string): string {
  const study = scenarioStudy(scenario);
  const model = `${scenario.economy.credit.model} occupational-mobility model of ${MODEL_CREDIT}`;
  return `Jobflow ran ${model} for this scenario: ${label}${study ? `, with exposure scores from ${study.source}` : ""}. It is not a forecast, and it assumes that ${clause}.`;
}

/** When each measure is taken. */
export function timingSentence({ years, after, window }: Pick<Scenario, "years" | "after" | "window">): string {
  const during = `${window === "steep" ? "the middle third of " : ""}the ${after > 0 ? "first " : ""}${years} years`;
  return `Changes in jobs are after ${round(years + after, 2)} years, and those in unemployment are averages over ${during}.`;
}
