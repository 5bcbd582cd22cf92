import { range } from "d3-array";
import { createEconomy, runScenario, simulate } from "../../shared/index.ts";
import { plainEngine } from "../../shared/model/plain-engine.ts";
import { seededRandom } from "../../shared/model/random.ts";
import { parseScenario } from "../../shared/scenario/canonical.ts";
import { measure } from "../../shared/scenario/measure.ts";
import { costOf, inTurns, type Job } from "./turns.ts";

const MOVES_EACH = 30;

function randomTables(size: number) {
  const random = seededRandom(size);
  const occupations = range(size).map((k) => ({
    code: String(k),
    title: `Job ${k}`,
    jobs: 1000 * 100 ** random(),
    unemployment_rate: 1 + 6 * random(),
    scores: { ai: random() },
  }));
  const moves = occupations.flatMap(({ code: from }) => {
    const destinations = new Set(range(MOVES_EACH).map(() => String(Math.floor(size * random()))));
    return [...destinations].map((to) => ({ from, to, count: 1 + 9 * random() }));
  });
  return { occupations, moves };
}

const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

export function benchLibrary() {
  const tables = randomTables(5000);
  const economy = createEconomy(tables);
  const work = {
    "the default scenario's measures": () => measure(parseScenario()),
    "in plain TypeScript": () => measure(parseScenario(), { engine: plainEngine }),
    "createEconomy, with 5,000 occupations": () => createEconomy(tables),
    "a scenario in that economy": () => runScenario("preset=ai-fast", { economy }),
    "a stochastic run of 150,000 workers": () => simulate({ workers: 150_000, runs: 1 }),
  };
  const jobs = Object.entries(work).map(([name, run]): Job => [name, () => costOf(run, cpuMs)]);
  return inTurns("In Node", jobs, 9, 3);
}
