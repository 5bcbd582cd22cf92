import { describe, expect, test } from "vitest";
import { apiOptions } from "../../cli/server/options.ts";
import { runScenario } from "../../shared/index.ts";
import { useServer } from "../support/server.ts";

const server = useServer(() => apiOptions(20));
const from = (address) => ({ headers: { "CF-Connecting-IP": address } });

describe("fields", () => {
  const client = from("192.0.2.1");

  test("gives a headline in under 2 KB, with the same numbers and its assumption", async () => {
    const text = await (await server.api("/scenario?preset=ai-steady&fields=totals,national", client)).text();
    const { id, assumption, warning, totals, national } = runScenario("preset=ai-steady");
    expect(text.length).toBeLessThan(2000);
    expect(JSON.parse(text)).toEqual({ id, assumption, warning, totals, national });
    expect(
      (await server.api("/scenario?fields=National,+totals&preset=ai-steady", client)).headers.get("X-Cache"),
    ).toBe("HIT");
    expect((await server.json("/scenario?preset=ai-steady", client)).occupations[0].title).toMatch(/^Chief/);
  });

  test.each(["", "preset=ai-fast&retrain=9130:6355:0.2"])(
    "reaches into lists, and changes no value under %j",
    async (query) => {
      const whole = runScenario(query);
      const part = await server.json(
        `/scenario?${query}&fields=occupations.code,occupations.level,notes,retraining.losers.spillover`,
        client,
      );
      expect(part.occupations).toEqual(whole.occupations.map(({ code, level }) => ({ code, level })));
      expect(part.notes).toEqual(whole.notes);
      expect(part.retraining?.losers).toEqual(whole.retraining?.losers.map(({ spillover }) => ({ spillover })));
    },
  );

  test.each([
    ["/scenario.csv?preset=ai-jobless&fields=jobs_change,occupations.code", "jobs_change,code"],
    ["/scenario/series.csv?fields=year,vacancy", "year,vacancy"],
    ["/sweep.csv?preset=ai-fast&vary=years:2,3&fields=years,jobs_lost", "years,jobs_lost"],
    ["/tracker.csv?fields=fifth,jobs_index", "fifth,jobs_index"],
  ])("picks the columns of %s", async (path, header) => {
    expect((await (await server.api(path, client)).text()).split("\n")[0]).toBe(header);
  });

  test("works on an occupation", async () => {
    const answer = await server.json("/occupations/5120?preset=ai-steady&fields=impact.jobs_change,title", client);
    expect(Object.keys(answer).sort()).toEqual(["assumption", "id", "impact", "title", "warning"]);
  });

  test.each([
    ["/scenario?fields=totls", '"totals"'],
    ["/scenario?fields=jobs_change", '"occupations.jobs_change"'],
    ["/scenario?fields=occupations.cod", '"occupations.code"'],
    ["/scenario?fields=__proto__", "no field"],
    ["/scenario?fields=,", "empty"],
    ["/scenario.csv?preset=paper&fields=jobs_change", "only with some scenarios"],
  ])("refuses %s", async (path, words) =>
    expect(await server.json(path, client)).toMatchObject({
      status: 400,
      parameter: "fields",
      detail: expect.stringContaining(words),
    }),
  );
});

test("the other formats of a result just computed are free once each", async () => {
  const status = async (path) =>
    (await server.api(path.replace("?", "?preset=ai-fast&years=40&"), from("192.0.2.2"))).status;
  const paths = ["/states?", "/states.csv?", "/charts/states.csv?", "/charts/states.svg?", "/charts/states.png?"];
  for (const path of paths) expect(await status(path), path).toBe(200);
});
