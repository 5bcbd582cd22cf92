import { expect, test } from "vitest";
import { runSweep } from "../../shared/index.ts";
import { recordsCsv } from "../../shared/report/csv.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const QUERY = "preset=ai-fast&vary=intensity:0.25:1:4&vary=replaced:0,1&occupation=cashiers";

test("a sweep is the library's, as JSON and as CSV", async () => {
  const result = runSweep(QUERY);
  expect(await server.json(`/sweep?${QUERY}`)).toEqual(result);
  expect(await (await server.api(`/sweep.csv?${QUERY}`)).text()).toBe(recordsCsv(result.runs));
});

test("its spellings share a cache entry", async () => {
  const cache = async (query) => (await server.api(`/sweep?${query}`)).headers.get("X-Cache");
  expect(await cache("preset=ai-fast&vary=years:2:4:3")).toBe("MISS");
  expect(await cache("vary=years:2,3,4.0&preset=AI-fast&intensity=1")).toBe("HIT");
  expect(await cache("vary=years:2:4:3&preset=ai-steady&intensity=1")).toBe("MISS");
});

test("too large a sweep is a 400, and other routes do not take vary", async () => {
  expect(await server.json("/sweep?preset=paper&vary=intensity:0:1:300")).toMatchObject({
    status: 400,
    parameter: "vary",
    detail: expect.stringContaining("the work of 306 scenarios"),
  });
  expect((await server.api("/scenario?vary=years:2,3")).status).toBe(400);
});
