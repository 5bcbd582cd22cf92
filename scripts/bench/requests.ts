import { isArea, isState } from "../../shared/economy/regions.ts";
import { US_2025 } from "../../shared/economy/us/index.ts";
import { COSTLIEST_QUERIES, costliestUploads, UPLOAD_PATH } from "./costliest.ts";
import { fresh, nudged, serve } from "./server.ts";
import { inTurns, type Job } from "./turns.ts";

export async function benchScenario(checkouts: string[]) {
  const servers = [];
  for (const checkout of checkouts) servers.push({ checkout, ...(await serve(checkout)) });
  for (const fields of ["", "&fields=totals.jobs_lost"])
    await inTurns(
      `An uncached /scenario?preset=ai-steady${fields}`,
      servers.map(({ checkout, get }) => [checkout, () => get(`/scenario?${fresh()}${fields}`)]),
      200,
      100,
    );
  for (const { stop } of servers) await stop();
}

export async function benchStart(checkouts: string[]) {
  const launch = (checkout: string, path?: string) => async () => {
    const server = await serve(checkout);
    return (path ? server.get(path) : Promise.resolve(server.launch)).finally(server.stop);
  };
  const jobs = (path?: string) => checkouts.map((checkout): Job => [checkout, launch(checkout, path)]);
  await inTurns("Launching the Worker in Miniflare", jobs(), 15, 1);
  for (const path of ["/scenario?preset=ai-steady", "/occupations?q=nurse", "/regions?q=salem"])
    await inTurns(`An isolate's first request, for ${path}`, jobs(path), 5);
}

/** Gives the next item on each call. */
function rotation(items: string[]) {
  let k = 0;
  return () => items[k++ % items.length];
}

const codes = (items: readonly { code: string }[]) => rotation(items.map(({ code }) => code));
const [state, area] = [isState, isArea].map((isKind) => codes(US_2025.regions.filter(isKind)));
const occupation = codes(US_2025.occupations);
const place = rotation(["Plano,+TX", "springfield", "pitsburgh", "s", "90210", "Jefferson+County"]);
const word = rotation(["nurse", "truck+driv", "acountant", "college+professor", "s", "29-1062"]);
const sweep = () => `/sweep?preset=ai-steady&demand=${nudged(1)}`;

/** The others are compared with the first. */
const ROUTES: Record<string, () => string> = {
  "/scenario": () => `/scenario?${fresh()}`,
  "in a new state": () => `/scenario?${fresh()}&region=${state()}`,
  "in a new area": () => `/scenario?${fresh()}&region=${area()}`,
  "under preset=paper": () => `/scenario?preset=paper&intensity=${nudged(1)}`,
  "a search": () => `/occupations?q=${word()}`,
  "a search for a place": () => `/regions?q=${place()}`,
  "an occupation under a preset": () => `/occupations/${occupation()}?preset=ai-steady`,
  "an occupation, with its comparisons": () => `/occupations/${occupation()}?${fresh()}`,
  "/states": () => `/states?${fresh()}`,
  "/areas in Ohio": () => `/areas?${fresh()}&state=oh`,
  "a sweep of 400 runs": () => `${sweep()}&vary=intensity:0.05:1:20&vary=replaced:0:1:20`,
  "a sweep of 20 markets": () => `${sweep()}&vary=stay:0.3:0.8:20`,
  "the scatter chart as SVG": () => `/charts/scatter.svg?${fresh()}`,
  "as a PNG of 1,200 px": () => `/charts/scatter.png?width=1200&${fresh()}`,
};

/** Until its code is optimised, a scenario costs more, which would flatter the rest. */
async function warmServer() {
  const server = await serve(".");
  for (let k = 0; k < 100; k++) await server.get(`/scenario?${fresh()}`);
  return server;
}

export async function benchRoutes() {
  const { get, stop } = await warmServer();
  const jobs = Object.entries(ROUTES).map(([name, path]): Job => [name, () => get(path())]);
  const hit: Job = ["a cached /scenario", () => get("/scenario", { cached: true })];
  await inTurns("Requests, uncached but for the last", [...jobs, hit], 12, 3).finally(stop);
}

export async function benchCostliest() {
  const { get, stop } = await warmServer();
  async function preset() {
    const costs = [];
    for (let k = 0; k < 50; k++) costs.push(await get(`/scenario?${fresh()}`));
    return costs.sort((a, b) => a.cpu - b.cpu)[25];
  }
  const jobs: Job[] = [
    ["an uncached preset", preset],
    ...Object.entries(COSTLIEST_QUERIES).map(([name, path]): Job => [name, () => get(path())]),
    ...(await costliestUploads()).map(([name, upload]): Job => [name, () => get(UPLOAD_PATH, { upload })]),
  ];
  await inTurns("The costliest requests allowed. None may take over 400×", jobs, 3).finally(stop);
}
