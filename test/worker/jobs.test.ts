import Papa from "papaparse";
import { expect, test } from "vitest";
import { runJob, runJobs } from "../../shared/index.ts";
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
