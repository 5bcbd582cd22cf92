import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { parseChart } from "../../shared/charts/request.ts";
import { runJob, runJobs } from "../../shared/index.ts";
import { chartAt } from "../../shared/routing/chart-at.ts";
import { pagePath } from "../../shared/routing/links.ts";
import { useServer } from "../support/server.ts";

const server = useServer();

test("a job's code and its slug give one cached answer, which is the library's", async () => {
  const query = "preset=ai-fast&education=master";
  expect(await server.json(`/jobs/27-3091?${query}`)).toEqual(runJob("27-3091", query));
  expect((await server.api(`/jobs/interpreters-and-translators?${query}`)).headers.get("X-Cache")).toBe("HIT");
  expect((await server.json("/jobs/27-3091?preset=ai-fast")).reader_education).toBe("bachelor");
});

test("a few fields of a job do not stand in for the whole of it", async () => {
  const { better } = await server.json("/jobs/23-2011?fields=better.soc");
  expect(better).toEqual(runJob("23-2011").better.map(({ soc }) => ({ soc })));
  expect((await server.json("/jobs/23-2011")).outlook).toHaveLength(3);
});

test("the table of jobs follows the region, as JSON and as CSV", async () => {
  const { jobs } = runJobs("region=oh");
  expect((await server.json("/jobs?region=oh")).jobs).toEqual(jobs);
  const csv = await (await server.api("/jobs.csv?region=oh&fields=soc,annual_openings,local_pay,estimated")).text();
  expect(Papa.parse(csv.trim(), { header: true, dynamicTyping: true }).data).toEqual(
    jobs.map(({ soc, annual_openings, local_pay }) => ({ soc, annual_openings, local_pay, estimated: true })),
  );
});

test("an unknown job is a 404 that says how to find one", async () => {
  const response = await server.api("/jobs/nobody");
  expect([response.status, (await response.json()).detail]).toEqual([404, expect.stringMatching(/No job has.*\?q=/)]);
});

test("the Worker starts without the jobs' data", () => {
  const loaded = new Map();
  for (const queue = ["index.js"]; queue.length > 0; ) {
    const name = queue.pop();
    if (loaded.has(name)) continue;
    loaded.set(name, readFileSync(`dist/worker/${name}`, "utf8"));
    queue.push(
      ...Array.from(loaded.get(name).matchAll(/(?:from|import)"\.\/([^"]+\.js(?:on)?)"/g), ([, file]) => file),
    );
  }
  const holding = (text) => [...loaded.keys()].filter((name) => loaded.get(name).includes(text));
  expect(holding("chief-executives-and-legislators")).not.toEqual([]);
  expect([...holding("Checking data for errors"), ...holding('interpreters-and-translators"')]).toEqual([]);
});

test("the timeline and the past can be drawn for a job, and link to the page that shows it", async () => {
  const svg = await (await server.api("/charts/timeline.svg?job=27-1025")).text();
  expect(svg).toContain("Interior designers: jobs to");
  expect(pagePath(parseChart("timeline", "job=27-1025"))).toBe("/jobs/interior-designers/?preset=ai-steady#timeline");
  const csv = await (await server.api("/charts/past.csv?job=interior-designers")).text();
  expect(csv).toContain(`2022,${runJob("27-1025").history.find(({ year }) => year === 2022).employees},true`);
  expect(pagePath(parseChart("timeline", "job=43-3031"))).toMatch(
    /^\/occupations\/bookkeeping[^?]+\?preset=ai-steady#timeline$/,
  );
  expect(await (await server.api("/charts/timeline.csv?job=51-7032&region=wy")).text()).not.toMatch(/NaN|Infinity/);
  expect(await (await server.api("/charts/timeline.svg?job=51-7032&region=wy")).text()).toContain("too few workers");
  expect((await server.api("/charts/timeline.svg?job=27-2091")).status).toBe(404);
});

test("a job's page has its own timeline, and its occupation's other charts", () => {
  const at = (rest) => chartAt(new URL(`https://example.org/jobs/interior-designers/${rest}`));
  expect(at("")).toMatchObject({ name: "timeline", query: "job=interior-designers&preset=ai-steady" });
  expect(at("").title).toMatch(/^Interior designers/);
  expect(at("#careers").query).toBe("occupation=designers&preset=ai-steady");
});
