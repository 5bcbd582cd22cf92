// What is asked of a release, and what is kept of its answers.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import Papa from "papaparse";
import TOKEN from "../fixtures/release-token.json" with { type: "json" };
import { asReleased } from "./changes.ts";

const TABLE = "code,score\n53-3032,0.9\n41-2011,0.6\n29-1141,0.1\n15-1252,0.35\n";

const SCENARIOS = [
  "",
  "shock=llm&years=10&intensity=0.5",
  "shock=ilo-genai&demand=0.98&after=0&window=steep&average=mean",
  "shock=frey-osborne-paper&baseline=paper&network=complete",
  "shock=sml&arrange=shuffled&seed=7&stay=0.7&separation_rate=0.02&vacancy_rate=0.01&adjustment=0.3",
  "set=9130:0.9,10:0.2&years=10&replaced=0",
  "region=oh&shock=llm&set=4720:0.5",
  "retrain=9130:6355:0.2,9130:3255:0.1&region=dc",
  "levels={token}&arrange=sorted",
  ...["ai-steady", "ai-fast", "ai-jobless", "paper"].map((preset) => `preset=${preset}`),
  "economy=us-2025",
  "economy=us-2025&region=oh&shock=llm&years=10",
  "economy=us-2025&retrain=9130:6355:0.2&set=9130:0.9&years=10",
];

const CHARTS = ["national", "scatter", "ranking", "squeezed", "exposure", "pay", "network", "replication"];

const ROUTES = [
  ...SCENARIOS.map((query) => `/scenario?${query}`),
  "/scenario.csv",
  "/scenario.csv?region=tx&retrain=9130:6355:0.2",
  "/scenario/series.csv?shock=llm",
  "/occupations/cashiers",
  "/occupations/15-1252?levels={token}&region=ca",
  "/occupations/9130?set=9130:0.9&retrain=9130:6355:0.2",
  "/occupations?limit=3",
  "/occupations?q=53-3032",
  "/occupations?q=registered+nurse&limit=1",
  "/shocks",
  "/beveridge?amplitude=0.05&region=mi",
  ...CHARTS.map((chart) => `/charts/${chart}.csv?shock=llm`),
  "/charts/ranking.csv?rank=employment&min_jobs=200000&region=oh",
  "/charts/comparison.csv?pin=shock%3Dllm",
  ...["occupation", "moves"].map((chart) => `/charts/${chart}.csv?occupation=cashiers`),
  "/charts/shocks.csv?occupation=cashiers",
  "/charts/beveridge.csv",
  "/charts/steady-curve.csv",
  "/charts/ranking.json?rank=long_term",
  "/scenario.csv?economy=us-2025",
  "/scenario.csv?preset=ai-steady&region=tx&retrain=9130:6355:0.2",
  "/scenario/series.csv?economy=us-2025",
  "/occupations/cashiers?economy=us-2025&years=10",
  "/occupations/5120?preset=ai-steady&region=oh",
  "/states?preset=ai-steady",
  "/states.csv?preset=ai-jobless&years=2",
  "/people?preset=ai-steady",
  "/people?preset=ai-fast&region=nm",
  "/people.csv?preset=ai-steady",
  "/people.csv?preset=ai-fast&region=nm",
  "/studies?preset=ai-steady",
  "/studies?years=10&after=0&region=oh",
  "/economies",
  "/charts/outlook.csv",
  "/charts/outlook.csv?occupation=cashiers",
  "/charts/states.csv?preset=ai-jobless&years=2",
  "/charts/people.csv?preset=ai-steady",
  "/charts/baseline.csv",
  "/charts/history.csv",
  ...["jobs", "long_term_people", "spillover"].map((rank) => `/charts/ranking.csv?preset=ai-fast&rank=${rank}`),
  "/charts/ranking.csv?preset=ai-jobless&region=oh&rank=jobs&min_state_jobs=20000",
  "/tracker",
  "/replay",
  "/regions?q=Columbus&limit=1",
  "/areas?preset=ai-steady",
  "/areas.csv?preset=ai-fast&state=oh&years=2",
  "/scenario?preset=ai-steady&region=18140&elasticity=0.5",
  "/scenario?fields=national,parameters",
  "/sweep?vary=intensity:0.5,1&years=10&occupation=cashiers",
  "/sweep?vary=preset:paper,ai-fast",
  "/sweep.csv?preset=ai-fast&vary=replaced:0.9:1:2",
  ...["tracker", "replay", "assumptions"].map((chart) => `/charts/${chart}.csv`),
  ...["timeline", "past"].map((chart) => `/charts/${chart}.csv?occupation=cashiers`),
  "/charts/areas.csv?preset=ai-steady&state=oh",
  "/charts/comparison.csv?shock=llm",
  "/scenario?years=99",
  "/scenario?set=9999:1",
  "/occupations/nobody",
];

const COMMANDS = [
  "run",
  "occupation",
  "simulate",
  "calibrate",
  "serve",
  "export",
  "economies",
  "studies",
  "states",
  "people",
  "areas",
  "regions",
  "tracker",
  "replay",
  "sweep",
];

const ISLAND = {
  name: "Island",
  occupations: [
    { code: "C1", title: "Clerks", jobs: 9000, unemployment_rate: 4, scores: { robots: 0.6 } },
    { code: "H1", title: "Nurses", jobs: 8000, unemployment_rate: 3, scores: { robots: 0.05 } },
    { code: "H2", title: "Care workers", jobs: 7000, unemployment_rate: 5, scores: { robots: 0.1 } },
  ],
  moves: [
    { from: "C1", to: "H2", count: 25 },
    { from: "H2", to: "H1", count: 30 },
  ],
};

/** Each calls the package's exports. */
const CALLS = {
  measure: (jobflow) => jobflow.measure("preset=ai-steady"),
  runStudies: (jobflow) => jobflow.runStudies("preset=ai-fast&years=2"),
  runPeople: (jobflow) => jobflow.runPeople("preset=ai-fast&years=2"),
  runSweep: (jobflow) => jobflow.runSweep("preset=paper&vary=years:10,20"),
  listEconomies: (jobflow) => jobflow.listEconomies(),
  createEconomy: (jobflow) =>
    jobflow.runScenario("preset=paper&shock=robots&years=10", { economy: jobflow.createEconomy(ISLAND) }),
  exportEconomy: (jobflow) => jobflow.exportEconomy(jobflow.createEconomy(ISLAND)),
  readEconomy(jobflow) {
    const economy = jobflow.readEconomy(jobflow.exportEconomy(jobflow.createEconomy(ISLAND)));
    return jobflow.runOccupation("C1", "preset=paper&shock=robots&years=10", { economy });
  },
  readSeries: (jobflow) => jobflow.readSeries("month,unemployment,vacancy\n2007-12,5,3.2\n2008-01,5.1,3.1\n"),
};

/** Several, since any one of them may have no next jobs. */
const JOB_SEEKERS = ["cashiers", "5120", "9130", "5240"];

/** Text that programs match on. Any other text may be reworded, so only its presence is kept. */
const IDENTIFIERS =
  /^(code|slug|group|query|shock|name|family|system|parameter|direction|month|chart|rank|kind|scale|missing|filled|levels|set|retrain|region|network|baseline|window|average|arrange|drive|preset|economy|adoption|dimension)$/;

/** Lists that may gain entries at their end. */
const GROWING = /^(shocks|studies|economies|\/charts\/shocks\.csv.*)$/;

/** Lists of sentences, which may gain entries even if they were empty. */
const SENTENCES = /^(sources|notes|limits)$/;

/** A sum that depends on the order of its terms, so that it stands for a whole column. */
const checksum = (values) => Number(values.reduce((total, x, i) => total + (1 + (i % 7)) * x, 0).toPrecision(13));
const isCounted = (value) => typeof value === "number" || typeof value === "boolean";

function outlineList(all, name, recorded) {
  // Which jobs it picks may change. The probe "next jobs" holds its fields.
  if (name === "next_jobs") return "list";
  if (SENTENCES.test(name) && all.every((entry) => typeof entry === "string")) return "texts";
  if (typeof all[0] === "string" && !IDENTIFIERS.test(name)) return "texts";
  const list = GROWING.test(name) ? all.slice(0, recorded?.length) : all;
  const { length } = list;
  if (isCounted(list[0])) return { length, sum: checksum(list) };
  const columns = Object.keys(list[0] ?? {}).filter((key) => list.some((row) => isCounted(row[key])));
  const sums = columns.map((key) => [key, checksum(list.map((row) => (isCounted(row[key]) ? Number(row[key]) : 0)))]);
  return { length, ...(length > 0 && { last: outline(list.at(-1), name), sums: Object.fromEntries(sums) }) };
}

/** Every field and a digest of every number, in a few hundred bytes. */
function outline(value, name = "", recorded = undefined) {
  if (typeof value === "string") return IDENTIFIERS.test(name) && value.length < 200 ? value : "text";
  if (Array.isArray(value) || value instanceof Float64Array) return outlineList([...value], name, recorded);
  if (value === null || typeof value !== "object") return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, outline(field, key, recorded?.[key])]));
}

/** What a record holds of an answer. Lists that may grow are cut to their length in `recorded`. */
export const digest = (answer, recorded = undefined) =>
  recorded ? asReleased(outline(answer, "", recorded)) : outline(answer);

async function read(path, response) {
  const text = await response.text();
  if (!response.headers.get("Content-Type").includes("csv")) return { status: response.status, body: JSON.parse(text) };
  const { data, meta } = Papa.parse(text.trim(), { header: true, dynamicTyping: (name) => !IDENTIFIERS.test(name) });
  return { status: response.status, header: { ...meta.fields.map((name) => ({ name })) }, [path]: data };
}

/** Each probe by name, for the built checkout in `folder` and the server at `origin`. */
export function probesOf(folder, origin) {
  const send = (path, init) => fetch(`${origin()}/api/v1${path}`, init);
  // On a busy machine, workerd may close an idle connection just as it is reused.
  const api = (path, init) =>
    send(path, init).catch((error) =>
      error.cause?.code === "UND_ERR_SOCKET" ? send(path, init) : Promise.reject(error),
    );
  const upload = () => api("/shocks?missing=group-mean", { method: "POST", body: TABLE });
  const library = () => import(pathToFileURL(join(folder, "dist/lib/index.js")).href);
  const jobflow = async (...args) =>
    (await promisify(execFile)(process.execPath, [join(folder, "dist/lib/cli.js"), ...args])).stdout;
  const present = (names) => Object.fromEntries(names.map((name) => [name, true]));
  const route = (path) => async () => read(path, await api(path.replace("{token}", TOKEN)));
  const json = async (path) => (await api(path)).json();

  /** The fields that every next job has, and the values that the API allows for `list`. */
  async function nextJobs() {
    const profiles = await Promise.all(
      JOB_SEEKERS.map((id) => json(`/occupations/${id}?preset=ai-steady&omit=comparisons`)),
    );
    const jobs = profiles.flatMap((profile) => profile.next_jobs);
    const commonFields = (items) =>
      present(Object.keys(items[0] ?? {}).filter((key) => items.every((item) => key in item)));
    const { Occupation } = (await json("/openapi.json")).components.schemas;
    const allowed = Occupation.properties.next_jobs.items.properties.list.enum;
    return {
      fields: commonFields(jobs),
      evidence: commonFields(jobs.map((job) => job.evidence)),
      lists: present(allowed),
      onlyThoseLists: jobs.every((job) => allowed.includes(job.list)),
    };
  }

  return {
    ...Object.fromEntries(ROUTES.map((path) => [`GET ${path}`, route(path)])),
    "POST /shocks": async () => (await upload()).json(),
    "next jobs": nextJobs,
    ...Object.fromEntries(Object.entries(CALLS).map(([name, call]) => [name, async () => call(await library())])),
    exports: async () => present(Object.keys(await library())),
    simulate: async () =>
      (await library()).simulate("preset=paper&workers=20000&runs=2&years=4&after=0&occupation=cashiers"),
    stayWeight: async () => (await library()).stayWeight({ unemployment: 0.05 }),
    ...Object.fromEntries(
      COMMANDS.map((command) => [
        `jobflow ${command}`,
        async () => present((await jobflow(command, "--help")).match(/(?<=^ {2})--[\w-]+/gm) ?? []),
      ]),
    ),
    "jobflow run --format json": async () =>
      JSON.parse(await jobflow(..."run --preset paper --shock none --set 9130:0.9 --format json".split(" "))),
  };
}
