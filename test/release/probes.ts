// What is asked of a release, and what is kept of its answers.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";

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
  "/scenario?years=99",
  "/scenario?set=9999:1",
  "/occupations/nobody",
];

const COMMANDS = ["run", "occupation", "simulate", "calibrate", "serve"];

/** Text that programs match on. Any other text may be reworded, so only its presence is kept. */
const IDENTIFIERS =
  /^(code|slug|group|query|shock|name|family|system|parameter|direction|month|chart|rank|kind|scale|missing|filled|levels|set|retrain|region|network|baseline|window|average|arrange|drive)$/;

/** Lists that may gain entries at their end. */
const GROWING = /^(shocks|\/charts\/shocks\.csv.*)$/;

/** A sum that depends on the order of its terms, so that it stands for a whole column. */
const checksum = (values) => Number(values.reduce((total, x, i) => total + (1 + (i % 7)) * x, 0).toPrecision(13));
const isCounted = (value) => typeof value === "number" || typeof value === "boolean";

function outlineList(all, name, recorded) {
  if (typeof all[0] === "string" && !IDENTIFIERS.test(name)) return "texts";
  const list = GROWING.test(name) ? all.slice(0, recorded?.length) : all;
  const { length } = list;
  if (isCounted(list[0])) return { length, sum: checksum(list) };
  const columns = Object.keys(list[0] ?? {}).filter((key) => list.some((row) => isCounted(row[key])));
  const sums = columns.map((key) => [key, checksum(list.map((row) => Number(row[key] ?? 0)))]);
  return { length, ...(length > 0 && { last: outline(list.at(-1), name), sums: Object.fromEntries(sums) }) };
}

/** Every field and a digest of every number, in a few hundred bytes. */
export function outline(value, name = "", recorded = undefined) {
  if (typeof value === "string") return IDENTIFIERS.test(name) && value.length < 200 ? value : "text";
  if (Array.isArray(value)) return outlineList(value, name, recorded);
  if (value === null || typeof value !== "object") return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, outline(field, key, recorded?.[key])]));
}

async function read(path, response) {
  const text = await response.text();
  if (!response.headers.get("Content-Type").includes("csv")) return { status: response.status, body: JSON.parse(text) };
  const { data, meta } = Papa.parse(text.trim(), { header: true, dynamicTyping: (name) => !IDENTIFIERS.test(name) });
  return { status: response.status, header: { ...meta.fields.map((name) => ({ name })) }, [path]: data };
}

/** Each probe by name, for the built checkout in `folder` and the server at `origin`. */
export function probesOf(folder, origin) {
  const api = (path, init) => fetch(`${origin()}/api/v1${path}`, init);
  const upload = () => api("/shocks?missing=group-mean", { method: "POST", body: TABLE });
  const token = async () => (await (await upload()).json()).levels;
  const library = () => import(pathToFileURL(join(folder, "dist/lib/index.js")).href);
  const jobflow = (...args) =>
    execFileSync(process.execPath, [join(folder, "dist/lib/cli.js"), ...args], { encoding: "utf8", stdio: "pipe" });
  const present = (names) => Object.fromEntries(names.map((name) => [name, true]));
  const route = (path) => async () => read(path, await api(path.replace("{token}", await token())));

  return {
    ...Object.fromEntries(ROUTES.map((path) => [`GET ${path}`, route(path)])),
    "POST /shocks": async () => ({ ...(await (await upload()).json()), token: { [await token()]: true } }),
    exports: async () => present(Object.keys(await library())),
    simulate: async () => (await library()).simulate("workers=20000&runs=2&years=4&after=0&occupation=cashiers"),
    stayWeight: async () => (await library()).stayWeight({ unemployment: 0.05 }),
    ...Object.fromEntries(
      COMMANDS.map((command) => [
        `jobflow ${command}`,
        () => present(jobflow(command, "--help").match(/(?<=^ {2})--[\w-]+/gm)),
      ]),
    ),
    "jobflow run --format json": () => JSON.parse(jobflow("run", "--set", "9130:0.9", "--format", "json")),
  };
}
