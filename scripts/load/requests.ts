// The mix of requests, each with the answer that a direct run of the library gives.
import { buildChart } from "../../shared/charts/index.ts";
import { SHOCK_NAMES } from "../../shared/economy/shocks.ts";
import { US_2016 } from "../../shared/economy/us/index.ts";
import {
  InputError,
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
  const json = (path: string, run: () => unknown, body?: string) => ({
    path,
    body,
    direct: () => JSON.stringify(run()),
  });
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
  const withQuery = (make: (query: string) => Probe) => () => make(query());

  const chartCsv = (q: string) => tableCsv(buildChart("ranking", runScenario(q)).table);
  const profile = (code: string) => (q: string) => json(`/occupations/${code}?${q}`, () => runOccupation(code, q));
  const search = (q: string) => json(`/occupations?q=${encodeURIComponent(q)}`, () => searchOccupations(q, 10));
  const breakdown = (route: string, run: (q: string) => unknown, q: string) => json(`/${route}?${q}`, () => run(q));
  const cycle = (q: string) => json(`/beveridge?${q}`, () => runCycle(q));
  const upload = (table: string) => json("/shocks", () => readLevelsTable(table, "system=census-2010"), table);
  const fitted = () => toQuery(Object.entries({ preset: pick(AI_PRESETS), years: pick([2, 5, 10]) }));
  return [
    [3, () => breakdown("people", runPeople, `${fitted()}&region=${pick(["us", "oh", "ca"])}`)],
    [2, () => breakdown("studies", runStudies, fitted())],
    [1, () => breakdown("states", runStates, fitted())],
    [45, withQuery((q) => json(`/scenario?${q}`, () => runScenario(q)))],
    [10, withQuery((q) => ({ path: `/scenario.csv?${q}`, direct: () => recordsCsv(runScenario(q).occupations) }))],
    [
      10,
      withQuery((q) => ({
        path: `/scenario/series.csv?${q}`,
        direct: () => recordsCsv(seriesRecords(runScenario(q))),
      })),
    ],
    [5, withQuery((q) => ({ path: `/charts/ranking.csv?${q}`, direct: () => chartCsv(q) }))],
    [8, () => profile(occupation().code)(query())],
    [10, () => search(occupation().title.slice(0, 9).trim())],
    [4, () => cycle(`amplitude=${pick([0.03, 0.05, 0.065, 0.1])}&period=${pick([5, 10, 14.6])}`)],
    [3, () => ({ ...upload(`code,score\n${occupation().code},0.5\n`), path: "/shocks?system=census-2010" })],
    [5, withQuery((q) => json(`/scenario?${q}&demand=7`, () => runScenario(`${q}&demand=7`)))],
  ];
}

export function probesOf(count: number, seed: number): Probe[] {
  const random = seededRandom(seed);
  const deck = kindsOf(random).flatMap(([weight, make]) => Array.from({ length: weight }, () => make));
  return Array.from({ length: count }, () => deck[Math.floor(random() * deck.length)]());
}

/** The status and text to expect. A refusal's text is its `detail`. */
export function expectedOf({ direct }: Probe): { status: number; text: string } {
  try {
    return { status: 200, text: direct() };
  } catch (error) {
    if (error instanceof InputError) return { status: error.status, text: error.message };
    throw error;
  }
}
