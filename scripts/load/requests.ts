// The mix of requests, each with the answer that a direct run of the library gives.
import { buildChart } from "../../shared/charts/index.ts";
import { SHOCK_NAMES } from "../../shared/economy/shocks.ts";
import { US_2016 } from "../../shared/economy/us/index.ts";
import {
  readLevelsTable,
  runCycle,
  runOccupation,
  runPeople,
  runScenario,
  runStates,
  runStudies,
  searchOccupations,
} from "../../shared/index.ts";
import { seededRandom } from "../../shared/model/random.ts";
import { recordsCsv, seriesRecords, tableCsv } from "../../shared/report/csv.ts";
import { toQuery } from "../../shared/scenario/fields.ts";
import { AI_PRESETS } from "../../shared/scenario/presets.ts";

export interface Probe {
  path: string;
  body?: string;
  /** The right body. It throws an `InputError` if the right answer is a refusal. */
  direct(): string;
}

function kindsOf(random: () => number): [weight: number, make: () => Probe][] {
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const occupation = () => pick(US_2016.occupations);
  const json = (path: string, run: () => unknown) => ({ path, direct: () => JSON.stringify(run()) });
  // Different networks, markets and lengths of run all pass through the kernel's one memory.
  const variations = [
    () => ({}),
    () => ({ preset: "paper" }),
    () => ({ network: "complete" }),
    () => ({ preset: pick(AI_PRESETS), region: pick(["us", "oh", "vt"]) }),
    () => ({ preset: "paper", baseline: "paper", after: 0 }),
    () => ({ preset: pick(["paper", "ai-steady"]), stay: pick([0.2, 0.4, 0.7, 0.8, 0.9]) }),
    () => ({ region: pick(["ca", "dc", "tx", "wy"]) }),
    () => ({ set: `${occupation().code}:0.9`, replaced: 0 }),
    () => ({ retrain: `9130:${pick(["6355", "3255"])}:0.2` }),
  ];
  const query = () =>
    toQuery(Object.entries({ shock: pick(SHOCK_NAMES), years: 2 + Math.floor(39 * random()), ...pick(variations)() }));
  const text = (route: string, write: (q: string) => string) => () => {
    const q = query();
    return { path: `/${route}?${q}`, direct: () => write(q) };
  };

  const profile = (code: string) => result(`occupations/${code}`, (q) => runOccupation(code, q), query());
  const search = (q: string) => json(`/occupations?q=${encodeURIComponent(q)}`, () => searchOccupations(q, 10));
  const result = (route: string, run: (q: string) => unknown, q: string) => json(`/${route}?${q}`, () => run(q));
  const cycle = () => `amplitude=${pick([0.03, 0.05, 0.065, 0.1])}&period=${pick([5, 10, 14.6])}`;
  const upload = (body: string, q = "system=census-2010") => ({
    ...result("shocks", () => readLevelsTable(body, q), q),
    body,
  });
  const fitted = () => toQuery(Object.entries({ preset: pick(AI_PRESETS), years: pick([2, 5, 10]) }));
  return [
    [3, () => result("people", runPeople, `${fitted()}&region=${pick(["us", "oh", "ca"])}`)],
    [2, () => result("studies", runStudies, fitted())],
    [1, () => result("states", runStates, fitted())],
    [45, () => result("scenario", runScenario, query())],
    [10, text("scenario.csv", (q) => recordsCsv(runScenario(q).occupations))],
    [10, text("scenario/series.csv", (q) => recordsCsv(seriesRecords(runScenario(q))))],
    [5, text("charts/ranking.csv", (q) => tableCsv(buildChart("ranking", runScenario(q)).table))],
    [8, () => profile(occupation().code)],
    [10, () => search(occupation().title.slice(0, 9).trim())],
    [4, () => result("beveridge", runCycle, cycle())],
    [3, () => upload(`code,score\n${occupation().code},0.5\n`)],
    [5, () => result("scenario", runScenario, `${query()}&demand=7`)],
  ];
}

export function probesOf(count: number, seed: number): Probe[] {
  const random = seededRandom(seed);
  const deck = kindsOf(random).flatMap(([weight, make]) => Array.from({ length: weight }, () => make));
  return Array.from({ length: count }, () => deck[Math.floor(random() * deck.length)]());
}
